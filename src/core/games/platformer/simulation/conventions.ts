import type { Box } from '../../../numbers.ts';
import type { Area, PlatformerLevel } from '../stored/level.ts';
import { isSolid } from '../tiles.ts';

/** The part of a level that the rules read. The generator has it before it has a proof. */
export type PlayableLevel = Pick<PlatformerLevel, 'format' | 'areas' | 'tiles' | 'coins' | 'start' | 'goal' | 'rules'>;

/** Further than any level reaches. */
const ENDLESS = 1e6;
/** A fall ends this far below the lowest ground nearby, so that it is short however tall the level is. */
export const FALL_TILES = 5;
const FALL_NEIGHBOURHOOD = 8;
const FLAG_ROWS = 4;

/** What a level leaves unsaid. It goes by the level's format, so that a stored level plays as it always did. */
export interface Conventions {
  /** How far above and below a piece notices the hero. */
  readonly sightRows: number;
  /** How far above an area's ground the hero still stands in it, and how far below. */
  readonly areaRows: readonly [above: number, below: number];
  /** How far inside its area a shot ends. */
  readonly edgeTiles: number;
  /** Whether the hero can come into an area without leaving the ground. */
  readonly areasAdjoin: boolean;
  /** Where the hero's feet win. */
  finishOf(layout: PlayableLevel): Box;
  /** For each column, the row below which the hero has fallen. */
  abyssOf(layout: PlayableLevel): Float64Array;
}

function trackOf({ hazards }: Area): { dx: number; dy: number } {
  return hazards.find((hazard) => 'dx' in hazard) ?? { dx: 0, dy: 0 };
}

/** Format 1 is a row of islands under the open sky. */
const ONE_ROW: Conventions = {
  sightRows: ENDLESS,
  areaRows: [ENDLESS, ENDLESS],
  edgeTiles: 0,
  areasAdjoin: false,
  finishOf: ({ goal: { x, y } }) => ({ x, y: -ENDLESS, width: ENDLESS, height: ENDLESS + y + 1 }),
  abyssOf({ tiles, areas }) {
    const abyss = new Float64Array(tiles[0].length);
    for (const area of areas) {
      const { x, width } = area.box;
      const { dx, dy } = trackOf(area);
      const row = Math.max(...area.floor) + Math.max(0, dy) + FALL_TILES;
      const end = Math.min(abyss.length, x + width + dx + FALL_NEIGHBOURHOOD);
      for (let at = Math.max(0, x - FALL_NEIGHBOURHOOD); at < end; at++) abyss[at] = Math.max(abyss[at], row);
    }
    return abyss;
  },
};

/** Format 2 may run in any direction, with one area over another. */
const ANY_SHAPE: Conventions = {
  sightRows: 6,
  areaRows: [3.5, 0.5],
  edgeTiles: 1,
  areasAdjoin: true,
  finishOf({ goal: { x, y }, tiles }) {
    let top = y;
    while (top > y - FLAG_ROWS + 1 && !isSolid(tiles[top - 1]?.[x])) top--;
    return { x: x - 0.3, y: top + 0.5, width: 1.6, height: y + 0.5 - top };
  },
  abyssOf: ({ tiles }) => new Float64Array(tiles[0].length).fill(tiles.length + FALL_TILES),
};

export const CONVENTIONS: Readonly<Record<PlayableLevel['format'], Conventions>> = { 1: ONE_ROW, 2: ANY_SHAPE };
