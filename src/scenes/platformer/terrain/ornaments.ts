import { pointsOf } from '../../../core/games/platformer/pieces/registry.ts';
import type { Format3Level } from '../../../core/games/platformer/stored/level.ts';
import { TILE } from '../../../core/games/platformer/tiles.ts';
import type { Box } from '../../../core/numbers.ts';
import { Random } from '../../../core/random.ts';
import { noiseAt } from '../../brushes.ts';
import { isNear, type Sprite } from '../props.ts';
import { DEEPEST, type TileGrid } from './tile-grid.ts';

/** Decoration. None has a flat top to stand on, points to fear, or the colour of danger. */
export interface Ornament {
  readonly art: string;
  readonly on: 'wall' | 'floor' | 'ceiling' | 'rock';
  /** It may be only in every so many columns, which lines up the storeys of a building. */
  readonly every?: number;
  readonly chance: number;
  /** The least distance to another of its kind. */
  readonly apart: number;
  /** The picture `<art>-opening` is cut out of the back wall, and light of this colour falls in. */
  readonly daylight?: string;
  readonly glow?: { readonly colour: string; readonly radius: number; readonly y?: number };
  /** How it moves: about its top on a ceiling, and about its middle anywhere else. `time` differs from one to the next. */
  move?(sprite: Sprite, time: number): void;
  /** A picture that moves at its top, such as a flame. */
  readonly plume?: { readonly art: string; move(sprite: Sprite, time: number): void };
}

/** An ornament in its place. `box` is its picture's. */
export interface Spot {
  readonly ornament: Ornament;
  readonly box: Box;
}

type Size = Pick<Box, 'width' | 'height'>;

export function artOf({ art, daylight, plume }: Ornament): string[] {
  return [art, ...(daylight ? [`${art}-opening`] : []), ...(plume ? [plume.art] : [])];
}

/** Where the player must be able to read the picture at a glance. */
function placesOfInterest({ pieces, coins, goal }: Format3Level): Box[] {
  const boxes = pieces.map((piece) => {
    if ('width' in piece && pointsOf(piece.kind) > 0)
      return { x: piece.x, y: piece.y - 1, width: piece.width, height: 2 };
    // The way up from a spring, or along a wall.
    if ('height' in piece) return { x: piece.x - 1, y: piece.y - piece.height, width: 3, height: 2 * piece.height };
    const top = 'top' in piece ? piece.top : piece.y - 1;
    return { x: piece.x - 0.6, y: top, width: 1.2 + ('width' in piece ? piece.width : 0.8), height: piece.y - top };
  });
  return [
    ...boxes,
    ...coins.map((coin) => ({ ...coin, width: 1, height: 1 })),
    { ...goal, y: goal.y - 3, width: 2, height: 4 },
  ];
}

/** Whether the tiles of `room` and those beside them are what an ornament needs. */
function suits(grid: TileGrid, on: Ornament['on'], room: Box): boolean {
  const { y, height } = room;
  const all = (tile: string, top: number, rows: number): boolean => grid.isAll(tile, { ...room, y: top, height: rows });
  switch (on) {
    case 'wall':
      // Not sunk in a trench.
      return (
        all(TILE.backdrop, y, height + 1) &&
        !(grid.isRock(room.x - 1, y + height) && grid.isRock(room.x + room.width, y + height))
      );
    case 'floor':
      return all(TILE.rock, y + height, 1) && all(TILE.backdrop, y, height);
    case 'ceiling':
      return all(TILE.rock, y - 1, 1) && all(TILE.backdrop, y, height + 2);
    case 'rock':
      return grid.depthAt(room.x, y) === DEEPEST - 1 && all(TILE.rock, y - 1, height + 1);
  }
}

/** Earlier ornaments choose first. Each is tried from the bottom up, so those on a wall are found just above a floor. */
export function placeOrnaments(
  level: Format3Level,
  grid: TileGrid,
  ornaments: readonly Ornament[],
  sizeOf: (art: string) => Size,
  reserved: readonly Box[],
): Spot[] {
  const random = new Random(`${level.seed} ornaments`);
  const keptClear = [...placesOfInterest(level), ...reserved];
  const spots: Spot[] = [];
  // Luck goes by place, so that drawing on one part of a level leaves the rest as it looks.
  for (const ornament of ornaments) {
    const { on, every = 1, chance, apart } = ornament;
    const size = sizeOf(ornament.art);
    const [width, height] = [Math.ceil(size.width), Math.ceil(size.height)];
    const down = { floor: 1, ceiling: 0, wall: 0.5, rock: 0.5 }[on] * (height - size.height);
    const [first, salt] = [random.below(every), random.below(1000)];
    for (let y = grid.height - height; y >= 0; y--) {
      for (let x = first; x + width <= grid.width; x += every) {
        if (grid.isRock(x, y) !== (on === 'rock') || noiseAt(x, y, salt) >= chance) continue;
        if (!suits(grid, on, { x, y, width, height })) continue;
        const box = { ...size, x: x + (width - size.width) / 2, y: y + down };
        if (keptClear.some((other) => isNear(box, other, 0))) continue;
        if (spots.some((spot) => isNear(box, spot.box, spot.ornament === ornament ? apart : 0.1))) continue;
        spots.push({ ornament, box });
      }
    }
  }
  return spots;
}
