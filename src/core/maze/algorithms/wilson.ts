import type { Carver } from '../carver.ts';
import { RandomWalk } from '../random-walk.ts';

const IN_MAZE = -1;

/**
 * From each cell outside the maze, walks at random until it meets the maze, and opens that walk without its loops.
 * Every maze is equally likely. Remembering only the last way out of each cell is what erases the loops.
 */
export const wilson: Carver = (grid, random) => {
  const walk = new RandomWalk(grid, random);
  const leftFor = new Int32Array(grid.size);
  // Any root gives the same odds, and the walks find the middle soonest.
  leftFor[grid.cellAt({ x: grid.width >> 1, y: grid.height >> 1 })] = IN_MAZE;

  for (let first = 0; first < grid.size; first++) {
    for (let cell = first; leftFor[cell] !== IN_MAZE; cell = leftFor[cell]) leftFor[cell] = walk.stepFrom(cell);
    for (let cell = first; leftFor[cell] !== IN_MAZE; ) {
      const next = leftFor[cell];
      grid.open(cell, grid.sideTowards(cell, next));
      leftFor[cell] = IN_MAZE;
      cell = next;
    }
  }
};
