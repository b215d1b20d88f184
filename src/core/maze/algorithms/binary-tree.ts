import type { Carver } from '../carver.ts';
import { EAST, NORTH } from '../grid.ts';

/** Opens each cell to the north or to the east, so the top row and the right column are corridors. */
export const binaryTree: Carver = (grid, random) => {
  for (let cell = 0; cell < grid.size; cell++) {
    const hasEast = grid.hasNeighbour(cell, EAST);
    if (grid.hasNeighbour(cell, NORTH)) grid.open(cell, hasEast && random.chance(0.5) ? EAST : NORTH);
    else if (hasEast) grid.open(cell, EAST);
  }
};
