import type { Carver } from '../carver.ts';
import { ALL_WALLS, SIDES } from '../grid.ts';

/** Digs from a random cell into untouched neighbours, and backs up when there is none. */
export const depthFirst: Carver = (grid, random) => {
  const stack = [random.below(grid.size)];
  while (stack.length > 0) {
    const cell = stack[stack.length - 1];
    const fresh = SIDES.filter(
      (side) => grid.hasNeighbour(cell, side) && grid.walls[grid.neighbour(cell, side)] === ALL_WALLS,
    );
    if (fresh.length === 0) {
      stack.pop();
      continue;
    }
    const side = random.pick(fresh);
    grid.open(cell, side);
    stack.push(grid.neighbour(cell, side));
  }
};
