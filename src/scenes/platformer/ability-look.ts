import type { AbilityEvent } from '../../core/games/platformer/abilities/ability.ts';
import type { HeroView } from '../../core/games/platformer/view.ts';
import type { Point } from '../../core/numbers.ts';
import type { Hero } from '../hero.ts';
import type { Tip } from '../presentation.ts';
import type { Sound } from '../sound/synth.ts';
import type { Scene, Sprite } from './props.ts';

/** What the hero wears of an ability. It shows whether the ability is ready, by its shape. */
export interface Gear {
  /** Round the middle of a hero who is one tile wide, and faces right. */
  readonly root: Sprite;
  /** `readiness` eases from 0 to 1. `at` is where the hero is drawn. */
  pose(readiness: number, player: HeroView, at: Point): void;
}

/** How an ability looks and sounds: the export `look` of `abilities/<name>.ts`. Its badge is `abilities/<name>.svg`. */
export interface AbilityLook {
  readonly title: string;
  readonly art: readonly string[];
  /** One line for a player who has it for the first time. */
  readonly tip: Omit<Tip, 'id'>;
  readonly sounds: Partial<Record<AbilityEvent['type'], Sound>>;
  wear(scene: Scene): Gear;
  react(scene: Scene, event: { readonly type: string; readonly at: Point }, hero: Hero): void;
}
