import type { Carver } from '../carver.ts';
import { ALL_WALLS } from '../grid.ts';
import { RandomWalk } from '../random-walk.ts';

/** Walks at random, and opens the wall through which it first enters each cell. Every maze is equally likely. */
export const aldousBroder: Carver = (grid, random) => {
  const walk = new RandomWalk(grid, random);
  let cell = random.below(grid.size);
  for (let untouched = grid.size - 1; untouched > 0; ) {
    const next = walk.stepFrom(cell);
    if (grid.walls[next] === ALL_WALLS) {
      grid.open(cell, grid.sideTowards(cell, next));
      untouched--;
    }
    cell = next;
  }
};
