import { type MedalTargets, UNHURT, within } from '../../medals/targets.ts';
import type { DodgeLevel } from './level.ts';
import type { DodgeView } from './round.ts';

/** Gold's time, as a multiple of the proof's. The proof knows every guard's next move, and a player does not. */
export const GOLD_TIME = 1.2;

export function dodgeMedals(_level: DodgeLevel, proof: DodgeView): MedalTargets<DodgeView> {
  return { silver: [UNHURT], gold: [within(GOLD_TIME * proof.seconds)] };
}
