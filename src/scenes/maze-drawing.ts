import type Phaser from 'phaser';
import { type Maze, toGrid } from '../core/maze/maze.ts';
import { cellsAlong } from '../core/maze/paths.ts';
import type { Point } from '../core/numbers.ts';

export function centreOf({ x, y }: Point): Point {
  return { x: x + 0.5, y: y + 0.5 };
}

/** The middles of the cells that these inputs walk through. */
export function trailOf(maze: Maze, inputs: string): Point[] {
  const grid = toGrid(maze);
  return cellsAlong(grid, grid.cellAt(maze.start), inputs).map((cell) => centreOf(grid.pointOf(cell)));
}

/** In a maze, a hit box is a cell. */
export function strokeCells(pen: Phaser.GameObjects.Graphics, cells: readonly Point[]): void {
  for (const { x, y } of cells) pen.strokeRect(x, y, 1, 1);
}
