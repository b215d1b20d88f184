import * as v from 'valibot';
import { listOf, oneOf } from '../../../check.ts';

/** The abilities that a level may give its hero, in the order that a player meets them. */
export const ABILITY_NAMES = ['double-jump', 'dash', 'wall-jump'] as const;

export type AbilityName = (typeof ABILITY_NAMES)[number];

/** Each once, and in that order. */
export const ABILITY_LIST: v.GenericSchema<unknown, AbilityName[]> = v.pipe(
  listOf(oneOf(ABILITY_NAMES), 0, 20),
  v.transform((names) => ABILITY_NAMES.filter((name) => names.includes(name))),
);

/** Some abilities as the tuning holds them: `none`, or their names with commas between. */
export function settingOf(names: readonly AbilityName[]): string {
  return ABILITY_NAMES.filter((name) => names.includes(name)).join() || 'none';
}

export function abilitiesIn(setting: string): AbilityName[] {
  return ABILITY_NAMES.filter((name) => setting.includes(name));
}

export const ABILITY_SETTINGS = [0, 1, 2, 4, 3, 5, 6, 7].map((bits) =>
  settingOf(ABILITY_NAMES.filter((_, at) => bits & (1 << at))),
);

/** A setting, from its names in any order, as text or as a list. */
export const ABILITY_SETTING: v.GenericSchema<unknown, string> = v.pipe(
  v.unknown(),
  v.transform((given) => (given === 'none' ? [] : typeof given === 'string' ? given.split(/\s*,\s*/) : given)),
  ABILITY_LIST,
  v.transform((names) => settingOf(names as AbilityName[])),
);
