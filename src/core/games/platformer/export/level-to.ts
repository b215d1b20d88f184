import * as v from 'valibot';
import { check, wholeBetween } from '../../../check.ts';
import type { ExportOptions, TiledExport, TiledOptions } from '../../../formats/exporters.ts';
import { withImageInside } from '../../../formats/tiled/write.ts';
import { refuseNearMisses } from '../../../near-miss.ts';
import { toFormat3 } from '../stored/convert.ts';
import type { AnyPlatformerLevel } from '../stored/level.ts';
import { PLATFORMER_LEVEL } from '../stored/schema.ts';
import { toSvg } from './svg.ts';
import { toText } from './text.ts';
import { toTiledMap } from './tiled.ts';

export const TILE_PIXELS = wholeBetween(4, 512);

const checked = (level: AnyPlatformerLevel): AnyPlatformerLevel => check(PLATFORMER_LEVEL, level, 'level');

/** The contents of a `.tmj` file, with the tileset's picture inside it. `tile` is the hero's by default, or 16 pixels. */
export function levelToTiled(level: AnyPlatformerLevel, options: TiledOptions = {}): TiledExport['map'] {
  refuseNearMisses(options, ['tile']);
  const tile = check(v.optional(TILE_PIXELS), options?.tile, 'tile');
  return withImageInside(toTiledMap(checked(level), { tile }));
}

/** A character a tile, which `readLevels` reads back. */
export function levelToText(level: AnyPlatformerLevel, { solution = false }: Partial<ExportOptions> = {}): string {
  return toText(toFormat3(checked(level)), { solution });
}

export function levelToSvg(level: AnyPlatformerLevel, { solution = false }: Partial<ExportOptions> = {}): string {
  return toSvg(toFormat3(checked(level)), { solution });
}
