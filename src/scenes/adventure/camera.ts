import type { Maze } from '../../core/maze/maze.ts';
import { type Box, clamp, type Point } from '../../core/numbers.ts';
import type { GameScene } from '../game-scene.ts';

/** A cell has this many CSS pixels, unless the window's shorter side would then show too few or too many cells. */
const CELLS_IN_VIEW = { least: 7.2, most: 8.4, pixels: 64 };
/** The camera follows this far behind, in seconds and at most in cells. */
const LAG = { seconds: 0.16, cells: 1.5 };
/** The most that it shows beyond the outer wall, which leaves room for the map. */
const MARGIN_CELLS = 2.8;
const MAP_GAP_PIXELS = 4;
/** The monster and the hero, which may stand under a card. */
const HERO_ROWS = 2;

/** Follows the hero closely enough to make out a monster's parts. */
export class Camera {
  /** Half of the safe area, in cells. */
  private readonly half: Point;
  private at?: Point;

  constructor(
    private readonly scene: GameScene,
    private readonly maze: Maze,
  ) {
    const { safeArea, pixelRatio } = scene.staging;
    const side = Math.min(safeArea.width, safeArea.height);
    scene.setZoom(side / clamp(side / pixelRatio / CELLS_IN_VIEW.pixels, CELLS_IN_VIEW.least, CELLS_IN_VIEW.most));
    this.half = { x: safeArea.width / scene.zoom / 2, y: safeArea.height / scene.zoom / 2 };
  }

  /** On a small screen it moves off the hero, so that all of `card` shows, clear of the HUD's map. */
  follow(hero: Point, seconds: number, card?: Box): void {
    const along = (axis: 'x' | 'y', size: 'width' | 'height'): number => {
      const half = this.half[axis];
      const inset = Math.min(this.maze[size] / 2, half - MARGIN_CELLS);
      const aim = clamp(hero[axis], inset, this.maze[size] - inset);
      return card ? clamp(aim, card[axis] + card[size] - half, card[axis] + half) : aim;
    };
    const free = { x: along('x', 'width'), y: along('y', 'height') };
    const aim = card ? clearOfMap(free, card, this.mapCorner(), this.half) : free;
    const lag = Math.exp(-seconds / LAG.seconds);
    const eased = (axis: 'x' | 'y'): number =>
      aim[axis] + clamp(((this.at?.[axis] ?? aim[axis]) - aim[axis]) * lag, -LAG.cells, LAG.cells);
    this.at = { x: eased('x'), y: eased('y') };
    this.scene.lookAt(this.at.x, this.at.y);
  }

  /** The map's lower left corner, in cells from the middle of the safe area. */
  private mapCorner(): Point {
    const [map, safe] = ['.adventure-map', '#clear'].map((part) =>
      document.querySelector(part)?.getBoundingClientRect(),
    );
    if (!map || !safe) return { x: Infinity, y: -Infinity };
    const pixel = this.scene.staging.pixelRatio / this.scene.zoom;
    return {
      x: (map.left - MAP_GAP_PIXELS - safe.x - safe.width / 2) * pixel,
      y: (map.bottom + MAP_GAP_PIXELS - safe.y - safe.height / 2) * pixel,
    };
  }
}

/** Moves an aim the shorter way that puts the card left of the map's corner, or below it. */
function clearOfMap(aim: Point, card: Box, corner: Point, half: Point): Point {
  const across = card.x + card.width - aim.x - corner.x;
  const down = corner.y - (card.y - aim.y);
  if (across <= 0 || down <= 0) return aim;
  const fitsBeside = card.width <= corner.x + half.x;
  const fitsBelow = card.height + HERO_ROWS <= half.y - corner.y;
  return fitsBeside && (across < down || !fitsBelow) ? { ...aim, x: aim.x + across } : { ...aim, y: aim.y - down };
}
