import type Phaser from 'phaser';
import { clamp, lerp, type Point } from '../../core/numbers.ts';
import { Random } from '../../core/random.ts';
import { reducedMotion } from '../motion.ts';
import { DEPTH, type Pen, type Scene, type Sprite, sizeOf, tinted } from './props.ts';
import type { Layer } from './world-look.ts';

type Range = readonly [least: number, most: number];

/** Pictures that repeat across the window, about `spacing` tiles apart. */
export interface Row {
  readonly art: readonly string[];
  /** The share of the camera's motion that it shows. */
  readonly pace: number;
  readonly spacing: number;
  /** Where their feet are, as a share of the window's height. */
  readonly feet: Range;
  readonly scale: Range;
  /** Their scale is a share of the window's height too, and not of their own size. */
  readonly isTall?: boolean;
  /** The haze over them. */
  readonly tint?: string;
  readonly alpha?: number;
  /** In tiles a second, to the left. */
  readonly wind?: number;
  /** In tiles a second. What leaves at the bottom comes back at the top, however far the camera climbs. */
  readonly fall?: number;
  /** The colour that goes on below their feet. */
  readonly ground?: string;
}

/** Rows that stay in the window follow a climb less than a run, and only so far. */
const CLIMB = { pace: 0.45, tiles: 14 };

interface Drifter extends Point {
  readonly sprite: Phaser.GameObjects.Image;
  readonly row: Row;
  readonly span: Point;
  /** How far outside the window it comes round again. */
  readonly overhang: number;
}

const wrap = (value: number, span: number): number => value - span * Math.floor(value / span);

/** A sky, and rows of parallax before it, from far to near. Positions in it are measured from the window's corner. */
export class Backdrop implements Layer {
  readonly width: number;
  readonly height: number;
  readonly random: Random;
  private readonly root: Sprite;
  private readonly drifters: Drifter[] = [];
  private readonly grounds: { image: Phaser.GameObjects.Image; y: number; pace: number }[] = [];
  /** The height of the camera at which each row lies where it says. */
  private readonly restY: number;

  constructor(
    private readonly scene: Scene,
    sky: readonly string[],
  ) {
    const { zones, start, goal, seed } = scene.level;
    ({ width: this.width, height: this.height } = scene.visible);
    this.random = new Random(seed);
    const rows = zones?.map(({ floor }) => Math.min(...floor)) ?? [start.y + 1, goal.y + 1];
    this.restY = rows.reduce((sum, row) => sum + row, 0) / rows.length;
    this.root = scene.add.container().setDepth(DEPTH.sky);
    this.addFill(sky, this.height);
  }

  /** Something that keeps its place in the window. */
  add(object: Sprite | Phaser.GameObjects.Image): void {
    this.root.add(object);
  }

  addRows(rows: readonly Row[]): this {
    for (const row of rows) this.addRow(row);
    return this;
  }

  draw(camera: Point): void {
    const { visible, age } = this.scene;
    const motion = reducedMotion.value ? 0 : 1;
    const climb = motion * CLIMB.pace * clamp(this.restY - camera.y, -CLIMB.tiles, CLIMB.tiles);
    this.root.setPosition(visible.x, visible.y).setScale(visible.width / this.width);
    for (const { sprite, x, y, span, overhang, row } of this.drifters) {
      const { pace, wind = 0, fall } = row;
      sprite.setX(wrap(x - motion * (camera.x * pace + age * wind), span.x) - overhang);
      sprite.setY(fall === undefined ? y + climb * pace : wrap(y + motion * (age * fall - camera.y * pace), span.y));
    }
    for (const { image, y, pace } of this.grounds) image.setY(y + climb * pace);
  }

  /** A column of colours, stretched over the window and a tile beyond it for the shake. */
  private addFill(colours: readonly string[], height: number): Phaser.GameObjects.Image {
    const painter = (pen: Pen): void => {
      const gradient = pen.createLinearGradient(0, 0, 0, 4);
      for (const [at, colour] of colours.entries()) gradient.addColorStop(at / colours.length, colour);
      Object.assign(pen, { fillStyle: gradient }).fillRect(-1, -1, 3, 6);
    };
    const image = this.scene.paint({ x: 0, y: 0, width: 0.1, height: 4 }, painter, { name: `fill ${colours}` });
    this.root.add(image.setPosition(-1, -1).setDisplaySize(this.width + 2, height + 2));
    return image;
  }

  private addRow(row: Row): void {
    const { scene, random, width, height } = this;
    const { art, pace, spacing, feet, scale, isTall, tint, alpha = 1, ground } = row;
    const unitOf = (name: string): number => (isTall ? height / sizeOf(name).height : 1);
    const most = (side: 'width' | 'height'): number =>
      scale[1] * Math.max(...art.map((name) => unitOf(name) * sizeOf(name)[side]));
    const overhang = most('width') / 2 + 1;
    const count = art.length * Math.ceil((width + 2 * overhang) / spacing / art.length);
    const span = { x: count * spacing, y: height + most('height') };
    for (let index = 0; index < count; index++) {
      const name = art[index % art.length];
      const sprite = tinted(scene, name, tint, Math.min(1, scale[1] * unitOf(name)));
      const size = unitOf(name) * lerp(...scale, random.next());
      sprite.setScale(size * sprite.scaleX, size * sprite.scaleY).setAlpha(alpha);
      const x = (index + (ground ? 0.1 : 0.5) * random.next()) * spacing;
      this.drifters.push({ sprite, row, span, overhang, x, y: height * lerp(...feet, random.next()) });
      this.root.add(sprite);
    }
    if (ground) this.grounds.push({ image: this.addFill([ground], height * 0.3), y: height * feet[0] - 0.1, pace });
  }
}
