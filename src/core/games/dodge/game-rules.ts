import { type MedalTargets, UNHURT, within } from '../../medals/targets.ts';
import { basicReport, type GameRules } from '../game.ts';
import { DODGE_INPUTS, type DodgeLevel } from './level.ts';
import { type DodgeEvent, DodgeRound, type DodgeView } from './round.ts';

/** Gold's time, as a multiple of the proof's. The proof knows every guard's next move, and a player does not. */
export const GOLD_TIME = 1.2;

function dodgeMedals(_level: DodgeLevel, proof: DodgeView): MedalTargets<DodgeView> {
  return { silver: [UNHURT], gold: [within(GOLD_TIME * proof.seconds)] };
}

export const rules: GameRules<DodgeLevel, DodgeView, DodgeEvent> = {
  id: 'dodge',
  inputs: DODGE_INPUTS,
  pace: 'turns',
  start: DodgeRound.start,
  report: (level, last) => basicReport(level, last, level.rules.parSeconds),
  medals: dodgeMedals,
};
