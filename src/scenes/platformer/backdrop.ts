import type Phaser from 'phaser';
import { lerp, type Point } from '../../core/numbers.ts';
import { channelsOf, mix } from '../../core/palette.ts';
import { Random } from '../../core/random.ts';
import type { GameScene } from '../game-scene.ts';
import { reducedMotion } from '../motion.ts';
import { type Daylight, withAlpha } from './daylight.ts';
import { DEPTH, prop, type Sprite, token } from './props.ts';

/** Pictures that repeat along a layer, about `spacing` tiles apart, with their feet at a share of the window's height. */
interface Row {
  readonly art: readonly string[];
  readonly spacing: number;
  readonly feet: readonly [number, number];
  readonly scale: readonly [number, number];
  /** How much of it the haze hides. */
  readonly haze: number;
  /** Tiles a second. */
  readonly wind?: number;
}

/** From far to near. `pace` is the share of the camera's motion that a layer shows. */
const LAYERS: readonly { readonly pace: number; readonly rows: readonly Row[] }[] = [
  {
    pace: 0.06,
    rows: [
      { art: ['cloud'], spacing: 9, feet: [0.12, 0.45], scale: [0.4, 0.7], haze: 0.45, wind: 0.06 },
      { art: ['peaks'], spacing: 12, feet: [0.8, 0.84], scale: [0.7, 1.05], haze: 0.74 },
      { art: ['bank'], spacing: 6, feet: [0.85, 0.85], scale: [0.66, 0.8], haze: 0.55 },
    ],
  },
  {
    pace: 0.17,
    rows: [
      { art: ['mill-isle', 'balloon', 'falls-isle'], spacing: 10, feet: [0.36, 0.68], scale: [0.5, 0.72], haze: 0.66 },
      { art: ['bank'], spacing: 7.5, feet: [0.95, 0.95], scale: [0.8, 0.95], haze: 0.28, wind: 0.05 },
    ],
  },
  {
    pace: 0.36,
    rows: [
      { art: ['cloud'], spacing: 21, feet: [0.15, 0.6], scale: [0.8, 1], haze: 0.1, wind: 0.2 },
      { art: ['bank'], spacing: 9, feet: [1.08, 1.08], scale: [0.95, 1.1], haze: 0, wind: 0.14 },
    ],
  },
];

/** Half the width of the widest picture: it leaves the window before it comes round again. */
const OVERHANG = 8;
/** Layers follow a climb less than a run, so that the horizon stays in the window. */
const CLIMB_PACE = 0.45;
const STARS = 46;

interface Drifter extends Point {
  readonly sprite: Sprite;
  readonly span: number;
  readonly pace: number;
  readonly wind: number;
}

/** The sky and three layers of parallax. Positions in it are measured from the window's corner. */
export class Backdrop {
  private readonly root: Sprite;
  private readonly drifters: Drifter[] = [];
  /** The solid cloud beneath each bank, down to the next bank. */
  private readonly floors: { image: Phaser.GameObjects.Image; y: number; pace: number }[] = [];
  private readonly random: Random;

  constructor(
    private readonly scene: GameScene,
    private readonly daylight: Daylight,
    /** The height of the camera at which the layers lie as `LAYERS` says. */
    private readonly restY: number,
  ) {
    this.random = new Random(scene.level.seed);
    this.root = scene.add.container().setDepth(DEPTH.sky);
    this.addSky();
    for (const { pace, rows } of LAYERS) for (const row of rows) this.addRow(row, pace);
  }

  draw(camera: Point): void {
    const { visible, age } = this.scene;
    const motion = reducedMotion.value ? 0 : 1;
    const climb = motion * CLIMB_PACE * (this.restY - camera.y);
    this.root.setPosition(visible.x, visible.y);
    for (const { sprite, x, y, span, pace, wind } of this.drifters) {
      const along = x - motion * (camera.x * pace + age * wind);
      sprite.setPosition(along - span * Math.floor(along / span) - OVERHANG, y + climb * pace);
    }
    for (const { image, y, pace } of this.floors) image.setY(y + climb * pace);
  }

  /** A column of colours, stretched over the window and a tile beyond it for the shake. */
  private addFill(colours: readonly string[], height: number): Phaser.GameObjects.Image {
    const painter = (pen: CanvasRenderingContext2D): void => {
      const gradient = pen.createLinearGradient(0, 0, 0, 4);
      for (const [at, colour] of colours.entries()) gradient.addColorStop(at / colours.length, colour);
      Object.assign(pen, { fillStyle: gradient }).fillRect(-1, -1, 3, 6);
    };
    const image = this.scene.paint({ x: 0, y: 0, width: 0.1, height: 4 }, painter, { name: `fill ${colours}` });
    this.root.add(image.setPosition(-1, -1).setDisplaySize(this.scene.visible.width + 2, height + 2));
    return image;
  }

  private addSky(): void {
    const { scene, random, root } = this;
    const { zenith, middle, horizon, sun, time } = this.daylight;
    const { width, height } = scene.visible;
    this.addFill([zenith, middle, horizon], height);

    for (let star = 0; time > 0.75 && star < STARS; star++) {
      const down = random.next();
      const sparkle = token(scene, 'sparkle', random.next() * width, down * height * 0.36);
      root.add(sparkle.setScale(0.2 + 0.35 * random.next()).setAlpha((1 - down) * 4 * (time - 0.75)));
    }

    const painter = (pen: CanvasRenderingContext2D): void => {
      for (const [radius, alpha] of [
        [4, 0.1],
        [2.9, 0.14],
        [2, 0.22],
        [1.3, 1],
      ]) {
        pen.beginPath();
        pen.arc(0, 0, radius * 0.99, 0, 2 * Math.PI);
        Object.assign(pen, { fillStyle: withAlpha(sun, alpha) }).fill();
      }
    };
    const disc = scene.paint({ x: -4, y: -4, width: 8, height: 8 }, painter, { name: `sun ${sun}` });
    const elevation = Math.sin(Math.PI * lerp(0.15, 0.98, time));
    root.add(scene.add.container(width * lerp(0.25, 0.76, time), height * (0.52 - 0.36 * elevation), [disc]));
  }

  private addRow({ art, spacing, feet, scale, haze, wind = 0 }: Row, pace: number): void {
    const { scene, random, daylight } = this;
    const { width, height } = scene.visible;
    const isBank = art[0] === 'bank';
    const tint =
      isBank || art[0] === 'cloud' ? mix(daylight.cloud, daylight.haze, haze) : withAlpha(daylight.haze, haze);
    const count = art.length * Math.ceil((width + 2 * OVERHANG) / spacing / art.length);
    for (let index = 0; index < count; index++) {
      const size = lerp(...scale, random.next());
      const sprite = prop(scene, art[index % art.length], tint).setScale(size);
      const x = (index + (isBank ? 0.1 : 0.5) * random.next()) * spacing;
      this.drifters.push({ sprite, x, y: height * lerp(...feet, random.next()), span: count * spacing, pace, wind });
      this.root.add(sprite);
    }
    if (!isBank) return;
    const onWhite = mix('#ffffffff', withAlpha(tint, 1), channelsOf(tint)[3] / 255);
    this.floors.push({ image: this.addFill([onWhite], height * 0.15), y: height * feet[0] - 0.1, pace });
  }
}
