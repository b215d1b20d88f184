import type { Random } from '../../random.ts';
import type { Carver } from '../carver.ts';
import { EAST, Grid, SOUTH } from '../grid.ts';
import { depthFirst } from './depth-first.ts';

const SUB_MAZE_SIDE = 4;

/**
 * Saxton-Knight's second stage. Fills `grid` with a depth-first sub-maze for each cell of `superMaze`, and opens one
 * random wall for each of its passages. Where the sizes do not divide, sub-mazes differ by a cell.
 */
export function joinSubMazes(superMaze: Grid, grid: Grid, random: Random): void {
  const columnAt = (x: number): number => Math.floor((x * grid.width) / superMaze.width);
  const rowAt = (y: number): number => Math.floor((y * grid.height) / superMaze.height);
  const boxOf = (superCell: number): { corner: number; width: number; height: number } => {
    const { x, y } = superMaze.pointOf(superCell);
    const corner = rowAt(y) * grid.width + columnAt(x);
    return { corner, width: columnAt(x + 1) - columnAt(x), height: rowAt(y + 1) - rowAt(y) };
  };

  for (let superCell = 0; superCell < superMaze.size; superCell++) {
    const { corner, width, height } = boxOf(superCell);
    const subMaze = new Grid(width, height);
    depthFirst(subMaze, random);
    for (let subCell = 0; subCell < subMaze.size; subCell++) {
      const cell = corner + Math.floor(subCell / width) * grid.width + (subCell % width);
      if (subMaze.isOpen(subCell, EAST)) grid.open(cell, EAST);
      if (subMaze.isOpen(subCell, SOUTH)) grid.open(cell, SOUTH);
    }
  }
  for (let superCell = 0; superCell < superMaze.size; superCell++) {
    const { corner, width, height } = boxOf(superCell);
    if (superMaze.isOpen(superCell, EAST)) grid.open(corner + random.below(height) * grid.width + width - 1, EAST);
    if (superMaze.isOpen(superCell, SOUTH)) grid.open(corner + (height - 1) * grid.width + random.below(width), SOUTH);
  }
}

/** A depth-first maze of small depth-first mazes. */
export const hierarchical: Carver = (grid, random) => {
  const superMaze = new Grid(Math.ceil(grid.width / SUB_MAZE_SIDE), Math.ceil(grid.height / SUB_MAZE_SIDE));
  depthFirst(superMaze, random);
  joinSubMazes(superMaze, grid, random);
};
