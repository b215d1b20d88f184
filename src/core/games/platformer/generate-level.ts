import * as v from 'valibot';
import { check, oneOf } from '../../check.ts';
import { DIFFICULTY, SEED } from '../../schemas.ts';
import { PRESETS, type Preset, resolveSection } from '../../tuning/fields.ts';
import { generateWithOptions, PLATFORMER_OPTIONS, type PlatformerOptions } from './options.ts';
import { type PlatformerLevel, WORLD_NAMES, type WorldName } from './stored/level.ts';
import { PLATFORMER_FIELDS, type PlatformerTuning } from './tuning.ts';

export interface LevelOptions extends PlatformerOptions {
  readonly seed: string | number;
  /** From 0 to 1. The default is 0.5. */
  readonly difficulty?: number;
  readonly world?: WorldName;
  /** As a tuning file holds it. Only its preset and its `platformer` section apply. */
  readonly tuning?: { readonly preset?: Preset; readonly platformer?: Partial<PlatformerTuning> };
}

const OPTIONS = v.strictObject({
  seed: SEED,
  difficulty: v.optional(DIFFICULTY, 0.5),
  world: v.optional(oneOf(WORLD_NAMES)),
  tuning: v.optional(v.object({ preset: v.optional(oneOf(PRESETS)), platformer: v.optional(v.unknown()) }), {}),
  ...PLATFORMER_OPTIONS.entries,
});

/** A proven level: the one that `generate('platformer', options)` gives, without the other games. */
export function generateLevel(options: LevelOptions): PlatformerLevel {
  const { seed, difficulty, world, tuning: given } = check(OPTIONS, options ?? {}, '');
  const tuning = resolveSection('platformer', PLATFORMER_FIELDS, given.platformer, given.preset);
  return generateWithOptions({ seed, difficulty, world, tuning, options });
}
