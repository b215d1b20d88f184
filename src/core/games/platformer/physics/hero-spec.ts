import * as v from 'valibot';
import { between, customCheck } from '../../../check.ts';
import { roundTo } from '../../../numbers.ts';
import type { Parts } from '../../../tuning/fields.ts';

/** The hero of somebody's own game: a body of Phaser's Arcade physics, in pixels and seconds. */
export interface HeroSpec {
  /** The side of a tile. */
  readonly tile: number;
  readonly width: number;
  readonly height: number;
  readonly gravity: number;
  readonly run: number;
  /** The upward speed that a jump begins with. */
  readonly jump?: number;
  /** In place of `jump`, which is then √(2 · gravity · jumpTiles · tile). */
  readonly jumpTiles?: number;
  /** How fast the hero speeds up and slows down. Without it they do both at once. */
  readonly acceleration?: number;
  /** The speed that a fall does not pass. */
  readonly fallSpeed?: number;
  /** For how long a jump still works after running off an edge. */
  readonly coyoteMs?: number;
  /** The share of a jump's upward speed that is kept when the button is let go. */
  readonly jumpCut?: number;
  /** Arcade's setting of that name: there a tile does not stop a body that is further into it. The default is 16. */
  readonly tileBias?: number;
}

/** What each field may be, in tiles and seconds. The bounds keep a proof's search finite. */
const IN_TILES = {
  width: [0.25, 4],
  height: [0.25, 4],
  gravity: [1, 1000],
  run: [1, 50],
  acceleration: [2, 10_000],
  fallSpeed: [1, 1000],
} as const;
const JUMP_TILES = [0.5, 16] as const;

export function jumpSpeedOf({ jump, jumpTiles = 0, gravity, tile }: HeroSpec): number {
  return jump ?? Math.sqrt(2 * gravity * jumpTiles * tile);
}

function faultOf(hero: HeroSpec): string | undefined {
  const { tile, gravity, jump, jumpTiles } = hero;
  if (jump === undefined && jumpTiles === undefined) return 'needs jump, in pixels a second, or jumpTiles';
  if (jump !== undefined && jumpTiles !== undefined) return 'has both jump and jumpTiles, but takes only one';
  for (const [field, [least, most]] of Object.entries(IN_TILES)) {
    const value = hero[field as keyof typeof IN_TILES];
    if (value !== undefined && (value < least * tile || value > most * tile))
      return `has ${field} ${value}, but with tiles of ${tile} pixels it must be from ${least * tile} to ${most * tile}`;
  }
  const tiles = roundTo(jumpSpeedOf(hero) ** 2 / (2 * gravity * tile), 2);
  if (tiles < JUMP_TILES[0] || tiles > JUMP_TILES[1])
    return `jumps ${tiles} tiles high with that jump and gravity, but must jump from ${JUMP_TILES.join(' to ')}`;
  return undefined;
}

const ABOVE_ZERO = 'must be a number above 0';
const positive = (message = ABOVE_ZERO) => v.pipe(v.number(message), v.finite(message), v.gtValue(0, message));

export const HERO_SPEC: v.GenericSchema<unknown, HeroSpec> = v.pipe(
  v.strictObject({
    tile: between(4, 512),
    width: positive(),
    height: positive(),
    gravity: positive(),
    run: positive(),
    jump: v.optional(positive(`${ABOVE_ZERO} (the upward speed, without Phaser's minus sign)`)),
    jumpTiles: v.optional(between(...JUMP_TILES)),
    acceleration: v.optional(positive()),
    fallSpeed: v.optional(positive()),
    coyoteMs: v.optional(between(0, 500)),
    jumpCut: v.optional(between(0, 1)),
    tileBias: v.optional(between(1, 512)),
  }),
  customCheck(faultOf),
);

export const HERO_PARTS: Parts = {
  example: { tile: 32, width: 24, height: 44, gravity: 1000, run: 200, jump: 480 },
  either: ['jump', 'jumpTiles'],
  meanings: {
    tile: 'The side of a tile, in pixels.',
    width: 'Of the body, in pixels.',
    height: 'Of the body, in pixels.',
    gravity: 'In pixels a second each second.',
    run: 'In pixels a second.',
    jump: 'The upward speed that a jump begins with.',
    jumpTiles: 'Or its height, in tiles.',
    acceleration: 'Optional: speeding up and slowing down.',
    fallSpeed: 'Optional: the fastest fall.',
    coyoteMs: 'Optional: how long after an edge a jump still works.',
    jumpCut: 'Optional: the share of upward speed kept on letting go.',
    tileBias: 'Optional: Arcade’s setting, if it is not 16.',
  } satisfies Record<keyof HeroSpec, string>,
};
