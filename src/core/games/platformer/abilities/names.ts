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
