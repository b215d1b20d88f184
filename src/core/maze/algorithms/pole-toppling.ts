import type { Carver } from '../carver.ts';
import { EAST, SIDES, type Side, SOUTH, WEST } from '../grid.ts';
import { buildWallFrom, hasWallFrom, polesOf } from '../poles.ts';

const NOT_NORTH: readonly Side[] = [EAST, SOUTH, WEST];

/**
 * Fujihira et al.'s toppling method. Each pole falls into a wall where there is none yet. Only the top row may fall
 * north: a lower pole that did so could close a ring.
 */
export const poleToppling: Carver = (grid, random) => {
  grid.openAll();
  for (const pole of polesOf(grid)) {
    const sides = pole < 2 * grid.width ? SIDES : NOT_NORTH;
    let side = random.pick(sides);
    while (hasWallFrom(grid, pole, side)) side = random.pick(sides);
    buildWallFrom(grid, pole, side);
  }
};
