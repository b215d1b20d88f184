import { glance, review } from '../../core/games/platformer/maker/review.ts';
import { measure } from '../../core/games/platformer/measure/measure.ts';
import { examine } from '../../core/games/platformer/sharing/examine.ts';
import type { Format3Level } from '../../core/games/platformer/stored/level.ts';
import type { Box } from '../../core/numbers.ts';

export type Help =
  | { readonly name: 'fill'; readonly box: Box; readonly difficulty: number; readonly seed: string }
  | { readonly name: 'fix' | 'easier' | 'harder'; readonly box?: Box };

/** Each is fetched when it is first wanted, so that the workers that only check start sooner. */
async function help(level: Format3Level, wish: Help): Promise<{ level: Format3Level } | { refusal: string }> {
  if (wish.name === 'fill')
    return (await import('../../core/games/platformer/maker/assist/fill.ts')).fillIn(level, wish.box, wish);
  if (wish.name === 'fix') return (await import('../../core/games/platformer/maker/assist/fix.ts')).fixLevel(level);
  const { makeEasier, makeHarder } = await import('../../core/games/platformer/maker/assist/rebalance.ts');
  return (wish.name === 'easier' ? makeEasier : makeHarder)(level, wish.box);
}

/** All that the maker has done off the main thread. */
export const JOBS = { glance, review, measure, examine, help };

export type Jobs = typeof JOBS;
