import { InputError } from '../../../errors.ts';
import { clamp, leastBy, roundTo } from '../../../numbers.ts';
import type { LevelRequest } from '../../game.ts';
import { toFormat3 } from '../stored/convert.ts';
import type { PlatformerLevel } from '../stored/level.ts';
import { measure } from './measure.ts';

const NEAR_ENOUGH = 0.045;
const MOST_TRIES = 24;
/** Nearer to 0 or 1 than this a request may be beyond what a world can be, so it gets fewer tries. */
const EXTREME = { within: 0.12, tries: 6 };
/** Levels of one rating measure differently, so one miss moves the next request only part of the way. */
const CORRECTION = 0.6;

/** Asks a generator that goes by the formula for level after level, until one measures as asked. Gives the nearest. */
export function generateByPlay<Request extends LevelRequest<unknown>>(
  request: Request,
  generate: (request: Request) => PlatformerLevel,
): PlatformerLevel {
  const { seed, difficulty } = request;
  const tries = Math.min(difficulty, 1 - difficulty) < EXTREME.within ? EXTREME.tries : MOST_TRIES;
  const made: (PlatformerLevel & { measured: number })[] = [];
  let asked = difficulty;
  for (let count = 0; count < tries; count++) {
    const byFormula = { seed: count === 0 ? seed : `${seed.slice(-40)}/${count}`, difficulty: asked };
    try {
      const level = generate({ ...request, ...byFormula });
      const measured = measure(toFormat3(level)).difficulty;
      made.push({ ...level, seed, difficulty, measured, byFormula });
      if (Math.abs(measured - difficulty) <= NEAR_ENOUGH) break;
      asked = roundTo(clamp(asked + (CORRECTION * (difficulty - measured)) / Math.sqrt(made.length), 0, 1), 3);
    } catch (error) {
      // A tuning that allows the first level may still refuse another.
      if (made.length === 0 || !(error instanceof InputError)) throw error;
      asked = roundTo((asked + difficulty) / 2, 3);
    }
  }
  return leastBy(made, ({ measured }) => Math.abs(measured - difficulty));
}
