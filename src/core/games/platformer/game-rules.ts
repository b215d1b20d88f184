import { type MedalTargets, type Target, UNHURT, within } from '../../medals/targets.ts';
import { counted } from '../../wording.ts';
import { basicReport, type GameRules } from '../game.ts';
import { INPUTS } from './buttons.ts';
import { performanceOf } from './formulas.ts';
import { PlatformerRound } from './round.ts';
import { packLink } from './sharing/code.ts';
import { toFormat3 } from './stored/convert.ts';
import { type AnyPlatformerLevel, WORLD_NAMES } from './stored/level.ts';
import type { PlatformerEvent, PlatformerView } from './view.ts';

/** Gold's time, as a multiple of the proof's, which never hesitates. */
export const GOLD_TIME = 1.6;

function platformerMedals(level: AnyPlatformerLevel, proof: PlatformerView): MedalTargets<PlatformerView> {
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

export const rules: GameRules<AnyPlatformerLevel, PlatformerView, PlatformerEvent> = {
  id: 'platformer',
  inputs: INPUTS,
  pace: 'ticks',
  worlds: WORLD_NAMES,
  isMeasured: true,
  start: (level) => new PlatformerRound(toFormat3(level)),
  report: (level, last) => ({
    ...basicReport(level, last, level.parSeconds),
    performance: performanceOf(last, level.parSeconds, level.weights).value,
  }),
  medals: platformerMedals,
  levelLink: (site, { inputs, ...rest }) => packLink(site, { levels: [{ ...rest, run: inputs }] }),
};
