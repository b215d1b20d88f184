import { counted, type MedalTargets, type Target, UNHURT, within } from '../../medals/targets.ts';
import type { AnyPlatformerLevel } from './stored/level.ts';
import type { PlatformerView } from './view.ts';

/** Gold's time, as a multiple of the proof's, which never hesitates. */
export const GOLD_TIME = 1.6;

export function platformerMedals(level: AnyPlatformerLevel, proof: PlatformerView): MedalTargets<PlatformerView> {
  const coins: Target<PlatformerView> = {
    bound: 'atLeast',
    limit: level.coins.length,
    read: (view) => view.coins,
    text: (limit) => `Collect ${counted(limit, 'coin')}`,
    shortfall: (missed) => `${counted(missed, 'coin')} short`,
  };
  const time = within(GOLD_TIME * proof.seconds);
  return proof.coins > 0 ? { silver: [coins], gold: [UNHURT, time] } : { silver: [UNHURT], gold: [time] };
}
