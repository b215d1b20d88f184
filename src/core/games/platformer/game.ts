import type { Game } from '../game.ts';
import { simulatePlayer } from './bot/player.ts';
import { PLATFORMER_DESIGN } from './design.ts';
import { toSvg } from './export/svg.ts';
import { toText } from './export/text.ts';
import { toTiledMap } from './export/tiled.ts';
import { rules } from './game-rules.ts';
import { generateLevel } from './generate.ts';
import type { PlatformerLevel } from './stored/level.ts';
import { PLATFORMER_LEVEL } from './stored/schema.ts';
import { PLATFORMER_FIELDS } from './tuning.ts';
import type { PlatformerEvent, PlatformerView } from './view.ts';

export const platformer: Game<PlatformerLevel, typeof PLATFORMER_FIELDS, PlatformerView, PlatformerEvent> = {
  ...rules,
  fields: PLATFORMER_FIELDS,
  levelSchema: PLATFORMER_LEVEL,
  exporters: { text: toText, svg: toSvg, tiled: toTiledMap },
  generate: generateLevel,
  simulate: simulatePlayer,
  design: PLATFORMER_DESIGN,
};
