import type { Carver } from '../carver.ts';
import { SIDES_IN } from '../grid.ts';
import { carvedSides, randomSide, untouchedSides } from '../neighbours.ts';

/** Grows from one cell, each time joining a random cell of its frontier to a random neighbour in the maze. */
export const prim: Carver = (grid, random) => {
  const frontier = new Int32Array(grid.size);
  const isListed = new Uint8Array(grid.size);
  let length = 0;
  const listNeighbours = (cell: number): void => {
    for (const side of SIDES_IN[untouchedSides(grid, cell)]) {
      const neighbour = grid.neighbour(cell, side);
      if (!isListed[neighbour]) frontier[length++] = neighbour;
      isListed[neighbour] = 1;
    }
  };

  const root = random.below(grid.size);
  listNeighbours(root);
  while (length > 0) {
    const index = random.below(length);
    const cell = frontier[index];
    frontier[index] = frontier[--length];
    // Before the first passage, the root looks like any untouched cell.
    grid.open(cell, randomSide(carvedSides(grid, cell), random) ?? grid.sideTowards(cell, root));
    listNeighbours(cell);
  }
};
