import type { Maze } from '../../core/maze/maze.ts';
import { type Box, clamp, type Point } from '../../core/numbers.ts';
import type { GameScene } from '../game-scene.ts';

/** The cells across the shorter side of the window, and the CSS pixels that a cell has between those limits. */
const CELLS_IN_VIEW = { least: 7.2, most: 8.4, pixels: 64 };
/** The camera follows this far behind, in seconds and at most in cells. */
const LAG = { seconds: 0.16, cells: 1.5 };
/** The most that it shows beyond the outer wall, which leaves room for the map. */
const MARGIN_CELLS = 2.8;

/** Follows the hero closely enough to make out a monster's parts. */
export class Camera {
  /** Half of the clear part of the window, in cells. */
  private readonly half: Point;
  private at?: Point;

  constructor(
    private readonly scene: GameScene,
    private readonly maze: Maze,
  ) {
    const { clear, pixelRatio } = scene.staging;
    const side = Math.min(clear.width, clear.height);
    scene.setZoom(side / clamp(side / pixelRatio / CELLS_IN_VIEW.pixels, CELLS_IN_VIEW.least, CELLS_IN_VIEW.most));
    this.half = { x: clear.width / scene.zoom / 2, y: clear.height / scene.zoom / 2 };
  }

  /** On a small screen it leans over, so that all of `card` shows. */
  follow(hero: Point, seconds: number, card?: Box): void {
    const lag = Math.exp(-seconds / LAG.seconds);
    const along = (axis: 'x' | 'y', size: 'width' | 'height'): number => {
      const half = this.half[axis];
      const inset = Math.min(this.maze[size] / 2, half - MARGIN_CELLS);
      let aim = clamp(hero[axis], inset, this.maze[size] - inset);
      if (card) aim = clamp(aim, card[axis] + card[size] - half, card[axis] + half);
      return aim + clamp(((this.at?.[axis] ?? aim) - aim) * lag, -LAG.cells, LAG.cells);
    };
    this.at = { x: along('x', 'width'), y: along('y', 'height') };
    this.scene.lookAt(this.at.x, this.at.y);
  }
}
