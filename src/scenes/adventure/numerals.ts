import type Phaser from 'phaser';
import type { GameScene } from '../game-scene.ts';

export const NUMERALS = '0123456789+−';

/** The room that a sign takes, as a share of its size. */
const advanceOf = (sign: string): number => (sign === '1' ? 0.44 : 0.58);

export function widthOf(number: string, size: number): number {
  return [...number].reduce((width, sign) => width + advanceOf(sign) * size, 0);
}

/** A number that starts at `left`, set sign by sign. Numbers change with every blow, and this paints nothing new. */
export function numerals(
  scene: GameScene,
  number: string,
  { size, colour }: { size: number; colour: string },
  left = 0,
  y = 0,
): Phaser.GameObjects.Container[] {
  return [...number].map((sign, place) => {
    const x = left + widthOf(number.slice(0, place), size) + widthOf(sign, size) / 2;
    return scene.label(sign, size, colour, x, y);
  });
}
