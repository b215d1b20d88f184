import type { Carver } from '../carver.ts';
import { EAST, NORTH } from '../grid.ts';

/** Cuts each row into runs of random length, and opens each run to the north once. The top row is one run. */
export const sidewinder: Carver = (grid, random) => {
  for (let cell = 0, runStart = 0; cell < grid.size; cell++) {
    const hasNorth = grid.hasNeighbour(cell, NORTH);
    if (grid.hasNeighbour(cell, EAST) && (!hasNorth || random.chance(0.5))) {
      grid.open(cell, EAST);
      continue;
    }
    if (hasNorth) grid.open(random.between(runStart, cell), NORTH);
    runStart = cell + 1;
  }
};
