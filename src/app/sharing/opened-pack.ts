import type { Pack } from '../../core/games/platformer/sharing/pack.ts';
import type { Home } from '../screens.ts';

/** What the `pack` home shows. */
export interface OpenedPack extends Pack {
  /** Where Back leads. */
  readonly from: Home;
  /** Whether each level's run races the player. */
  readonly races: boolean;
}
