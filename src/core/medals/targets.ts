import type { View } from '../games/round.ts';
import { counted } from '../wording.ts';

/** The pace at which a maze's solution proves gold. A held key is faster. */
export const PROOF_MOVES_PER_SECOND = 5;

/** A limit on one number of a round. */
export interface Target<V extends View = View> {
  readonly bound: 'atMost' | 'atLeast';
  /** The limit that the game would like. It gives way where the level's own solution does not meet it. */
  readonly limit: number;
  read(view: V): number;
  /** The condition in words, such as "Win within 30 s". */
  text(limit: number): string;
  /** A miss in words, such as "2.4 s too slow". */
  shortfall(missedBy: number): string;
}

/** A win is bronze. Gold asks for silver's targets as well as its own. */
export interface MedalTargets<V extends View = View> {
  readonly silver: readonly Target<V>[];
  readonly gold: readonly Target<V>[];
}

/** Rounded up, so that a time over a limit never reads as within it. A summed clock's rounding error is not. */
export function hundredths(seconds: number): number {
  return Math.max(0, Math.ceil(seconds * 100 - 1e-4));
}

/** A round's time as it is shown, and so compared. */
export function secondsText(seconds: number): string {
  return `${(hundredths(seconds) / 100).toFixed(2)} s`;
}

export const UNHURT: Target = {
  bound: 'atMost',
  limit: 0,
  read: ({ hits }) => hits,
  text: (limit) => (limit === 0 ? 'Stay unhurt' : `Take at most ${counted(limit, 'hit')}`),
  shortfall: (hits) => `${counted(hits, 'hit')} too many`,
};

export function within(seconds: number): Target {
  return {
    bound: 'atMost',
    limit: Math.ceil(seconds),
    read: (view) => view.seconds,
    text: (limit) => `Win within ${limit} s`,
    shortfall: (late) => `${secondsText(late)} too slow`,
  };
}
