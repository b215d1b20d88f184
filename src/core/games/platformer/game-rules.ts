import { basicReport, type GameRules } from '../game.ts';
import { INPUTS } from './buttons.ts';
import { performanceOf } from './formulas.ts';
import { platformerMedals } from './medals.ts';
import { PlatformerRound } from './round.ts';
import { packLink } from './sharing/code.ts';
import { toFormat3 } from './stored/convert.ts';
import { type AnyPlatformerLevel, WORLD_NAMES } from './stored/level.ts';
import type { PlatformerEvent, PlatformerView } from './view.ts';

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
