import type Phaser from 'phaser';
import { grown } from '../../../core/games/platformer/pieces/contact.ts';
import type { Box } from '../../../core/numbers.ts';
import type { Painter } from '../../textures.ts';
import { isNear, type Scene, type Sprite } from '../props.ts';

/** How near the window a patch is shown, how near it is painted if there is time to spare, and how far it is let go. */
const SHOW_TILES = 1;
const PREPARE_TILES = 9;
const FORGET_TILES = 18;

/** A picture is painted this much larger than it is shown, so that its edge is filtered as its middle is. */
const BLEED = 0.125;
/** On a denser screen a picture is stretched, which keeps the textures within a phone's memory. */
const MOST_PIXELS_A_TILE = 100;

/** A picture of `box` that meets those beside it without a seam. */
export function seamless(scene: Scene, box: Box, painter: Painter): Phaser.GameObjects.Image {
  const whole = grown(box, BLEED);
  const image = scene.paint(whole, painter, { detail: Math.min(1, MOST_PIXELS_A_TILE / scene.zoom) });
  const [across, down] = [image.width / whole.width, image.height / whole.height];
  // A hair more than the box, so that rounding never opens a crack.
  return image.setCrop(BLEED * across, BLEED * down, box.width * across + 0.03, box.height * down + 0.03);
}

/** One object of the scenery, and how it moves with the scene's age, if it does. */
export interface Part {
  readonly object: Phaser.GameObjects.Image | Sprite;
  pose?(age: number): void;
}

/** Scenery that is made and let go together. All of it lies within `box`. */
export interface Patch {
  readonly box: Box;
  /** All that its look depends on, apart from its box. */
  contents(): unknown;
  make(): Part[];
}

/** All that the rules never move. Only what is near the camera exists, so a large level costs no more than a small one. */
export class Scenery {
  private readonly made = new Map<Patch, Part[]>();
  private preparing = false;
  private isGone = false;

  constructor(
    private readonly scene: Scene,
    private readonly patches: readonly Patch[],
  ) {}

  draw(): void {
    const { visible, age } = this.scene;
    for (const patch of this.patches) {
      if (!isNear(visible, patch.box, PREPARE_TILES) || this.made.has(patch)) continue;
      if (isNear(visible, patch.box, SHOW_TILES)) this.make(patch);
      else this.prepare(patch);
    }
    for (const [patch, parts] of this.made) {
      const shown = isNear(visible, patch.box, SHOW_TILES);
      for (const { object, pose } of parts) {
        object.setVisible(shown);
        if (shown) pose?.(age);
      }
      if (isNear(visible, patch.box, FORGET_TILES)) continue;
      for (const { object } of parts) object.destroy();
      this.made.delete(patch);
    }
  }

  /** Ends it, for the scenery of a changed level, which takes over each patch that looks the same. */
  giveWay(next?: Scenery): void {
    const keyOf = ({ box, contents }: Patch): string => JSON.stringify([box, contents()]);
    const byKey = new Map([...this.made.keys()].map((patch) => [keyOf(patch), patch]));
    for (const patch of next?.patches ?? []) {
      const same = isNear(this.scene.visible, patch.box, FORGET_TILES) && byKey.get(keyOf(patch));
      const parts = same && this.made.get(same);
      if (parts && this.made.delete(same)) next?.made.set(patch, parts);
    }
    for (const parts of this.made.values()) for (const { object } of parts) object.destroy();
    this.isGone = true;
  }

  private make(patch: Patch): void {
    if (!this.made.has(patch) && !this.isGone) this.made.set(patch, patch.make());
  }

  /** One patch at a time, so that no frame is late. */
  private prepare(patch: Patch): void {
    if (this.preparing) return;
    this.preparing = true;
    this.scene.whenIdle(() => {
      this.preparing = false;
      this.make(patch);
    });
  }
}
