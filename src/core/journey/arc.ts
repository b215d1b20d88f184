import { hashOf } from '../challenge/fingerprint.ts';
import type { Policy } from '../difficulty/policy.ts';
import { clamp, lerp, roundTo } from '../numbers.ts';
import { type Journey, stateOf } from './journey.ts';

/** What each stop adds to the controller's difficulty: a gentle start, a rest after each peak, the highest peak last. */
export const ARC = [-0.3, -0.27, -0.19, -0.07, -0.22, -0.15, -0.1, -0.04, -0.2, -0.13, -0.08, -0.01] as const;

/** What the gentler and the harder way at a fork add. */
const FORK = [-0.04, 0.08] as const;

/**
 * A newcomer plays each game once or twice, too little for the controller to find them. So the Journey's own results
 * say where to aim within the controller's doubt: from −1, the foot of its band, to 1, the top.
 */
const FORM = { start: -0.3, win: 0.18, loss: -0.5 } as const;

/** The same step down is safer for a strong player than for a weak one, so difficulties are stretched about a middle. */
const STRETCH = { about: 0.53, by: 1.3 } as const;

/** What keeps the levels of a Journey that was begun in an earlier release. */
const AS_BEGUN = { livelyGround: false };

export function isPeak(stop: number): boolean {
  return stop > 0 && ARC[stop] > ARC[stop - 1] && ARC[stop] > (ARC[stop + 1] ?? -Infinity);
}

export interface StopRequest {
  readonly game: string;
  readonly world?: string;
  readonly seed: string;
  readonly difficulty: number;
  readonly by?: 'play';
  readonly tuning: Readonly<Record<string, object>>;
}

/** The level of the present stop. It stays the same until an attempt ends, and a loss brings a new one. */
export function requestFor(journey: Journey, choice: number, controller: Pick<Policy, 'next' | 'band'>): StopRequest {
  const { stop } = stateOf(journey);
  const { game, world, twist, abilities } = journey.stops[stop][choice];
  const losses = journey.attempts.length - 1 - journey.attempts.findLastIndex(({ medal }) => medal);
  const fork = journey.stops[stop].length > 1 ? FORK[choice] : 0;
  const form = clamp(FORM.start + FORM.win * stop + FORM.loss * (journey.attempts.length - stop), -1, 1);
  const { low, high } = controller.band(game);
  const onArc = lerp(STRETCH.about, controller.next(game), STRETCH.by) + ARC[stop] + fork + (form * (high - low)) / 2;
  const fields = {
    ...twist?.tuning,
    ...(abilities && { abilities: abilities.join() }),
    ...(world && !journey.by && AS_BEGUN),
  };
  return {
    game,
    world,
    // Only the game that has worlds has two difficulties.
    ...(world && journey.by && { by: journey.by }),
    seed: hashOf(`${journey.seed}/${stop}/${choice}/${losses}`).toString(36),
    difficulty: journey.begun?.[choice] ?? roundTo(clamp(onArc * (twist?.difficultyScale ?? 1), 0, 1), 3),
    tuning: Object.keys(fields).length > 0 ? { [game]: fields } : {},
  };
}
