import type { Box } from '../../../numbers.ts';
import { partOf, resolveSection } from '../../../tuning/fields.ts';
import { toFormat3 } from '../stored/convert.ts';
import type { AnyPlatformerLevel, Format3Level, WorldName } from '../stored/level.ts';
import { TILE } from '../tiles.ts';
import { PLATFORMER_FIELDS, RULE_FIELDS, WEIGHT_FIELDS } from '../tuning.ts';

export const USUAL_TUNING = resolveSection('platformer', PLATFORMER_FIELDS);

const EMPTY = { width: 36, height: 20, floor: 15 };
/** What a level says of where it came from, which drawing on it would make untrue. */
const ORIGIN = 'areas arcs derivation outline motif setPiece zones oneRow signposts measured assumed'.split(' ');

export function boundsOf({ tiles }: Pick<Format3Level, 'tiles'>): Box {
  return { x: 0, y: 0, width: tiles[0].length, height: tiles.length };
}

/** A floor from the start to the flag, so that it can be played at once. */
export function emptyLevel(seed: string, world: WorldName = 'islands'): Format3Level {
  const { width, height, floor } = EMPTY;
  return {
    format: 3,
    game: 'platformer',
    seed,
    world,
    difficulty: 0,
    rating: 0,
    solution: '',
    parSeconds: USUAL_TUNING.parSeconds,
    weights: partOf(USUAL_TUNING, WEIGHT_FIELDS),
    rules: partOf(USUAL_TUNING, RULE_FIELDS),
    tiles: Array.from({ length: height }, (_, y) => (y < floor ? TILE.air : TILE.rock).repeat(width)),
    pieces: [],
    checkpoints: [],
    coins: [],
    start: { x: 3, y: floor - 1 },
    goal: { x: width - 4, y: floor - 1 },
  };
}

function without<Whole extends object>(whole: Whole, names: readonly string[]): Whole {
  return Object.fromEntries(Object.entries(whole).filter(([name]) => !names.includes(name))) as Whole;
}

/** Any level as one to draw on. It keeps its hero and its rules, and loses its origin and its proof. */
export function draftOf(given: AnyPlatformerLevel): Format3Level {
  const level = toFormat3(given);
  return {
    ...without(level, ORIGIN),
    solution: '',
    pieces: level.pieces.map((piece) => without(piece, ['zone'])),
    coins: level.coins.map(({ x, y }) => ({ x, y })),
    checkpoints: level.checkpoints
      .filter(({ zone }) => zone !== 0)
      .map(({ x, y, heading }) => ({
        x: heading === -1 ? Math.ceil(x) : Math.floor(x),
        y,
        ...(heading && { heading }),
      })),
  };
}
