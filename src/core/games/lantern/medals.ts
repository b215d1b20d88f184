import { counted, type MedalTargets, PROOF_MOVES_PER_SECOND, type Target, within } from '../../medals/targets.ts';
import { STEPS_PER_MOVE } from '../../wayfinding/distances.ts';
import type { LanternLevel } from './level.ts';
import type { LanternView } from './round.ts';

/** Silver's extra steps: a few, and a multiple of those that the maze costs its test player. */
const SPARE_STEPS = 12;
const SILVER_EXTRA = 1.3;
/** Gold's time, as a multiple of the test player's walk at the proof's pace. */
export const GOLD_TIME = 1.3;

const stepsOf = ({ trail }: LanternView): number => trail.length * STEPS_PER_MOVE;

export function lanternMedals({ extra }: LanternLevel, proof: LanternView): MedalTargets<LanternView> {
  const steps: Target<LanternView> = {
    bound: 'atMost',
    limit: 10 * Math.round((stepsOf(proof) + SPARE_STEPS + SILVER_EXTRA * extra.mean) / 10),
    read: stepsOf,
    text: (limit) => `Take at most ${counted(limit, 'step')}`,
    shortfall: (over) => `${counted(over, 'step')} too many`,
  };
  const straySeconds = extra.mean / STEPS_PER_MOVE / PROOF_MOVES_PER_SECOND;
  return { silver: [steps], gold: [within(GOLD_TIME * (proof.seconds + straySeconds))] };
}
