import { type MedalTargets, type Target, within } from '../../medals/targets.ts';
import { counted } from '../../wording.ts';
import { basicReport, type GameRules } from '../game.ts';
import { INPUTS, type PortalsLevel } from './level.ts';
import { type PortalsEvent, PortalsRound, type PortalsView } from './round.ts';

/** Gold's time is the proof's, and this much to look over each room. */
export const GOLD_LOOK_SECONDS = 1.4;

const NO_WRONG_PORTAL: Target<PortalsView> = {
  bound: 'atMost',
  limit: 0,
  read: ({ wrongPortals }) => wrongPortals,
  text: (limit) => (limit === 0 ? 'Take no wrong portal' : `Take at most ${counted(limit, 'wrong portal')}`),
  shortfall: (portals) => `${counted(portals, 'wrong portal')} too many`,
};

function portalsMedals(_level: PortalsLevel, proof: PortalsView): MedalTargets<PortalsView> {
  const rooms = proof.route.length - 1;
  return { silver: [NO_WRONG_PORTAL], gold: [within(proof.seconds + GOLD_LOOK_SECONDS * rooms)] };
}

export const rules: GameRules<PortalsLevel, PortalsView, PortalsEvent> = {
  id: 'portals',
  inputs: INPUTS,
  pace: 'turns',
  start: (level) => new PortalsRound(level),
  report: (level, last) => basicReport(level, last, level.rules.parSeconds),
  medals: portalsMedals,
};
