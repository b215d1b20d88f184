import { EAST, Grid, SOUTH } from '../../../src/core/maze/grid.ts';
import { toMaze } from '../../../src/core/maze/maze.ts';

/** A maze drawn in tiles, with `S` at the start and `E` at the goal. */
export function drawn(picture: string) {
  const rows = picture.trim().split(/\n\s*/);
  const grid = new Grid((rows[0].length - 1) / 2, (rows.length - 1) / 2);
  const marks = {};
  for (let cell = 0; cell < grid.size; cell++) {
    const { x, y } = grid.pointOf(cell);
    marks[rows[2 * y + 1][2 * x + 1]] = cell;
    if (rows[2 * y + 1][2 * x + 2] !== '#') grid.open(cell, EAST);
    if (rows[2 * y + 2][2 * x + 1] !== '#') grid.open(cell, SOUTH);
  }
  return toMaze(grid, marks.S, marks.E);
}

/** One branch point, at 2,2. Straight on lies a dead end of 5 cells, up a nook of 1, and down the goal. */
export const ONE_FORK = drawn(`
  #################
  #################
  #################
  ##### ###########
  ##### ###########
  #S              #
  ##### ###########
  ##### ###########
  ##### ###########
  ##### ###########
  ##### ###########
  #####        E###
  #################
`);

export function openField(width: number, height: number) {
  const grid = new Grid(width, height);
  for (let cell = 0; cell < grid.size; cell++) {
    for (const side of [EAST, SOUTH] as const) if (grid.hasNeighbour(cell, side)) grid.open(cell, side);
  }
  return grid;
}
