import { type MedalTargets, PROOF_MOVES_PER_SECOND, type Target, within } from '../../medals/targets.ts';
import { STEPS_PER_MOVE } from '../../wayfinding/distances.ts';
import { counted } from '../../wording.ts';
import { basicReport, type GameRules } from '../game.ts';
import { INPUTS, type LanternLevel } from './level.ts';
import { type LanternEvent, LanternRound, type LanternView } from './round.ts';

/** Silver's extra steps: a few, and a multiple of those that the maze costs its test player. */
const SPARE_STEPS = 12;
const SILVER_EXTRA = 1.3;
/** Gold's time, as a multiple of the test player's walk at the proof's pace. */
export const GOLD_TIME = 1.3;

function lanternMedals({ extra }: LanternLevel, proof: LanternView): MedalTargets<LanternView> {
  const moves: Target<LanternView> = {
    bound: 'atMost',
    limit: 5 * Math.round((proof.trail.length + (SPARE_STEPS + SILVER_EXTRA * extra.mean) / STEPS_PER_MOVE) / 5),
    read: ({ trail }) => trail.length,
    text: (limit) => `Make at most ${counted(limit, 'move')}`,
    shortfall: (over) => `${counted(over, 'move')} too many`,
  };
  const straySeconds = extra.mean / STEPS_PER_MOVE / PROOF_MOVES_PER_SECOND;
  return { silver: [moves], gold: [within(GOLD_TIME * (proof.seconds + straySeconds))] };
}

export const rules: GameRules<LanternLevel, LanternView, LanternEvent> = {
  id: 'lantern',
  inputs: INPUTS,
  pace: 'turns',
  start: (level) => new LanternRound(level),
  report: (level, last) => basicReport(level, last, level.rules.par),
  medals: lanternMedals,
};
