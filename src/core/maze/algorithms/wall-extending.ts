import type { Carver } from '../carver.ts';
import { SIDES, type Side } from '../grid.ts';
import { buildWallFrom, facesOuterWall, polesOf } from '../poles.ts';

const BARE = 0;

/**
 * Fujihira et al.'s extending method. From each bare pole, in random order, a wall grows at random until it meets an
 * older one. It never touches itself, and backs up when it has curled into a corner.
 */
export const wallExtending: Carver = (grid, random) => {
  grid.openAll();
  /** For each pole, the first pole of the wall that reached it. */
  const wallOf = new Int32Array(grid.size);
  const trail = new Int32Array(grid.size);
  const choices: Side[] = [...SIDES];

  for (const first of random.shuffle(polesOf(grid))) {
    if (wallOf[first] !== BARE) continue;
    let depth = 0;
    for (let pole = first; ; ) {
      wallOf[pole] = first;
      let count = 0;
      for (const side of SIDES) {
        if (facesOuterWall(grid, pole, side) || wallOf[grid.neighbour(pole, side)] !== first) choices[count++] = side;
      }
      if (count === 0) {
        pole = trail[--depth];
        continue;
      }
      const side = choices[random.below(count)];
      buildWallFrom(grid, pole, side);
      if (facesOuterWall(grid, pole, side) || wallOf[grid.neighbour(pole, side)] !== BARE) break;
      trail[depth++] = pole;
      pole = grid.neighbour(pole, side);
    }
  }
};
