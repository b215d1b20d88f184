import type Phaser from 'phaser';
import { isMove, SIDE_OF } from '../core/maze/grid.ts';
import { type Maze, toGrid } from '../core/maze/maze.ts';
import type { Point } from '../core/numbers.ts';

export function centreOf({ x, y }: Point): Point {
  return { x: x + 0.5, y: y + 0.5 };
}

/** The middles of the cells that these inputs walk through. Bumps and other inputs go nowhere. */
export function trailOf(maze: Maze, inputs: string, start = maze.start): Point[] {
  const grid = toGrid(maze);
  const cells = [grid.cellAt(start)];
  for (const input of inputs) {
    const cell = cells[cells.length - 1];
    if (isMove(input) && grid.isOpen(cell, SIDE_OF[input])) cells.push(grid.neighbour(cell, SIDE_OF[input]));
  }
  return cells.map((cell) => centreOf(grid.pointOf(cell)));
}

export function strokeRoute(pen: Phaser.GameObjects.Graphics, points: readonly Point[]): void {
  pen.strokePoints([...points]);
}

/** In a maze, a hit box is a cell. */
export function strokeCells(pen: Phaser.GameObjects.Graphics, cells: readonly Point[]): void {
  for (const { x, y } of cells) pen.strokeRect(x, y, 1, 1);
}
