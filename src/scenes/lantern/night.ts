import type Phaser from 'phaser';
import type { Maze } from '../../core/maze/maze.ts';
import { type Box, clamp, type Point } from '../../core/numbers.ts';
import { pictureOf } from '../art.ts';
import { luckAt } from '../brushes.ts';
import type { GameScene } from '../game-scene.ts';
import { centreOf } from '../maze-drawing.ts';
import { reducedMotion } from '../motion.ts';
import { BATCH, DEPTH, type Piece, Scenery } from './scenery.ts';

export const NIGHT_ART = ['pool', 'sprig', 'shade', 'firefly', 'pointer'];

/** The colour of the rim of `pool.svg`. */
const NIGHT_COLOUR = 0x10122a;

/** The light fades out over this many cells beyond the view, so that the view's last cell can still be made out. */
export const PENUMBRA = 0.9;

const FAR = 1000;

/** The narrow view: a pool of light in the dark, in which only the maze's outline and some fireflies show. */
export class Night {
  private readonly dark: Phaser.GameObjects.Container;
  private readonly shades: Scenery;
  private readonly pointer: Piece;

  constructor(
    private readonly scene: GameScene,
    private readonly maze: Maze,
    private readonly radius: number,
  ) {
    const box = { x: -radius, y: -radius, width: 2 * radius, height: 2 * radius };
    const pool = scene.paint(
      box,
      (pen) => pen.drawImage(pictureOf('lantern/pool'), box.x, box.y, box.width, box.height),
      {
        name: 'lantern pool',
        detail: 0.5,
      },
    );
    const offset = FAR + 0.985 * radius;
    const curtains = [
      [offset, 0],
      [-offset, 0],
      [0, offset],
      [0, -offset],
    ].map(([x, y]) => scene.add.rectangle(x, y, 2 * FAR, 2 * FAR, NIGHT_COLOUR));
    this.dark = scene.add.container(0, 0, [pool, ...curtains]).setDepth(DEPTH.night);
    this.shades = new Scenery((x, y) => this.shadesAt(x, y));
    this.pointer = scene.still('lantern/pointer', radius * 0.075).setDepth(DEPTH.hero);
  }

  /** Moves the light, at a share of its usual radius. Gives the box that it reaches. */
  shine(at: Point, strength: number): Box {
    const { scene } = this;
    const radius = this.radius * strength;
    this.dark.setPosition(at.x, at.y).setScale(strength);
    this.shades.cover(scene.visible);
    this.shades.forEach((piece) => {
      const beyond = Math.hypot(piece.x - at.x, piece.y - at.y) - radius;
      piece.setAlpha(clamp(beyond + 0.7, 0, 1));
      if (piece.name === 'firefly' && !reducedMotion.value) {
        const phase = scene.age * 0.8 + piece.x * 2.1 + piece.y * 1.3;
        piece.setRotation(phase).setAlpha(piece.alpha * (0.55 + 0.45 * Math.sin(phase * 1.7)));
      }
    });

    const goal = centreOf(this.maze.goal);
    const angle = Math.atan2(goal.y - at.y, goal.x - at.x);
    this.pointer
      .setPosition(at.x + 0.88 * radius * Math.cos(angle), at.y + 0.88 * radius * Math.sin(angle))
      .setRotation(angle)
      .setAlpha(clamp(Math.hypot(goal.x - at.x, goal.y - at.y) - radius, 0, 1))
      .setVisible(scene.view.status === 'playing');
    return { x: at.x - radius, y: at.y - radius, width: 2 * radius, height: 2 * radius };
  }

  private shadesAt(x: number, y: number): Piece[] {
    const { scene } = this;
    const { width, height } = this.maze;
    const pieces: Piece[] = [];
    if (x >= 0 && x < width && (y === 0 || y === height)) pieces.push(scene.still('lantern/shade', 1.5, x + 0.5, y));
    if (y >= 0 && y < height && (x === 0 || x === width)) {
      pieces.push(scene.still('lantern/shade', 1.5, x, y + 0.5).setAngle(90));
    }
    const luck = luckAt(x, y, 5);
    const spot = [x + luckAt(x, y, 6), y + luckAt(x, y, 7)] as const;
    if (luck < 0.16) pieces.push(scene.still('lantern/sprig', 1.1, ...spot));
    // A firefly hangs off its origin, so turning it flies it in a circle.
    if (luck > 0.95)
      pieces.push(
        scene
          .still('lantern/firefly', 0.45, ...spot)
          .setOrigin(-0.17, 0.5)
          .setName('firefly'),
      );
    return pieces.map((piece) => piece.setDepth(DEPTH.shades + piece.displayWidth * BATCH));
  }
}
