import type Phaser from 'phaser';
import type { AnyPlatformerLevel, Format3Level } from '../../core/games/platformer/stored/level.ts';
import type { PlatformerView } from '../../core/games/platformer/view.ts';
import type { Box, Point } from '../../core/numbers.ts';
import { mix } from '../../core/palette.ts';
import { pictureOf } from '../art.ts';
import type { GameScene } from '../game-scene.ts';

export type Scene = GameScene<AnyPlatformerLevel, PlatformerView> & { readonly level: Format3Level };
export type Sprite = Phaser.GameObjects.Container;
export type Pen = CanvasRenderingContext2D;

/** What lies in front of what. */
export const DEPTH = {
  sky: -9,
  backWall: -5,
  tree: -4,
  plant: -3,
  sign: -2,
  ground: -1,
  platform: 1,
  coin: 2,
  enemy: 3,
  hero: 4,
};

/** The colour of all that hurts. Its shape says so too: it is only ever on spikes and warnings. */
export const DANGER = '#e0399b';

/** The platformer's art is drawn at this many pixels to a tile. */
const ART_PIXELS = 100;

export function withAlpha(colour: string, alpha: number): string {
  const solid = colour.slice(0, 7);
  return mix(`${solid}00`, `${solid}ff`, alpha);
}

/** In tiles. Names are those of the files under `art/platformer/`. */
export function sizeOf(name: string): { width: number; height: number } {
  const { naturalWidth, naturalHeight } = pictureOf(`platformer/${name}`);
  return { width: naturalWidth / ART_PIXELS, height: naturalHeight / ART_PIXELS };
}

export function drawArt(pen: Pen, name: string, { x, y, width, height }: Box): void {
  pen.drawImage(pictureOf(`platformer/${name}`), x, y, width, height);
}

/** Lays a colour over all that has been painted in `box`, and over nothing else. */
export function wash(pen: Pen, { x, y, width, height }: Box, colour: string): void {
  Object.assign(pen, { globalCompositeOperation: 'source-atop', fillStyle: colour }).fillRect(x, y, width, height);
}

/** A pool of light that fades to nothing at `radius`. */
export function drawGlow(pen: Pen, { x, y }: Point, radius: number, colour: string): void {
  const light = pen.createRadialGradient(x, y, 0, x, y, radius);
  light.addColorStop(0, colour);
  light.addColorStop(0.45, mix(colour, withAlpha(colour, 0), 0.6));
  light.addColorStop(1, withAlpha(colour, 0));
  Object.assign(pen, { fillStyle: light }).fillRect(x - radius, y - radius, 2 * radius, 2 * radius);
}

export function glow(scene: GameScene, colour: string, radius: number, x = 0, y = 0): Sprite {
  const box = { x: -radius, y: -radius, width: 2 * radius, height: 2 * radius };
  const painter = (pen: Pen): void => drawGlow(pen, { x: 0, y: 0 }, radius, colour);
  return scene.add.container(x, y, [scene.paint(box, painter, { name: `glow ${colour}`, detail: 0.5 })]);
}

/** A picture that stands on its position, with a colour laid over it. Cheaper than a `prop`, but its scale is not 1. */
export function tinted(scene: GameScene, name: string, tint = '#00000000', detail = 1): Phaser.GameObjects.Image {
  const box = { x: 0, y: 0, ...sizeOf(name) };
  const painter = (pen: Pen): void => {
    drawArt(pen, name, box);
    wash(pen, box, tint);
  };
  return scene.paint(box, painter, { name: `platformer/${name} ${tint}`, detail }).setOrigin(0.5, 1);
}

/** A picture at its own size, that stands on its position, so that it sways and squashes about its foot. */
export function prop(scene: GameScene, name: string, tint?: string): Sprite {
  return scene.add.container(0, 0, [tinted(scene, name, tint)]);
}

/** A picture at its own size, that turns about its middle. */
export function token(scene: GameScene, name: string, x = 0, y = 0): Sprite {
  return scene.sprite(`platformer/${name}`, sizeOf(name).width, x, y);
}

/** A picture repeated down `box`, as one image. */
export function stack(scene: GameScene, name: string, box: Box): Phaser.GameObjects.Image {
  const { height } = sizeOf(name);
  const painter = (pen: Pen): void => {
    // Each reaches a little into the next, or a hairline would show between them.
    for (let y = 0; y < box.height; y += height) drawArt(pen, name, { ...box, y: box.y + y, height: height + 0.02 });
  };
  return scene.paint(box, painter, { name: `stack of ${name}` });
}

/** Whether two boxes overlap, or would if one were larger by `margin` on every side. */
export function isNear(a: Box, b: Box, margin: number): boolean {
  const isAcross = b.x + b.width > a.x - margin && b.x < a.x + a.width + margin;
  return isAcross && b.y + b.height > a.y - margin && b.y < a.y + a.height + margin;
}

export function squash(sprite: Sprite, amount: number): Sprite {
  return sprite.setScale(1 + amount, 1 - amount);
}

export function tremble(age: number, size: number): number {
  return size * Math.sin(age * 55);
}
