import { type Verification, verify } from '../../proof/verify.ts';
import { parOf, rated } from '../../prove-level.ts';
import type { Format3Level } from '../../stored/level.ts';
import { USUAL_TUNING } from '../draft.ts';

/** The level after a help, with its proof; or a sentence on why there is none. */
export type Outcome = { readonly level: Format3Level } | { readonly refusal: string };

/** A quick look at one of many candidates. */
export function tryOut(level: Format3Level, run = level.solution): Verification {
  return verify(level, { run, isHasty: true });
}

/** The candidate that was chosen, whose solution is the route that was found for it, if any was. */
export function accept(level: Format3Level): Outcome {
  return { level: rated({ ...level, parSeconds: parOf(level.solution, USUAL_TUNING) }) };
}
