import type { Point } from '../../../numbers.ts';
import type { Hero, Physics } from '../physics/hero.ts';
import type { TileMap } from '../physics/tile-map.ts';
import type { Chart, Moment } from '../pieces/piece.ts';

/** An input is held for whole beats of 100 ms, which is as fast as a hand changes it. */
export const BEAT_TICKS = 6;

/**
 * What a hand does from one foothold to the next, when the way on is to the right, with an input for each beat.
 * The last is held until the hero has a foothold again. A digit before them is a run-up of so many ticks.
 */
export type Move = string;

/** Something that can be done once in a flight. In beats: how long its buttons are held, and when the next may follow. */
export interface Trick {
  readonly buttons: number;
  readonly hold: number;
  readonly early: number;
  readonly late: number;
}

/** The moves that an ability adds. */
export interface Moves {
  /** It is put together with the jump and with the other abilities' tricks, into more moves and a longer reach. */
  readonly trick?: Trick;
  /** What the proof tries, in three tiers from the plainest to the rarest: from the ground, and off a spring or a wall. */
  readonly ground?: readonly (readonly Move[])[];
  readonly rebound?: readonly (readonly Move[])[];
  /** What a simulated player thinks of, in order: also in mid-flight, and when stuck or in danger. */
  readonly habits: Partial<Record<'ground' | 'rebound' | 'flight' | 'stuck' | 'retreat', readonly Move[]>>;
}

export type AbilityEvent = { readonly at: Point } & (
  | { readonly type: 'jump' | 'doubleJump' | 'dash' }
  | { readonly type: 'grip' | 'wallJump'; readonly kind: 'wall' }
);

/** Something that the hero can do besides running. */
export interface Ability {
  readonly buttons: number;
  /** Each tick, before the hero moves. Says whether it holds gravity off. A search passes no `events`. */
  steer?(hero: Hero, tiles: TileMap, events?: AbilityEvent[]): boolean;
  /** Each tick, after the hero has moved. */
  touch?(now: Moment, tiles: TileMap, events?: AbilityEvent[]): void;
  /** For one that is used up until the hero lands. */
  isReady?(hero: Hero): boolean;
  /** Tells the navigation graph of the footholds that it makes. */
  chart?(chart: Chart, tiles: TileMap): void;
  moves(physics: Physics): Moves;
}

/** Sets the hero's speed for a tick. */
export function steer(
  hero: Hero,
  buttons: number,
  abilities: readonly Ability[],
  tiles: TileMap,
  events?: AbilityEvent[],
): void {
  hero.hold(buttons);
  let isHeldUp = false;
  for (let at = 0; at < abilities.length; at++) if (abilities[at].steer?.(hero, tiles, events)) isHeldUp = true;
  if (!isHeldUp) hero.fall();
}
