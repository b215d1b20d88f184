import type { Box, Point } from '../../../numbers.ts';
import type { PlayableLevel } from '../level.ts';
import type { HeroSpec } from '../physics/hero-spec.ts';
import { isSolid, TILE } from '../tiles.ts';

/** Further than any level reaches. */
const ENDLESS = 1e6;
/** A fall ends this far below the lowest ground nearby, so that it is short however tall the level is. */
export const FALL_TILES = 5;
const FALL_NEIGHBOURHOOD = 8;
const ROOM_COLUMNS = 30;
const FLAG_ROWS = 4;

/** What a level leaves unsaid. Format 1 has its own, so that a stored level plays as it always did. */
export interface Conventions {
  /** How far above and below a piece notices the hero. */
  readonly sightRows: number;
  /** How far above a zone's ground the hero still stands in it, and how far below. */
  readonly zoneRows: readonly [above: number, below: number];
  /** How far inside its ground a shot ends. */
  readonly edgeTiles: number;
  /** Whether the hero can come into a zone without leaving the ground. */
  readonly zonesAdjoin: boolean;
  /** Where the hero's feet win. */
  finishOf(layout: PlayableLevel): Box;
  /** For each column, the row below which the hero has fallen. */
  abyssOf(layout: PlayableLevel): Float64Array;
}

/** Format 1 is a row of islands under the open sky. */
const ONE_ROW: Conventions = {
  sightRows: ENDLESS,
  zoneRows: [ENDLESS, ENDLESS],
  edgeTiles: 0,
  zonesAdjoin: false,
  finishOf: ({ goal: { x, y } }) => ({ x, y: -ENDLESS, width: ENDLESS, height: ENDLESS + y + 1 }),
  abyssOf({ tiles, zones = [], pieces }) {
    const abyss = new Float64Array(tiles[0].length);
    for (const [id, { x, floor }] of zones.entries()) {
      const { dx, dy } = pieces.filter((piece) => 'dx' in piece).find(({ zone }) => zone === id) ?? { dx: 0, dy: 0 };
      const row = Math.max(...floor) + Math.max(0, dy) + FALL_TILES;
      const end = Math.min(abyss.length, x + floor.length + dx + FALL_NEIGHBOURHOOD);
      for (let at = Math.max(0, x - FALL_NEIGHBOURHOOD); at < end; at++) abyss[at] = Math.max(abyss[at], row);
    }
    return abyss;
  },
};

/**
 * Somebody's own hero wins as in their game, by touching the goal's tile, and so deeply that any test of that agrees:
 * their middle is in its column, or as near as a wall behind it lets a wide one.
 */
function insideTile({ x, y }: Point, { width, height, tile }: HeroSpec): Box {
  const side = Math.max(0, width / tile / 2 - 0.9) - 0.05;
  return { x: x - side, y: y + 0.25, width: 1 + 2 * side, height: 0.5 + height / tile };
}

/** Any other may run in any direction, with one zone over another. */
const ANY_SHAPE: Conventions = {
  sightRows: 6,
  zoneRows: [3.5, 0.5],
  edgeTiles: 1,
  zonesAdjoin: true,
  finishOf({ goal: { x, y }, tiles }) {
    let top = y;
    while (top > y - FLAG_ROWS + 1 && !isSolid(tiles[top - 1]?.[x])) top--;
    return { x: x - 0.3, y: top + 0.5, width: 1.6, height: y + 0.5 - top };
  },
  abyssOf: ({ tiles }) => new Float64Array(tiles[0].length).fill(tiles.length + FALL_TILES),
};

/** A generated level with rooms may climb far, so there too a fall ends below the ground that is near. */
const WITH_ROOMS: Conventions = {
  ...ANY_SHAPE,
  abyssOf({ tiles }) {
    const isGround = (x: number, y: number): boolean =>
      (isSolid(tiles[y][x]) || tiles[y][x] === TILE.plank) && !isSolid(tiles[y - 1]?.[x]);
    const grounds = [...tiles[0]].map((_, x) => tiles.findLastIndex((_, y) => isGround(x, y)));
    return Float64Array.from(grounds, (_, x) => {
      const lowest = Math.max(...grounds.slice(Math.max(0, x - ROOM_COLUMNS), x + ROOM_COLUMNS));
      return (lowest < 0 ? tiles.length : lowest) + FALL_TILES;
    });
  },
};

export function conventionsOf({ oneRow, hero, zones, abilities }: PlayableLevel): Conventions {
  const conventions = oneRow ? ONE_ROW : zones && abilities ? WITH_ROOMS : ANY_SHAPE;
  // Their gaps may be wider than format 1's idea of what is nearby.
  return hero
    ? { ...conventions, finishOf: ({ goal }) => insideTile(goal, hero), abyssOf: ANY_SHAPE.abyssOf }
    : conventions;
}
