import type { Level } from '../games/level.ts';
import type { PartialTuning } from '../tuning/tuning.ts';
import type { Challenge } from './challenge.ts';
import { fingerprintOf } from './fingerprint.ts';

/**
 * A link does not say which version made it. So if its recipe does not give its level today, each tuning field that has
 * been added since gets its released value. If that does not give it either, the answer is today's, level or error.
 */
export async function levelOfLink<Made extends { readonly level: Level }>(
  { recipe, fingerprint }: Challenge,
  tuning: PartialTuning,
  make: (tuning: PartialTuning) => Promise<Made>,
): Promise<Made> {
  const isLinked = (made: Promise<Made>): Promise<boolean> =>
    made.then(
      ({ level }) => fingerprintOf(level) === fingerprint,
      () => false,
    );
  const today = make(tuning);
  if (await isLinked(today)) return today;
  // The schema needs all five games, so it loads late.
  const { releasedTuning } = await import('../tuning/tuning.ts');
  const released = releasedTuning(recipe.game, tuning);
  const then = released && make(released);
  return then && (await isLinked(then)) ? then : today;
}
