import * as v from 'valibot';
import { between, wholeBetween } from './check.ts';

export const LEVEL_FORMAT = 1;

/** A level is plain JSON and complete: playing it needs no tuning and no generator. */
export interface Level<Id extends string = string> {
  readonly format: typeof LEVEL_FORMAT;
  readonly game: Id;
  readonly seed: string;
  /** The difficulty asked for. */
  readonly difficulty: number;
  /** The difficulty as measured. */
  readonly rating: number;
  /** The proof: an input string that wins. */
  readonly solution: string;
}

const LONGEST_SEED = 200;

export const SEED = v.pipe(
  v.union([v.string(), v.number()], 'must be text or a number'),
  v.transform(String),
  v.maxLength(LONGEST_SEED, `must have at most ${LONGEST_SEED} characters`),
);

export const DIFFICULTY = between(0, 1);

export const CELL = v.object({ x: wholeBetween(0, 100_000), y: wholeBetween(0, 100_000) });

/** The fields that every level has, to spread into a game's own level schema. */
export function levelEntries<Id extends string>(game: Id, inputs: string) {
  return {
    format: v.literal(LEVEL_FORMAT, `must be ${LEVEL_FORMAT}, the level format that this version reads`),
    game: v.literal(game),
    seed: v.string(),
    difficulty: DIFFICULTY,
    rating: DIFFICULTY,
    solution: v.pipe(
      v.string(),
      v.check(
        (solution) => [...new Set(solution)].every((input) => inputs.includes(input)),
        `may hold only the inputs ${[...inputs].join(' ')}`,
      ),
    ),
  };
}
