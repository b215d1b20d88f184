import { InputError } from '../../../errors.ts';
import { replayRun } from '../maker/run.ts';
import { measure } from '../measure/measure.ts';
import { proofOf } from '../prove-level.ts';
import type { Format3Level } from '../stored/level.ts';

/** What is found out here about a level from elsewhere. Its solution is empty if no way to win is known. */
export type Findings = Pick<Format3Level, 'solution' | 'measured'>;

/** Where the search finds no route, a run that wins when it is replayed is one. */
export function examine(level: Format3Level, run = ''): Findings {
  const wonRun = (): string => {
    const { isWon, inputs } = replayRun(level, run);
    return isWon ? inputs : '';
  };
  try {
    const proof = proofOf(level);
    if ('level' in proof) {
      const { difficulty, wins } = measure(level);
      // The measure may not see a way that the search has found.
      return { solution: proof.level.solution, ...(wins.expert > 0 && { measured: difficulty }) };
    }
  } catch (error) {
    // A level that is too large to search can still be played.
    if (!(error instanceof InputError)) throw error;
  }
  return { solution: wonRun() };
}
