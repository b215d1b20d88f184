import type { Game } from '../game.ts';
import { simulatePlayer } from './bot/player.ts';
import { PLATFORMER_DESIGN } from './design.ts';
import { toSvg } from './export/svg.ts';
import { toText } from './export/text.ts';
import { toTiledMap } from './export/tiled.ts';
import { rules } from './game-rules.ts';
import { generateWithOptions } from './options.ts';
import { toFormat3 } from './stored/convert.ts';
import type { AnyPlatformerLevel } from './stored/level.ts';
import { PLATFORMER_LEVEL } from './stored/schema.ts';
import { PLATFORMER_FIELDS } from './tuning.ts';
import type { PlatformerEvent, PlatformerView } from './view.ts';

/** It plays any level, and those that it generates have an origin. */
export interface Platformer
  extends Game<AnyPlatformerLevel, typeof PLATFORMER_FIELDS, PlatformerView, PlatformerEvent> {
  readonly generate: typeof generateWithOptions;
}

export const platformer: Platformer = {
  ...rules,
  fields: PLATFORMER_FIELDS,
  levelSchema: PLATFORMER_LEVEL,
  exporters: {
    text: (level, options) => toText(toFormat3(level), options),
    svg: (level, options) => toSvg(toFormat3(level), options),
    tiled: toTiledMap,
  },
  generate: generateWithOptions,
  simulate: (level, ...rest) => simulatePlayer(toFormat3(level), ...rest),
  design: PLATFORMER_DESIGN,
};
