import type Phaser from 'phaser';
import type { Box, Point } from '../core/numbers.ts';
import { pictureOf } from './art.ts';
import { Scene } from './phaser.ts';
import type { Painter, Textures } from './textures.ts';

/** What the stage gives a scene. Sizes are in the canvas's own pixels. */
export interface Staging {
  readonly textures: Textures;
  readonly pixelRatio: number;
  /** The part of the canvas that the HUD and the touch controls leave free. */
  readonly safeArea: Box;
}

const LONGEST_WAIT_MS = 50;

function stretch(image: Phaser.GameObjects.Image, { x, y, width, height }: Box): Phaser.GameObjects.Image {
  return image.setPosition(x, y).setDisplaySize(width, height);
}

/**
 * A camera, and the ways to put a picture before it. They are sharp and smooth in both of Phaser's renderers, which
 * tints, shaders and Graphics are not.
 */
export abstract class DrawingScene extends Scene {
  /** For a scene whose zoom changes, or each frame would paint its own textures. */
  protected paintZoom?: number;
  staging!: Staging;
  private focus = { x: 0, y: 0 };
  private readonly screenFills: Phaser.GameObjects.Image[] = [];

  constructor() {
    // Input, time, loading and sound are the page's, so a scene has none of Phaser's plugins for them.
    super({ key: 'round', plugins: [] });
  }

  /** Canvas pixels to a world unit. */
  get zoom(): number {
    return this.cameras.main.zoom;
  }

  /** The part of the world that the whole canvas shows, under the HUD too. */
  get visible(): Box {
    const { safeArea } = this.staging;
    const { zoom, focus } = this;
    const x = focus.x - (safeArea.x + safeArea.width / 2) / zoom;
    const y = focus.y - (safeArea.y + safeArea.height / 2) / zoom;
    return { x, y, width: this.scale.width / zoom, height: this.scale.height / zoom };
  }

  setZoom(pixelsPerUnit: number): void {
    this.cameras.main.setZoom(pixelsPerUnit);
  }

  /** Puts a point of the world in the middle of the safe area. */
  lookAt(x: number, y: number): void {
    this.focus = { x, y };
  }

  /** Shows all of `box`, as large as the safe area allows. */
  fit({ x, y, width, height }: Box): void {
    const { safeArea } = this.staging;
    this.setZoom(Math.min(safeArea.width / width, safeArea.height / height));
    this.lookAt(x + width / 2, y + height / 2);
  }

  /** A picture from `art/`, `width` units wide and centred. Cheaper than a sprite, for what is never scaled. */
  image(name: string, width: number, x = 0, y = 0): Phaser.GameObjects.Image {
    const picture = pictureOf(name);
    const height = (width * picture.naturalHeight) / picture.naturalWidth;
    const image = this.paint({ x: 0, y: 0, width, height }, (pen) => pen.drawImage(picture, 0, 0, width, height), {
      name,
    });
    return image.setOrigin(0.5).setPosition(x, y);
  }

  /** The same in a container, so that a scale of 1 is its own size. */
  sprite(name: string, width: number, x = 0, y = 0): Phaser.GameObjects.Container {
    return this.add.container(x, y, [this.image(name, width)]);
  }

  /**
   * Paints `box` of the world once, with a 2D canvas whose coordinates are the world's. Pictures of the same `name`
   * and size share a texture. Something soft, such as mist or light, can do with a `detail` below 1.
   */
  paint(
    box: Box,
    painter: Painter,
    { name, detail = 1 }: { name?: string; detail?: number } = {},
  ): Phaser.GameObjects.Image {
    const sharpness = (this.paintZoom ?? this.zoom) * detail;
    const key = this.staging.textures.paint(name, box.width, box.height, sharpness, (pen) => {
      pen.translate(-box.x, -box.y);
      painter(pen);
    });
    const image = this.add.image(box.x, box.y, key).setOrigin(0).setDisplaySize(box.width, box.height);
    if (name === undefined) image.once('destroy', () => this.staging.textures.free(key));
    return image;
  }

  /** A flat colour over `box`, or without one over the whole canvas, wherever the camera goes. */
  fill(colour: string, alpha = 1, box?: Box): Phaser.GameObjects.Image {
    const key = this.staging.textures.paint(`fill ${colour}`, 1, 1, 1, (pen) => {
      pen.fillStyle = colour;
      pen.fillRect(0, 0, 1, 1);
    });
    const image = this.add.image(0, 0, key).setOrigin(0).setAlpha(alpha);
    if (!box) this.screenFills.push(image);
    return box ? stretch(image, box) : image;
  }

  /** A line of text, `size` units tall and centred. Best for short words and numbers, as each gets a texture. */
  label(text: string, size: number, colour: string, x = 0, y = 0): Phaser.GameObjects.Container {
    const width = size * 0.7 * (text.length + 1);
    const box = { x: -width / 2, y: -size * 0.7, width, height: size * 1.4 };
    const write: Painter = (pen) => {
      pen.scale(size / 100, size / 100);
      Object.assign(pen, { font: '600 100px "Fredoka Variable", sans-serif', textAlign: 'center', fillStyle: colour });
      pen.fillText(text, 0, 35);
    };
    return this.add.container(x, y, [this.paint(box, write, { name: `label ${colour} ${text}` })]);
  }

  /** Does costly work, such as painting, in the spare time between frames, unless the scene has ended by then. */
  whenIdle(work: () => void): void {
    const run = (): unknown => this.sys.isActive() && work();
    // Safari does not say when it is idle.
    if (typeof requestIdleCallback === 'undefined') setTimeout(run);
    else requestIdleCallback(run, { timeout: LONGEST_WAIT_MS });
  }

  /** Moves the camera to where `lookAt` said, and `shake` beside it. */
  protected aimCamera(shake: Point): void {
    const { x, y, width, height } = this.visible;
    const centre = { x: x + width / 2 + shake.x, y: y + height / 2 + shake.y };
    this.cameras.main.centerOn(centre.x, centre.y);
    for (const image of this.screenFills) {
      stretch(image, { x: centre.x - width, y: centre.y - height, width: 2 * width, height: 2 * height });
    }
  }
}
