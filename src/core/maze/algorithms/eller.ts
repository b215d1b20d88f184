import type { Carver } from '../carver.ts';
import { DisjointSets } from '../disjoint-sets.ts';
import { EAST, SOUTH } from '../grid.ts';

const JOIN_CHANCE = 0.5;
const DROP_CHANCE = 0.1;
const NONE = -1;

/**
 * Works a row at a time, and remembers only which of its cells are already connected. It joins some neighbours that
 * are not, and carries every set down at least once. The last row joins all that are left.
 */
export const eller: Carver = (grid, random) => {
  const { width, size } = grid;
  const sets = new DisjointSets(width);
  const setOf = new Int32Array(width);
  const waiting = new Int32Array(width);
  const firstDrop = new Int32Array(width);

  for (let row = 0; row < size; row += width) {
    const isLast = row + width === size;
    for (let x = 0; x < width - 1; x++) {
      if ((isLast || random.chance(JOIN_CHANCE)) && sets.join(x, x + 1)) grid.open(row + x, EAST);
    }
    if (isLast) return;

    for (let x = 0; x < width; x++) {
      setOf[x] = sets.rootOf(x);
      waiting[setOf[x]]++;
    }
    sets.separateAll();
    firstDrop.fill(NONE);
    for (let x = 0; x < width; x++) {
      const set = setOf[x];
      // Until a set has dropped, each of its remaining cells is as likely as the others to be the one that must.
      const must = firstDrop[set] === NONE && random.below(waiting[set]) === 0;
      waiting[set]--;
      if (!must && !random.chance(DROP_CHANCE)) continue;
      grid.open(row + x, SOUTH);
      if (firstDrop[set] === NONE) firstDrop[set] = x;
      else sets.join(firstDrop[set], x);
    }
  }
};
