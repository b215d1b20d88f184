import { statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { FileLevel } from '../core/design/prove.ts';
import { describeNoRoute } from '../core/design/wording.ts';
import type { Level } from '../core/games/level.ts';
import type { ReadOptions } from '../core/games/platformer/reading/read-levels.ts';
import { aboutFile, nameOfFile, readBytes } from './files.ts';
import { fieldsSet, type TuningOptions, tuningFrom } from './options.ts';

export type LevelFileOptions = TuningOptions & Omit<ReadOptions, 'files'>;

export interface NamedLevel extends FileLevel {
  /** The file, and which of its levels this is if it has several. */
  readonly name: string;
  readonly number?: number;
}

export const LEVEL_FILES =
  'a Tiled map (.tmx, .tmj), an LDtk project, a level as text or JSON, a level link, a pack, or - for standard input';

/** Whether any option is given that only a Platformer level can take. */
export function asksForLevel({ hero, abilities, legend }: LevelFileOptions): boolean {
  return (hero ?? abilities ?? legend) !== undefined;
}

/** The levels in a file that has been read. What it refers to is read from beside it, and errors name the level. */
export async function levelsOf(file: string, text: string, options: LevelFileOptions): Promise<NamedLevel[]> {
  const { levelsInFile } = await import('../core/design/prove.ts');
  const { hero, abilities, legend } = options;
  const files = (referred: string): Uint8Array | undefined => {
    // A map that has been moved often has its tilesets beside it, and no longer where it says.
    const paths = [referred, referred.replace(/^.*[/\\]/, '')].map((each) =>
      resolve(dirname(file), each.replaceAll('\\', '/')),
    );
    const path = paths.find((each) => !each.includes('\0') && statSync(each, { throwIfNoEntry: false })?.isFile());
    return path === undefined ? undefined : readBytes(path, (bytes) => bytes);
  };
  const levels = aboutFile(file, () =>
    levelsInFile(text, {
      ...{ hero, abilities, legend, files },
      tuningFor: (game) => tuningFrom(options, game),
      imposedOn: (game) => fieldsSet(options, game),
    }),
  );
  return levels.map(({ title, read, prove }, index) => {
    const number = levels.length > 1 ? index + 1 : undefined;
    const name = number ? `${nameOfFile(file)} (${title ?? number})` : nameOfFile(file);
    return { name, number, title, read: () => aboutFile(name, read), prove: () => aboutFile(name, prove) };
  });
}

/** A level with a solution, which it is given if it has none and one is found. What there is to say goes to standard error. */
export function playable({ name, read, prove }: NamedLevel): { level: Level; isProven: boolean } {
  const level = read();
  if (level.solution !== '') return { level, isProven: true };
  const proof = prove();
  for (const note of [...proof.notes, ...('noRoute' in proof ? [describeNoRoute(proof.noRoute)] : [])])
    console.error(`${name}: ${note}`);
  return 'level' in proof ? { level: proof.level, isProven: true } : { level, isProven: false };
}
