import type { Game } from '../game.ts';
import { MAZE_MEASURES, mazeFloorPlan } from '../maze-design.ts';
import { simulateDodge } from './bot.ts';
import { rules } from './game-rules.ts';
import { generateDodge } from './generate.ts';
import { DODGE_LEVEL, type DodgeLevel } from './level.ts';
import { proveDodge } from './prove.ts';
import type { DodgeEvent, DodgeView } from './round.ts';
import { DODGE_EXPORTERS, DODGE_FROM_TILED } from './tiled.ts';
import { DODGE_FIELDS } from './tuning.ts';

export const dodge: Game<DodgeLevel, typeof DODGE_FIELDS, DodgeView, DodgeEvent> = {
  ...rules,
  fields: DODGE_FIELDS,
  levelSchema: DODGE_LEVEL,
  generate: generateDodge,
  simulate: simulateDodge,
  exporters: DODGE_EXPORTERS,
  design: {
    paperFields: ['superSize', 'subSize', 'enemiesPerLevel', 'limitSeconds'],
    strongFields: ['lives', 'superSize', 'subSize', 'loops', 'enemiesPerLevel'],
    tuningSample: { levels: 208, plays: 3 },
    measures: {
      ...MAZE_MEASURES,
      hazards: { label: 'enemies', of: ({ enemies }) => enemies.length },
      turns: { label: 'turns of the proven route', of: ({ solution }) => solution.length },
      waits: { label: 'waits on the proven route', of: ({ solution }) => solution.split('.').length - 1 },
    },
    floorPlan: mazeFloorPlan,
    prove: proveDodge,
    tiled: DODGE_FROM_TILED,
  },
};
