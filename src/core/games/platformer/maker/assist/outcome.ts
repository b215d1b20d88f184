import { type Verification, verify } from '../../proof/verify.ts';
import { proofOf } from '../../prove-level.ts';
import type { Format3Level } from '../../stored/level.ts';

/** The level after a help, with its proof; or a sentence on why there is none. */
export type Outcome = { readonly level: Format3Level } | { readonly refusal: string };

/** A quick look at one of many candidates. */
export function tryOut(level: Format3Level, run = level.solution): Verification {
  return verify(level, { run, isHasty: true });
}

/** The candidate that was chosen, with the route that was found for it. */
export function accept(level: Format3Level, run?: string): Outcome {
  const proof = proofOf(level, undefined, { run });
  return { level: 'level' in proof ? proof.level : { ...level, solution: '' } };
}
