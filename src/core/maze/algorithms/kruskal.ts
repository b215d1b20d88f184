import type { Carver } from '../carver.ts';
import { DisjointSets } from '../disjoint-sets.ts';
import { EAST, SOUTH } from '../grid.ts';

/** Takes the walls in random order, and opens each that parts two cells with no way between them yet. */
export const kruskal: Carver = (grid, random) => {
  const regions = new DisjointSets(grid.size);
  /** Twice a cell's number for its east wall, and one more for its south wall. */
  const walls = new Int32Array(2 * grid.size);
  for (let wall = 0; wall < walls.length; wall++) walls[wall] = wall;
  random.shuffle(walls);
  for (let index = 0; index < walls.length; index++) {
    const cell = walls[index] >> 1;
    const side = walls[index] & 1 ? SOUTH : EAST;
    if (grid.hasNeighbour(cell, side) && regions.join(cell, grid.neighbour(cell, side))) grid.open(cell, side);
  }
};
