import { mix, PALETTE } from '../../../palette.ts';
import { WOOD } from '../pieces/figures.ts';
import type { WorldName } from '../stored/level.ts';

export interface WorldColours {
  readonly rock: string;
  /** Of rock that is far from any surface. */
  readonly shade: string;
  readonly floor: string;
  readonly backWall: string;
  /** The top and the bottom of the sky, if it is not the sky of the time of day. */
  readonly sky?: readonly string[];
}

/** Each back wall is light enough for ink to be read on it. */
export const WORLD_COLOURS: Readonly<Record<WorldName, WorldColours>> = {
  islands: { rock: '#8a6552', shade: '#6b4c44', floor: PALETTE.safe, backWall: '#b9a09180' },
  caves: { rock: '#55468f', shade: '#2b2450', floor: '#9bec94', backWall: '#86c9d6', sky: ['#2b2450', '#2b2450'] },
  tower: { rock: '#a86650', shade: '#744a48', floor: '#fff6de', backWall: '#e6cfae' },
  works: { rock: '#3f6b76', shade: '#26404e', floor: '#f0bc58', backWall: '#d3b09c', sky: ['#e8946a', '#ffe9b8'] },
  keep: { rock: '#45446f', shade: '#2a2848', floor: '#e4e6fb', backWall: '#a3a5d0', sky: ['#2c3c74', '#7fa0cc'] },
};

/** The top and the bottom of the sky at morning, at afternoon and at dusk. */
const SKIES = [
  ['#9fd8f5', '#f2f8ec'],
  ['#82b8ee', '#eef1e6'],
  ['#8f83cc', '#fbc9a0'],
];

/** The day wears on as the rating rises. */
export function skyAt(rating: number): string[] {
  const [earlier, later] = rating < 0.5 ? SKIES : SKIES.slice(1);
  return earlier.map((colour, at) => mix(colour, later[at], 2 * rating - (rating < 0.5 ? 0 : 1)));
}

/** The tiles of a Tiled map, which are the same in every world. */
export const GROUND = { rock: WORLD_COLOURS.islands.rock, backdrop: '#b9a091', wood: WOOD } as const;
