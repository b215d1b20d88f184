import { basicReport, type GameRules } from '../game.ts';
import { performanceOf } from './formulas.ts';
import { platformerMedals } from './medals.ts';
import { PlatformerRound } from './round.ts';
import { INPUTS, type PlatformerLevel, WORLD_NAMES } from './stored/level.ts';
import type { PlatformerEvent, PlatformerView } from './view.ts';

export const rules: GameRules<PlatformerLevel, PlatformerView, PlatformerEvent> = {
  id: 'platformer',
  inputs: INPUTS,
  pace: 'ticks',
  worlds: WORLD_NAMES,
  start: (level) => new PlatformerRound(level),
  report: (level, last) => ({
    ...basicReport(level, last, level.parSeconds),
    performance: performanceOf(last, level.parSeconds, level.weights).value,
  }),
  medals: platformerMedals,
};
