import type { Carver } from '../carver.ts';
import { randomSide, untouchedSides } from '../neighbours.ts';

export const DEFAULT_MIX = 0.5;

const RETIRED = -1;

/**
 * Keeps a list of cells that may still grow, and digs from the newest (a share `mix` of the time) or a random one.
 * A mix of 1 is depth-first, and 0 is close to Prim.
 */
export function growingTree(mix: number): Carver {
  return (grid, random) => {
    const active = new Int32Array(grid.size);
    active[0] = random.below(grid.size);
    let [length, living] = [1, 1];
    while (living > 0) {
      while (active[length - 1] === RETIRED) length--;
      let index = length - 1;
      if (!random.chance(mix)) {
        do index = random.below(length);
        while (active[index] === RETIRED);
      }
      const side = randomSide(untouchedSides(grid, active[index]), random);
      if (side) {
        grid.open(active[index], side);
        active[length++] = grid.neighbour(active[index], side);
        living++;
        continue;
      }
      // Closing each gap at once would keep the order too, but at a cost that grows with the list.
      active[index] = RETIRED;
      if (--living < length / 2) length = closeGaps(active, length);
    }
  };
}

function closeGaps(active: Int32Array, length: number): number {
  let kept = 0;
  for (let index = 0; index < length; index++) {
    if (active[index] !== RETIRED) active[kept++] = active[index];
  }
  return kept;
}
