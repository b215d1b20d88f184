import type Phaser from 'phaser';
import type { Move } from '../core/maze/grid.ts';
import { ease, type Point } from '../core/numbers.ts';
import type { GameScene } from './game-scene.ts';
import type { Glide } from './glide.ts';

export const HERO_ART = ['hero/body', 'hero/eyes', 'hero/pupils', 'hero/foot', 'hero/shadow', 'hero/rival'];

const BLINK_EVERY_SECONDS = 3.7;
const BLINK_SECONDS = 0.12;
const AUTOPLAY_ALPHA = 0.65;

/** The red hero of all five places: it looks where it goes, blinks, walks, and squashes. */
export class Hero {
  /** Centred on the body. Place this, and add what the hero carries to `figure`. */
  readonly root: Phaser.GameObjects.Container;
  readonly figure: Phaser.GameObjects.Container;
  readonly shadow: Phaser.GameObjects.Container;
  private readonly face: Phaser.GameObjects.Container;
  private readonly pupils: Phaser.GameObjects.Container;
  private readonly feet: readonly Phaser.GameObjects.Container[];
  private gaze = { x: 0, y: 0 };
  private stride = 0;
  private squashed = 0;

  constructor(
    private readonly scene: GameScene,
    private readonly size: number,
    body = 'hero/body',
    /** Its height over its width, which is `size`. The face stays round. */
    private readonly tallness = 1,
  ) {
    this.shadow = scene.sprite('hero/shadow', size, 0, size * 0.47 * tallness);
    this.feet = [-1, 1].map((side) => scene.sprite('hero/foot', size * 0.32, side * size * 0.2));
    this.pupils = scene.sprite('hero/pupils', size);
    this.face = scene.add.container(0, 0, [scene.sprite('hero/eyes', size), this.pupils]);
    const most = Math.max(1, tallness);
    const shape = scene.sprite(body, size * most).setScale(1 / most, tallness / most);
    this.figure = scene.add.container(0, 0, [shape, this.face]);
    this.root = scene.add.container(0, 0, [this.shadow, ...this.feet, this.figure]);
    if (scene.session.autoplay) this.root.setAlpha(AUTOPLAY_ALPHA);
  }

  /** Positive is flat and wide, negative tall and thin. It springs back by itself. */
  squash(amount: number): void {
    this.squashed = amount;
  }

  /** Flattens against the wall that a move has met. */
  bump(move: Move): void {
    this.squash(move === 'N' || move === 'S' ? 0.25 : -0.25);
  }

  animate(seconds: number, looking: Point, walking: boolean): void {
    const { size, gaze, scene, tallness } = this;
    this.gaze = { x: ease(gaze.x, looking.x, 18, seconds), y: ease(gaze.y, looking.y, 18, seconds) };
    this.squashed = ease(this.squashed, 0, 12, seconds);
    this.stride = walking ? this.stride + seconds * 24 : 0;

    const blinking = scene.age % BLINK_EVERY_SECONDS > BLINK_EVERY_SECONDS - BLINK_SECONDS;
    const [faceSize, faceRise] = [Math.min(1, tallness), Math.max(0, tallness - 1) * 0.2];
    this.face.setPosition(gaze.x * size * 0.11, size * (gaze.y * 0.09 * faceSize - faceRise));
    this.face.setScale(faceSize, faceSize * (blinking ? 0.15 : 1));
    this.pupils.setPosition(gaze.x * size * 0.045, gaze.y * size * 0.05);
    const flat = this.squashed + (walking ? 0 : 0.02 * Math.sin(scene.age * 3.5));
    const hop = Math.abs(Math.sin(this.stride)) * 0.07;
    this.figure.setScale(1 + flat, 1 - flat).setY(size * ((flat * tallness) / 2 - hop - 0.03));
    this.feet.forEach((foot, side) => {
      foot.setY(size * (0.47 * tallness - 0.05 - 0.12 * Math.max(0, Math.sin(this.stride + side * Math.PI))));
    });
  }

  /** Stands in the middle of the cell that a glide has reached. */
  walk(glide: Glide, seconds: number): void {
    this.root.setPosition(glide.x + 0.5, glide.y + 0.5);
    this.animate(seconds, glide.heading, glide.moving);
  }
}
