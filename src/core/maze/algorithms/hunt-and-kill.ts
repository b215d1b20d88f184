import type { Carver } from '../carver.ts';
import { ALL_WALLS } from '../grid.ts';
import { carvedSides, randomSide, untouchedSides } from '../neighbours.ts';

/**
 * Digs at random until it is stuck, then hunts row by row for an untouched cell beside the maze and digs on from there.
 * It starts at the top left. The first untouched cell then always lies beside the maze, so all the hunts together
 * pass over the grid once.
 */
export const huntAndKill: Carver = (grid, random) => {
  for (let found = 0; found < grid.size; found++) {
    if (grid.walls[found] !== ALL_WALLS) continue;
    const joint = randomSide(carvedSides(grid, found), random);
    if (joint) grid.open(found, joint);
    for (let cell = found; ; ) {
      const side = randomSide(untouchedSides(grid, cell), random);
      if (!side) break;
      grid.open(cell, side);
      cell = grid.neighbour(cell, side);
    }
  }
};
