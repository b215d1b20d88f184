import { check, isRecord } from '../../../check.ts';
import { InputError, quote } from '../../../errors.ts';
import { type Contents, documentsIn, type Files, textOf } from '../../../formats/documents.ts';
import type { LayeredMap } from '../../../formats/layered-map.ts';
import { isLdtk, openLdtk } from '../../../formats/ldtk.ts';
import { isTiledMap, openTiledMap } from '../../../formats/tiled/open.ts';
import { refuseNearMisses } from '../../../near-miss.ts';
import type { Point } from '../../../numbers.ts';
import { resolveSection } from '../../../tuning/fields.ts';
import { packIn } from '../sharing/read-pack.ts';
import type { AnyPlatformerLevel } from '../stored/level.ts';
import { PLATFORMER_LEVEL } from '../stored/schema.ts';
import { PLATFORMER_FIELDS, type PlatformerTuning } from '../tuning.ts';
import { buildLevel } from './build-level.ts';
import { checkLegend, type Legend } from './legend.ts';
import { readMap } from './map.ts';
import { type PlayedBy, playedBy, withPlayer } from './player.ts';
import { readText } from './text.ts';

export interface ReadOptions extends PlayedBy {
  /** What characters, classes, names, layers or tile numbers mean, where the file does not say. */
  readonly legend?: Legend;
  /** The files that a map refers to, such as its tileset, by name. */
  readonly files?: Files;
}

/** One level of a file. It is made on demand, so that a fault in one need not hide the others. */
export interface FoundLevel {
  readonly title?: string;
  /** The file's own coordinates of the level's tile 0,0. */
  readonly corner?: Point;
  read(): AnyPlatformerLevel;
}

export function levelsOnMap(map: LayeredMap, options: ReadOptions, tuning: PlatformerTuning): FoundLevel[] {
  const drawn = readMap(map, checkLegend(options.legend));
  return [{ title: drawn.title, corner: drawn.box, read: () => buildLevel(drawn, tuning, options) }];
}

/** The levels in a text, or in one of the documents that a file holds. */
export function levelsIn(document: unknown, options: ReadOptions, tuning: PlatformerTuning): FoundLevel[] {
  const { files = {} } = options;
  const pack = packIn(document);
  if (pack)
    return pack.levels.map(({ level }) => ({ title: level.title, read: () => withPlayer(level, playedBy(options)) }));
  if (typeof document === 'string')
    return readText(document, checkLegend(options.legend)).map((draw) => ({
      read: () => buildLevel(draw(), tuning, options),
    }));
  if (isLdtk(document)) return openLdtk(document, files).flatMap((map) => levelsOnMap(map, options, tuning));
  if (isTiledMap(document)) return levelsOnMap(openTiledMap(document, files), options, tuning);
  if (!isRecord(document) || !('game' in document)) throw new InputError('this is neither a Tiled map nor a level');
  return [
    {
      read: () =>
        withPlayer(check(PLATFORMER_LEVEL, { solution: '', rating: 0, ...document }, 'level'), playedBy(options)),
    },
  ];
}

/** The levels in a Tiled map, an LDtk project, a text, a level link or our JSON. Each says in `assumed` what was taken on trust. */
export function readLevels(contents: Contents, options: ReadOptions = {}): AnyPlatformerLevel[] {
  refuseNearMisses(options, ['hero', 'abilities', 'legend', 'files']);
  const tuning = resolveSection('platformer', PLATFORMER_FIELDS);
  const all = documentsIn(textOf(contents)).flatMap((document) => levelsIn(document, options ?? {}, tuning));
  return all.map(({ title, read }, index) => {
    try {
      return read();
    } catch (error) {
      if (all.length === 1 || !(error instanceof InputError)) throw error;
      throw new InputError(`level ${title ? quote(title) : index + 1}: ${error.message}`);
    }
  });
}
