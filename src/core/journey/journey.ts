import type { Mode, Twist } from '../games/place.ts';
import type { Medal } from '../medals/medal.ts';

export const STOPS = 12;
export const LIVES = 3;
/** The choice at a fork that pays back a life. */
export const HARDER = 1;

/** One way to play a stop. It is complete, so that a saved map outlives a change of places or twists. */
export interface Destination {
  readonly game: string;
  readonly world?: string;
  readonly twist?: Twist;
  /** Those that the Journey has handed out by then. */
  readonly abilities?: readonly string[];
}

/** One destination, or at a fork two: the gentler, then the harder. */
export type Stop = readonly Destination[];

/** One round played on a Journey. */
export interface Attempt {
  /** Which of the stop's destinations. */
  readonly choice: number;
  /** `null` for a loss. */
  readonly medal: Medal | null;
  readonly seconds: number;
}

/** Plain JSON, as it is saved. Where the player stands follows from the attempts. */
export interface Journey {
  readonly seed: string;
  /** The one mode that it is kept to, if any. */
  readonly mode?: Mode;
  readonly stops: readonly Stop[];
  readonly attempts: readonly Attempt[];
  /** The difficulty of each destination whose round was begun and not ended, so that it comes again as it was. */
  readonly begun?: Readonly<Record<string, number>>;
  readonly givenUp?: boolean;
  /** One without it was begun when levels went by their rating alone, and keeps those levels. */
  readonly by?: 'play';
}

export interface JourneyState {
  /** The stop to play, from 0. After the last it equals `stops`. */
  readonly stop: number;
  readonly stops: number;
  readonly lives: number;
  readonly status: 'playing' | 'won' | 'lost';
}

export function stateOf({ stops, attempts, givenUp }: Journey): JourneyState {
  let [stop, lives] = [0, LIVES];
  for (const { choice, medal } of attempts) {
    lives = medal ? Math.min(LIVES, lives + (choice === HARDER ? 1 : 0)) : lives - 1;
    if (medal) stop++;
  }
  const stopped = lives <= 0 || givenUp;
  return { stop, stops: stops.length, lives, status: stop >= stops.length ? 'won' : stopped ? 'lost' : 'playing' };
}

/** The attempt that won each stop so far. */
export function winsOf({ attempts }: Journey): Attempt[] {
  return attempts.filter(({ medal }) => medal);
}

export function withRoundBegun<J extends Journey>(journey: J, choice: number, difficulty: number): J {
  return { ...journey, begun: { ...journey.begun, [choice]: difficulty } };
}

export function withAttempt<J extends Journey>(journey: J, attempt: Attempt): J {
  return { ...journey, attempts: [...journey.attempts, attempt], begun: undefined };
}
