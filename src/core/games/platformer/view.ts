import type { Box, Point } from '../../numbers.ts';
import type { View } from '../round.ts';
import type { AbilityEvent } from './abilities/ability.ts';
import type { AbilityName } from './abilities/names.ts';
import type { Shown } from './pieces/piece.ts';
import type { AnyPieceEvent, AnyShown, HazardKind } from './pieces/registry.ts';

/** `x` and `y` are the middle of the body, and `box` is its hit box. */
export interface HeroView extends Point {
  readonly box: Box;
  /** In tiles a second. */
  readonly vx: number;
  readonly vy: number;
  readonly facing: 1 | -1;
  /** `hurt` lasts from a hit or a fall until the return to the last checkpoint. */
  readonly pose: 'idle' | 'run' | 'jump' | 'fall' | 'slide' | 'dash' | 'hurt';
  /** The zone that the hero stands in, or stood in last: in a generated level, its area. Without zones it is 0. */
  readonly area: number;
}

export interface AbilityView {
  readonly name: AbilityName;
  /** `spent` lasts until the hero lands or takes a crystal. */
  readonly state: 'unfound' | 'ready' | 'spent';
}

/** What the pieces put in one of a view's lists. Each piece's file describes its own entry. */
type Entry<List extends keyof Shown, Each = AnyShown> = Each extends unknown
  ? List extends keyof Each
    ? NonNullable<Each[List]>
    : never
  : never;

export type EnemyView = Entry<'enemies'>;
export type ShotView = Entry<'shots'>;
export type PlatformView = Entry<'platforms'>;
export type PieceView = Entry<'pieces'>;

export interface PlatformerView extends View {
  readonly tick: number;
  readonly player: HeroView;
  /** In the level's order. Beaten ones keep their place. */
  readonly enemies: readonly EnemyView[];
  readonly shots: readonly ShotView[];
  readonly platforms: readonly PlatformView[];
  /** Every other piece, in the same order. A level that has none has no such list. */
  readonly pieces?: readonly PieceView[];
  /** A level that has none has no such list. */
  readonly abilities?: readonly AbilityView[];
  readonly hearts: number;
  /** The number taken. */
  readonly coins: number;
  /** For each of the level's coins, whether it is still there. */
  readonly coinsLeft: readonly boolean[];
  /** The place to which a hit returns the hero, and its zone. */
  readonly checkpoint: Point & { readonly area: number };
}

export type Harm = HazardKind | 'shot' | 'fall';

/** `at` is where it happened. Pieces are heard only near the hero. */
export type PlatformerEvent =
  | AnyPieceEvent
  | AbilityEvent
  | ({ readonly at: Point } & (
      | { readonly type: 'bump' | 'respawn' | 'checkpoint' | 'won' | 'lost' }
      | { readonly type: 'land'; readonly speed: number }
      | { readonly type: 'coin'; readonly coin: number }
      | { readonly type: 'hit'; readonly by: Harm }
    ));
