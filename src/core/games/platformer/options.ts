import * as v from 'valibot';
import { check, listOf, oneOf } from '../../check.ts';
import type { By } from '../game.ts';
import { BY } from '../level.ts';
import { ABILITY_LIST, type AbilityName, settingOf } from './abilities/names.ts';
import { generateLevel, type PlatformerRequest } from './generate.ts';
import { generateByPlay } from './measure/by-play.ts';
import { HERO_SPEC, type HeroSpec } from './physics/hero-spec.ts';
import { PIECE_KINDS, type PieceKind } from './pieces/registry.ts';
import type { PlatformerLevel } from './stored/level.ts';

/** What a level may be asked for with, besides what every game takes. */
export interface PlatformerOptions {
  /** `'play'` asks for the difficulty that `measureLevel` gives. The default is `'formula'`. */
  readonly by?: By;
  /** Takes the place of the tuning's `hero`. */
  readonly hero?: HeroSpec;
  /** The level is built round these, and needs each. They take the place of the tuning's `abilities`. */
  readonly abilities?: readonly AbilityName[];
  /** The only kinds of piece that may appear. With none, the level is terrain alone. */
  readonly pieces?: readonly PieceKind[];
}

export const PLATFORMER_OPTIONS = v.object({
  by: v.optional(oneOf(BY)),
  hero: v.optional(HERO_SPEC),
  abilities: v.optional(ABILITY_LIST),
  pieces: v.optional(listOf(oneOf(PIECE_KINDS), 0, 100)),
});

/** Checks a request's own options, and makes its level. The hero and the abilities go in the tuning, which links and recordings carry. */
export function generateWithOptions({ options = {}, tuning, ...given }: PlatformerRequest): PlatformerLevel {
  const { hero = tuning.hero, abilities, ...others } = check(PLATFORMER_OPTIONS, options, '');
  const own = { hero, abilities: abilities ? settingOf(abilities) : tuning.abilities };
  const request = { ...given, ...others, tuning: { ...tuning, ...own } };
  return request.by === 'play' ? generateByPlay(request, generateLevel) : generateLevel(request);
}
