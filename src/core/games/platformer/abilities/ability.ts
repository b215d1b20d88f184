import type { Point } from '../../../numbers.ts';
import type { Hero, Physics } from '../physics/hero.ts';

/** An input is held for whole beats of 100 ms, which is as fast as a hand changes it. */
export const BEAT_TICKS = 6;

/**
 * What a hand does from one foothold to the next, when the way on is to the right, with an input for each beat.
 * The last is held until the hero has a foothold again.
 */
export type Move = string;

/** The moves that an ability adds. */
export interface Moves {
  /** What the proof tries, in three tiers from the plainest to the rarest: from the ground, and off a spring or a wall. */
  readonly ground?: readonly (readonly Move[])[];
  readonly rebound?: readonly (readonly Move[])[];
  /** What a simulated player thinks of, in order: also in mid-flight, and when stuck or in danger. */
  readonly habits: Partial<Record<'ground' | 'rebound' | 'flight' | 'stuck' | 'retreat', readonly Move[]>>;
}

export interface AbilityEvent {
  readonly type: 'jump';
  readonly at: Point;
}

/** Something that the hero can do besides running. */
export interface Ability {
  readonly buttons: number;
  /** Each tick, before the hero moves. Says whether it holds gravity off. A search passes no `events`. */
  steer?(hero: Hero, events?: AbilityEvent[]): boolean;
  moves(physics: Physics): Moves;
}

/** Sets the hero's speed for a tick. */
export function steer(hero: Hero, buttons: number, abilities: readonly Ability[], events?: AbilityEvent[]): void {
  hero.hold(buttons);
  let isHeldUp = false;
  for (let at = 0; at < abilities.length; at++) if (abilities[at].steer?.(hero, events)) isHeldUp = true;
  if (!isHeldUp) hero.fall();
}
