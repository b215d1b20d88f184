import { existsSync } from 'node:fs';
import { extname } from 'node:path';
import type { Command } from 'commander';
import type { GenericSchema } from 'valibot';
import { check, oneOf, typedNumber } from '../core/check.ts';
import { InputError, quote } from '../core/errors.ts';
import { parseJson } from '../core/formats/decode.ts';
import { GAME_IDS, type GameId, gameOf } from '../core/games/registry.ts';
import { PRESETS } from '../core/tuning/fields.ts';
import { resolveTuning, SECTIONS, type Section, type Tuning } from '../core/tuning/tuning.ts';
import { listed } from '../core/wording.ts';
import { readFile } from './files.ts';

/** A parser for a numeric option, whose error names the option and its range. */
export function numberOption(flag: string, schema: GenericSchema<number>): (text: string) => number {
  return (text) => check(schema, typedNumber(text), flag);
}

/** Other programs go by these endings, so a file that has one must hold what it promises. */
const FORMAT_ENDINGS = /^(tm[xj]|ldtk|xml|svg|png|jpe?g|gif|webp|bmp|pdf|html?|csv|xlsx|zip)$/;

/** Gives the path back, unless its ending promises another format than those that can be `written`. */
export function checkEnding(path: string, written: readonly string[]): string {
  const ending = extname(path).slice(1).toLowerCase();
  if (!FORMAT_ENDINGS.test(ending) || written.includes(ending)) return path;
  const endings = written.map((each) => `.${each}`);
  const tiled = ending === 'tmx' && written.includes('tmj') ? '; Tiled opens .tmj, and can save it as .tmx' : '';
  throw new InputError(`${path} asks for ${ending}, but this command writes ${listed(endings, 'or')}${tiled}`);
}

/** A parser for an option that names a file to write. */
export function fileOption(...written: readonly string[]): (path: string) => string {
  return (path) => checkEnding(path, written);
}

export function withWorldOption(command: Command): Command {
  const lists = GAME_IDS.flatMap((id) => (gameOf(id).worlds ? `${id}: ${gameOf(id).worlds?.join(', ')}` : []));
  return command.option('--world <name>', `${lists.join('; ')} (default: the first)`);
}

export function worldFrom({ world }: { readonly world?: string }, game: GameId): string | undefined {
  if (world === undefined) return undefined;
  const { worlds } = gameOf(game);
  if (!worlds) throw new InputError(`--world cannot be used with ${game}, which has no worlds`);
  return check(oneOf(worlds), world, '--world');
}

export interface TuningOptions {
  readonly tuning?: string;
  readonly set?: readonly string[];
}

export function withTuningOptions(command: Command): Command {
  return command
    .option('--tuning <file>', `a tuning file, or a preset: ${PRESETS.join(', ')}`)
    .option(
      '--set <key=value>',
      'one tuning field, such as platformer.w1=0.7 (may be repeated)',
      (setting: string, earlier: string[] = []) => [...earlier, setting],
    );
}

function readTuning(source = 'default'): Tuning {
  if (PRESETS.some((preset) => preset === source)) return resolveTuning({ preset: source });
  if (/^\w+$/.test(source) && !existsSync(source)) {
    throw new InputError(`${source}: there is no such file, and the presets are ${PRESETS.join(', ')}`);
  }
  return readFile(source, ['tuning'], (text) => resolveTuning(parseJson(text)));
}

/** A key without a section belongs to the game at hand, and its case does not matter: `W1` is `platformer.w1`. */
function parseSetting(setting: string, game: GameId): { section: string; key: string; value: unknown } {
  const parts = /^(?:([^.=]+)\.)?([^=]+)=(.*)$/s.exec(setting);
  if (!parts) throw new InputError(`--set must look like KEY=VALUE, but is ${quote(setting)}`);
  const [, section = game, typedKey, text] = parts;
  const fields = Object.hasOwn(SECTIONS, section) ? SECTIONS[section as Section] : {};
  const [key, spec] = Object.entries(fields).find(([name]) => name.toLowerCase() === typedKey.toLowerCase()) ?? [];

  let value: unknown = typedNumber(text);
  if (spec?.kind === 'file') value = readFile(text, ['model'], parseJson);
  if (spec?.kind === 'flag' && (text === 'true' || text === 'false')) value = text === 'true';
  return { section, key: key ?? typedKey, value };
}

export function tuningFrom({ tuning, set = [] }: TuningOptions, game: GameId): Tuning {
  let soFar = readTuning(tuning);
  for (const { section, key, value } of set.map((setting) => parseSetting(setting, game)))
    soFar = resolveTuning({ ...soFar, [section]: { ...soFar[section as Section], [key]: value } });
  return soFar;
}

/** The game's own fields that `--set` names. */
export function fieldsSet({ set = [] }: TuningOptions, game: GameId): string[] {
  return set.map((setting) => parseSetting(setting, game)).flatMap(({ section, key }) => (section === game ? key : []));
}
