import type { Point } from '../../core/numbers.ts';
import type { Tune } from '../sound/tunes.ts';
import type { Scene } from './props.ts';
import type { Scenery } from './terrain/scenery.ts';

/** A part of the scene that is drawn anew each frame, for the camera's place. */
export interface Layer {
  draw(camera: Point): void;
}

/** How a world looks and sounds: the export `world` of `worlds/<name>/world.ts`, fetched only for its levels. */
export interface WorldLook {
  readonly title: string;
  /** The files under `art/platformer/` that its backdrop and terrain draw. */
  readonly art: readonly string[];
  readonly tune: Tune;
  /** The goal in one sentence, if there is more to it than the flag. */
  readonly goal?: string;
  /** A pale light behind each enemy, for a world in which ink would be lost. */
  readonly halo?: string;
  /** Of words in the scene. */
  readonly textColour: string;
  createBackdrop(scene: Scene): Layer;
  createTerrain(scene: Scene): Scenery;
}
