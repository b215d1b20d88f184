import { signal } from '@preact/signals';
import type { HardSpot } from '../core/games/design.ts';

/** What the designer's overlay can switch. */
export class DebugSwitches {
  readonly open = signal(false);
  readonly route = signal(false);
  readonly hitBoxes = signal(false);
  readonly hardSpots = signal(true);
  /** The hard spots that the scene marks, which the overlay has measured. */
  readonly marks = signal<readonly HardSpot[]>([]);
  /** Stops the round with no pause screen. */
  readonly frozen = signal(false);
  readonly timeScale = signal(1);
  /** Takes the controller's place. */
  readonly difficulty = signal<number | undefined>(undefined);

  /** For when the overlay closes, so that nothing stays on unseen. */
  reset(): void {
    this.frozen.value = this.route.value = this.hitBoxes.value = false;
    this.timeScale.value = 1;
    this.difficulty.value = undefined;
  }
}
