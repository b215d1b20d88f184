import { InputError, quote } from '../../../errors.ts';
import { decodePng } from '../../../formats/png-decoder.ts';
import { isLattice, isStrictLattice } from '../lattice.ts';
import { type Guess, hasWayThrough, judge, likeliest, POINTS } from '../likelihood.ts';
import { AmbiguousMaze } from '../maze-file.ts';
import type { Sketch } from '../sketch.ts';
import { withinOuterWall } from './crop.ts';
import { DARK, LIGHT, shadesOf } from './ink.ts';
import { tilesInPixels } from './pixel-grid.ts';
import { withSpots } from './spots.ts';

const WALLS = {
  black: { shade: DARK, custom: 2.5, opposite: 'white' },
  white: { shade: LIGHT, custom: 0, opposite: 'black' },
} as const;
const LONGEST_SIDE = 100_000;

/** A maze in a PNG of two main colours. Any third colour is floor. */
export function sketchPicture(bytes: Uint8Array, wall: string | undefined): Sketch {
  if (wall !== undefined && wall !== 'black' && wall !== 'white') {
    throw new InputError(`the wall of a PNG must be black or white, but is ${quote(wall)}`);
  }
  const picture = decodePng(bytes);
  const { width, height } = picture;
  if (Math.max(width, height) > LONGEST_SIDE)
    throw new InputError(`the PNG has ${width}×${height} pixels, but a side may have ${LONGEST_SIDE}`);
  const { shades, isFlat } = shadesOf(picture) ?? {};
  if (!shades) throw new InputError('the PNG is all one colour, with no maze in it');

  const guess = (name: keyof typeof WALLS): Guess | undefined => {
    const { shade, custom, opposite } = WALLS[name];
    const pixels = { x: 0, y: 0, width, height, wall: new Uint8Array(shades.length), marks: new Map() };
    for (let at = 0; at < shades.length; at++) pixels.wall[at] = Number(shades[at] === shade);
    const inside = withinOuterWall(pixels);
    const plain = tilesInPixels(inside ?? pixels, inside !== undefined, wall !== undefined);
    if (!plain || (!isFlat && !wall && plain.width === (inside ?? pixels).width && !isLattice(plain))) return undefined;
    const { tiles, assumed } = withSpots(plain, shades, width, inside ?? pixels);
    if (name === 'white' && !wall) assumed.unshift('White is taken as wall, and black as floor.');
    return { sketch: { format: 'png', tiles, assumed, oppositeWall: opposite }, wall: name, name, custom };
  };
  const first = guess(wall ?? 'black');
  if (first && wall) return first.sketch;
  const black = first && judge(first);
  if (black && black.evidence > POINTS.lattice + POINTS.endsJoined + POINTS.floorInOnePiece) return black.sketch;
  // White must draw a lattice to be the wall: it is also the margin, and the paper.
  const second = wall ? undefined : guess('white');
  const white = second && judge(second);
  // A maze of a few cells earns no points for its lattice, but it is the maze if black gives none that can be walked.
  const isWhiteMaze = white && isStrictLattice(white.sketch.tiles) && hasWayThrough(white.sketch);
  if (isWhiteMaze && !(black && hasWayThrough(black.sketch))) return white.sketch;
  const guesses = [black ?? [], white && white.evidence > POINTS.lattice ? white : []].flat();
  if (guesses.length === 0)
    throw new AmbiguousMaze('the walls in the picture do not lie on a square grid', [
      { description: 'its pixels can be taken as tiles', options: { wall: 'black' } },
    ]);
  return likeliest(guesses).sketch;
}
