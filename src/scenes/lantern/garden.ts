import { ALL_WALLS, type Grid, NORTH, WEST } from '../../core/maze/grid.ts';
import { type Maze, toGrid } from '../../core/maze/maze.ts';
import { luckAt } from '../brushes.ts';
import type { GameScene } from '../game-scene.ts';
import { BATCH, DEPTH, type Piece, Scenery } from './scenery.ts';

const HEDGES = ['across', 'down'].flatMap((run) => [1, 2, 3].map((variant) => `hedge-${run}-${variant}`));
const LITTER = ['pebbles', 'grass', 'pebbles', 'leaves', 'grass', 'pebbles', 'mushrooms'];
export const GARDEN_ART = [...new Set([...HEDGES, ...LITTER, 'bush', 'start'])];

const LAWN_COLOUR = '#1d4340';
const PATH_COLOUR = 0xe2c088;

/** Each picture's width, and how far its middle lies from the corner at which its hedge begins. */
const RUNS = { across: { width: 1.5, dx: 0.5, dy: 0.03 }, down: { width: 0.5, dx: 0, dy: 0.53 } };

function hedge(scene: GameScene, run: keyof typeof RUNS, x: number, y: number, rows: number): Piece {
  const { width, dx, dy } = RUNS[run];
  const luck = luckAt(x, y, width * 2);
  const variant = luck < 0.45 ? 1 : luck < 0.9 ? 2 : 3;
  return scene
    .still(`lantern/hedge-${run}-${variant}`, width, x + dx, y + dy)
    .setDepth(DEPTH.hedges + (y + dy) / (rows + 2) + variant * BATCH);
}

function furnish(scene: GameScene, grid: Grid, x: number, y: number): Piece[] {
  const { width, height } = grid;
  const [inColumns, inRows] = [x >= 0 && x < width, y >= 0 && y < height];
  const walls = inColumns && inRows ? grid.walls[y * width + x] : 0;
  const pieces: Piece[] = [];
  if (walls & NORTH || (inColumns && y === height)) pieces.push(hedge(scene, 'across', x, y, height));
  if (walls & WEST || (inRows && x === width)) pieces.push(hedge(scene, 'down', x, y, height));
  if (walls === ALL_WALLS) pieces.push(hedge(scene, 'across', x, y + 0.5, height));

  const luck = luckAt(x, y, 4);
  const isLawn = !(inColumns && inRows);
  const litter = isLawn ? (luck < 0.07 ? 'bush' : luck < 0.25 && 'grass') : LITTER[Math.floor(luck * 18)];
  const nudge = (draw: number): number => (isLawn ? 0.25 + 0.5 * luckAt(x, y, draw) : 0.5);
  if (litter) {
    const depth = DEPTH.litter + GARDEN_ART.indexOf(litter) * BATCH;
    pieces.push(scene.still(`lantern/${litter}`, 1, x + nudge(8), y + nudge(9)).setDepth(depth));
  }
  return pieces;
}

/** The hedge maze on its lawn, as it would look by day. */
export function plantGarden(scene: GameScene, maze: Maze): Scenery {
  const grid = toGrid(maze);
  scene.cameras.main.setBackgroundColor(LAWN_COLOUR);
  scene.add.rectangle(0, 0, maze.width, maze.height, PATH_COLOUR).setOrigin(0).setDepth(DEPTH.ground);
  scene.still('lantern/start', 1, maze.start.x + 0.5, maze.start.y + 0.5).setDepth(DEPTH.litter + 0.1);
  return new Scenery((x, y) => furnish(scene, grid, x, y));
}
