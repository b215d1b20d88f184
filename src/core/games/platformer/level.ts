import type { Point } from '../../numbers.ts';
import type { AbilityName } from './abilities/names.ts';
import type { HeroSpec } from './physics/hero-spec.ts';
import type { LevelPiece } from './pieces/registry.ts';
import type { Rules } from './tuning.ts';

/** The tile in which the hero comes back after a harm, once they have passed it. */
export interface Checkpoint extends Point {
  /** The way that they then face: 1, or none, is to the right. */
  readonly heading?: 1 | -1;
  /** With this it is taken by standing anywhere in that zone, and not by passing it. */
  readonly zone?: number;
}

/** A numbered stretch of ground. A view says which one the hero stands in, and the camera looks along its heading. */
export interface Zone {
  readonly x: number;
  /** For each of its columns, the row of the ground. */
  readonly floor: readonly number[];
  readonly heading?: 1 | -1;
}

/** A post whose foot is at `x`, `y`, with an arrow towards each of its `ways`. It only helps the eye. */
export interface Signpost extends Point {
  readonly heading: 1 | -1;
  readonly ways: readonly (Point & { readonly reward?: 'coin' | 'key' })[];
}

/** All that is played, whatever made it. `start`, `goal` and `coins` name tiles, whose middles lie half a tile further. */
export interface PlayableLevel {
  /** One string a row, in the characters of `TILE`. */
  readonly tiles: readonly string[];
  readonly pieces: readonly LevelPiece[];
  readonly checkpoints: readonly Checkpoint[];
  readonly coins: readonly Point[];
  readonly start: Point;
  readonly goal: Point;
  readonly rules: Rules;
  /** Somebody's own hero. With one, the physics in `rules` do not apply. */
  readonly hero?: HeroSpec;
  /** What the hero can do besides running and jumping: from the start, or once they take its `pickup`. */
  readonly abilities?: readonly AbilityName[];
  readonly signposts?: readonly Signpost[];
  /** The hero starts in the first. A level needs none. */
  readonly zones?: readonly Zone[];
  /** It is a row of zones under the open sky, and is played by the conventions of format 1. */
  readonly oneRow?: boolean;
}
