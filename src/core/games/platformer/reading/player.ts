import * as v from 'valibot';
import { check } from '../../../check.ts';
import { parseJson } from '../../../formats/decode.ts';
import type { Properties } from '../../../formats/layered-map.ts';
import { ABILITY_LIST, type AbilityName } from '../abilities/names.ts';
import { HERO_SPEC, type HeroSpec } from '../physics/hero-spec.ts';
import { toFormat3 } from '../stored/convert.ts';
import type { AnyPlatformerLevel } from '../stored/level.ts';
import { PLATFORMER_LEVEL } from '../stored/schema.ts';

/** Who plays a level. Each overrules what its file says. */
export interface PlayedBy {
  readonly hero?: HeroSpec;
  readonly abilities?: readonly AbilityName[];
}

/** A map of ours holds the hero as JSON, and the abilities with commas between them. */
export function playedBy(asked: PlayedBy, own: Properties = {}): PlayedBy {
  const hero = check(v.optional(HERO_SPEC), asked.hero ?? (own.hero ? parseJson(String(own.hero)) : undefined), 'hero');
  const named = own.abilities === undefined ? undefined : (String(own.abilities).match(/[^\s,]+/g) ?? []);
  const abilities = check(v.optional(ABILITY_LIST), asked.abilities ?? named, 'abilities');
  return { ...(hero && { hero }), ...(abilities && { abilities }) };
}

/** For another hero or other abilities a level needs format 3, and a new proof. */
export function withPlayer(level: AnyPlatformerLevel, player: PlayedBy): AnyPlatformerLevel {
  const own: PlayedBy = toFormat3(level);
  const isSame = Object.entries(player).every(
    ([key, value]) => JSON.stringify(own[key as keyof PlayedBy]) === JSON.stringify(value),
  );
  return isSame ? level : check(PLATFORMER_LEVEL, { ...own, ...player, solution: '' }, 'level');
}
