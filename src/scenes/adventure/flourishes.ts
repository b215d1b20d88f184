import type Phaser from 'phaser';
import { ITEMS, type Item } from '../../core/adventure/hero.ts';
import { lerp, type Point } from '../../core/numbers.ts';
import { PALETTE } from '../../core/palette.ts';
import type { GameScene } from '../game-scene.ts';
import { COLOURS } from './looks.ts';

export const FLOURISH_ART = ['slash', 'spark', 'ring', ...Object.keys(ITEMS)];

/** The monster's answer is shown, and heard, this long after the blow. */
export const ANSWER_SECONDS = 0.13;

/** Words on a plate of their own, so that they can be read over floor, wall and mist alike. */
function tag(scene: GameScene, text: string, colour: string, size: number): Phaser.GameObjects.Container {
  const width = size * (0.52 * text.length + 0.7);
  const box = { x: -width / 2, y: -size * 0.62, width, height: size * 1.24 };
  const plate = scene.paint(
    box,
    (pen) => {
      pen.fillStyle = colour;
      pen.roundRect(box.x, box.y, box.width, box.height, size * 0.62);
      pen.fill();
    },
    { name: `tag ${colour}` },
  );
  return scene.add.container(0, 0, [plate, scene.label(text, size, '#fff')]);
}

export function announce(scene: GameScene, at: Point, text: string, colour: string, delay = 0, size = 0.3): void {
  const words = tag(scene, text, colour, size);
  const seconds = 0.6 + 0.05 * text.length;
  scene.effects.animate(words, delay + seconds, (progress) => {
    const done = Math.max(0, (progress * (delay + seconds) - delay) / seconds);
    words.setPosition(at.x, at.y - 0.15 - 0.4 * Math.sqrt(done));
    words.setScale(Math.min(1, done * 10)).setAlpha(1 - done ** 6);
  });
}

export function ripple(scene: GameScene, at: Point, width: number): void {
  const ring = scene.sprite('adventure/ring', width, at.x, at.y);
  scene.effects.animate(ring, 0.45, (done) => ring.setScale(0.2 + 0.8 * Math.sqrt(done)).setAlpha(1 - done));
}

export function slash(scene: GameScene, at: Point, resisted: boolean): void {
  const cut = scene.sprite('adventure/slash', resisted ? 0.7 : 1.1, at.x, at.y);
  scene.effects.animate(cut, 0.2, (done) => cut.setRotation(done * 0.7 - 0.3).setAlpha(1 - done * done));
  const colours = resisted ? ['#fff', PALETTE.coin] : [PALETTE.ink, '#4a2b52'];
  scene.effects.burst(at, { colours, count: 8, size: 0.12, gravity: 5 });
}

export function bolt(scene: GameScene, from: Point, to: Point, resisted: boolean): void {
  const ball = scene.add.container(0, 0, [
    scene.effects.dot(COLOURS.magic, 0.55),
    scene.sprite('adventure/spark', 0.8),
  ]);
  scene.effects.animate(ball, 0.32, (done) => {
    const flown = Math.min(1, done * 3);
    ball.setPosition(lerp(from.x, to.x, flown), lerp(from.y, to.y, flown)).setRotation(done * 5);
    ball.setScale(0.5 + done * (resisted ? 0.4 : 1.5)).setAlpha(1 - done ** 3);
  });
  ripple(scene, to, resisted ? 1.2 : 2);
  scene.effects.burst(to, {
    colours: [COLOURS.magic, COLOURS.paleMagic, '#fff'],
    count: resisted ? 6 : 15,
    size: 0.16,
  });
}

export function raiseItem(scene: GameScene, at: Point, item: Item, gain: number): void {
  const picture = scene.sprite(`adventure/${item}`, 0.62);
  const words = tag(scene, `+${gain} ${ITEMS[item]}`, PALETTE.ink, 0.26).setY(0.48);
  const prize = scene.add.container(at.x, 0, [scene.sprite('adventure/wisp', 1.6), picture, words]);
  scene.effects.animate(prize, 1.3, (done) => {
    const risen = 1 - (1 - Math.min(1, done * 4)) ** 3;
    prize.setY(at.y - 1.1 * risen).setScale(0.4 + 0.6 * risen);
    prize.setAlpha(1 - done ** 8);
  });
  scene.effects.burst(at, { colours: [PALETTE.coin, '#fff7d6'], size: 0.14, gravity: 4 });
}
