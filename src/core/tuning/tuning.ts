import { check, isRecord, oneOf } from '../check.ts';
import { CONTROLLER_FIELDS } from '../difficulty/tuning.ts';
import { InputError, quote } from '../errors.ts';
import { GAME_IDS, GAMES, type GameId } from '../games/registry.ts';
import { type Fields, PRESETS, type Preset, resolveSection, type Values } from './fields.ts';

export const TUNING_FORMAT = 1;

/** Every field of every section, filled in. */
export type Tuning = { readonly [Id in GameId]: Values<(typeof GAMES)[Id]['fields']> } & {
  readonly controller: Values<typeof CONTROLLER_FIELDS>;
};

export type Section = keyof Tuning;

/** A tuning as people write it, and as a tuning file holds it: a preset, and the fields that differ from it. */
export type PartialTuning = { readonly format?: typeof TUNING_FORMAT; readonly preset?: Preset } & {
  readonly [S in Section]?: Partial<Tuning[S]>;
};

/** The one tuning schema: a section for each game, and one for the controller. */
export const SECTIONS: Readonly<Record<Section, Fields>> = {
  ...(Object.fromEntries(GAME_IDS.map((id): [GameId, Fields] => [id, GAMES[id].fields])) as Record<GameId, Fields>),
  controller: CONTROLLER_FIELDS,
};

/** Checks a partial tuning as a whole and fills it in. An unknown key or a value out of range is named. */
export function resolveTuning(given: unknown = {}): Tuning {
  if (!isRecord(given)) throw new InputError(`a tuning must be an object, but is ${quote(given)}`);
  const { format = TUNING_FORMAT, preset = 'default', ...sections } = given;
  if (format !== TUNING_FORMAT) {
    throw new InputError(`the tuning has format ${quote(format)}, but this version reads format ${TUNING_FORMAT}`);
  }
  const unknown = Object.keys(sections).find((key) => !Object.hasOwn(SECTIONS, key));
  if (unknown !== undefined) {
    throw new InputError(`${unknown} is not a tuning section; the sections are ${Object.keys(SECTIONS).join(', ')}`);
  }
  const base = check(oneOf(PRESETS), preset, 'preset');
  const entries = Object.entries(SECTIONS).map(([name, fields]) => [
    name,
    resolveSection(name, fields, sections[name], base),
  ]);
  return Object.fromEntries(entries) as Tuning;
}

/** One game's tuning as a release would have read it, or nothing if that is no different. */
export function releasedTuning(game: string, given: PartialTuning): PartialTuning | undefined {
  const section = game as Section;
  const own: Readonly<Record<string, unknown>> = given[section] ?? {};
  const today: Readonly<Record<string, unknown>> = resolveTuning(given)[section];
  const changed = Object.entries(SECTIONS[section])
    .filter(([key, { released }]) => released !== undefined && own[key] === undefined && today[key] !== released)
    .map(([key, { released }]) => [key, released]);
  return changed.length > 0 ? { ...given, [section]: { ...own, ...Object.fromEntries(changed) } } : undefined;
}
