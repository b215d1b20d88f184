import type Phaser from 'phaser';
import type { Box } from '../../core/numbers.ts';
import { pictureOf } from '../art.ts';
import type { GameScene } from '../game-scene.ts';

export type Sprite = Phaser.GameObjects.Container;

/** What lies in front of what. */
export const DEPTH = {
  sky: -9,
  arcade: -5,
  tree: -4,
  plant: -3,
  sign: -2,
  island: -1,
  platform: 1,
  coin: 2,
  enemy: 3,
  hero: 4,
};

/** The platformer's art is drawn at this many pixels to a tile. */
const ART_PIXELS = 100;

/** Lays a colour over all that has been painted in `box`, and over nothing else. */
export function wash(pen: CanvasRenderingContext2D, { x, y, width, height }: Box, colour: string): void {
  Object.assign(pen, { globalCompositeOperation: 'source-atop', fillStyle: colour }).fillRect(x, y, width, height);
}

/** A picture at its own size, that stands on its position, so that it sways and squashes about its foot. */
export function prop(scene: GameScene, name: string, tint = '#00000000'): Sprite {
  const picture = pictureOf(`platformer/${name}`);
  const [width, height] = [picture.naturalWidth / ART_PIXELS, picture.naturalHeight / ART_PIXELS];
  const box = { x: -width / 2, y: -height, width, height };
  const painter = (pen: CanvasRenderingContext2D): void => {
    pen.drawImage(picture, box.x, box.y, width, height);
    wash(pen, box, tint);
  };
  return scene.add.container(0, 0, [scene.paint(box, painter, { name: `platformer/${name} ${tint}` })]);
}

/** A picture at its own size, that turns about its middle. */
export function token(scene: GameScene, name: string, x = 0, y = 0): Sprite {
  const art = `platformer/${name}`;
  return scene.sprite(art, pictureOf(art).naturalWidth / ART_PIXELS, x, y);
}

/** Whether any of the columns from `left` to `right` is within `margin` of what the canvas shows. */
export function isNear({ x, width }: Box, left: number, right: number, margin: number): boolean {
  return right > x - margin && left < x + width + margin;
}
