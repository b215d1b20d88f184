import * as v from 'valibot';
import { between, listOf, oneOf, wholeBetween } from '../core/check.ts';
import { MODES } from '../core/games/place.ts';
import { type Journey, STOPS } from '../core/journey/journey.ts';
import { MEDALS } from '../core/medals/medal.ts';

export interface SavedJourney extends Journey {
  readonly id: string;
  /** When it last changed, in milliseconds since 1970. */
  readonly at: number;
}

const TWIST = v.object({
  name: v.string(),
  description: v.string(),
  tuning: v.record(v.string(), v.union([v.string(), v.number(), v.boolean()])),
  difficultyScale: v.optional(between(0, 10)),
});
const DESTINATION = v.object({
  game: v.string(),
  world: v.optional(v.string()),
  twist: v.optional(TWIST),
  abilities: v.optional(listOf(v.string(), 0, 20)),
});
const ATTEMPT = v.object({ choice: wholeBetween(0, 1), medal: v.nullable(oneOf(MEDALS)), seconds: between(0, 1e9) });

export const SAVED_JOURNEY: v.GenericSchema<unknown, SavedJourney> = v.pipe(
  v.object({
    id: v.string(),
    at: v.number(),
    seed: v.string(),
    mode: v.optional(oneOf(MODES)),
    stops: listOf(listOf(DESTINATION, 1, 2), STOPS, STOPS),
    attempts: listOf(ATTEMPT, 0, 2 * STOPS),
    begun: v.optional(v.record(v.string(), between(0, 1))),
    givenUp: v.optional(v.boolean()),
    by: v.optional(v.literal('play')),
  }),
  v.check(
    ({ stops, attempts }) =>
      attempts.filter(({ medal }) => medal).every(({ choice }, stop) => choice < stops[stop]?.length),
    'has a win at a stop that is not on its map',
  ),
);

/** Of two copies of one Journey, from two tabs or two devices, the one that has come further stands. */
export function isLater(journey: SavedJourney, other: SavedJourney): boolean {
  return (journey.attempts.length - other.attempts.length || journey.at - other.at) > 0;
}

/** Whether they have one map, and the rounds of one are the first rounds of the other. */
export function areCopies(a: SavedJourney, b: SavedJourney): boolean {
  const sameRounds = a.attempts.slice(0, b.attempts.length).every(({ choice, medal, seconds }, index) => {
    const other = b.attempts[index];
    return choice === other.choice && medal === other.medal && seconds === other.seconds;
  });
  return a.seed === b.seed && a.mode === b.mode && sameRounds;
}
