import * as v from 'valibot';
import { DIFFICULTY } from '../schemas.ts';
import { MOST_INPUTS } from './round.ts';

export const LEVEL_FORMAT = 1;

export const BY = ['formula', 'play'] as const;

/** A level is plain JSON and complete: playing it needs no tuning and no generator. */
export interface Level<Id extends string = string> {
  /** The first format that can hold it. Only the Platformer needs 2 or 3. */
  readonly format: 1 | 2 | 3;
  readonly game: Id;
  readonly seed: string;
  /** In a game that has worlds, the one that it is set in. */
  readonly world?: string;
  /** In a game whose hero can be given more to do, what they have in it. */
  readonly abilities?: readonly string[];
  /** The difficulty asked for. */
  readonly difficulty: number;
  /** The difficulty that the game's formula gives it. */
  readonly rating: number;
  /** For one that was made `by: 'play'`: its difficulty as measured by play, and what makes it `by: 'formula'`. */
  readonly measured?: number;
  readonly byFormula?: { readonly seed: string; readonly difficulty: number };
  /** The proof: an input string that wins. */
  readonly solution: string;
}

/** The difficulty that a player is told, and that the controller learns from. */
export function difficultyOf({ measured, rating }: Level): number {
  return measured ?? rating;
}

/** The same level as a request by formula makes it, which no change to the measure can alter. */
export function asByFormula({ measured, byFormula, ...level }: Level): Level {
  return { ...level, ...byFormula };
}

/** The fields that every level has, to spread into a game's own level schema. */
export function levelEntries<Id extends string>(game: Id, inputs: string) {
  return {
    format: v.literal(LEVEL_FORMAT, `must be ${LEVEL_FORMAT}, the level format that this version reads`),
    game: v.literal(game),
    seed: v.string(),
    difficulty: DIFFICULTY,
    rating: DIFFICULTY,
    measured: v.optional(DIFFICULTY),
    byFormula: v.optional(v.object({ seed: v.string(), difficulty: DIFFICULTY })),
    solution: v.pipe(
      v.string(),
      v.check(({ length }) => length <= MOST_INPUTS, `must have at most ${MOST_INPUTS} inputs`),
      v.check(
        (solution) => [...new Set(solution)].every((input) => inputs.includes(input)),
        `may hold only the inputs ${[...inputs].join(' ')}`,
      ),
    ),
  };
}
