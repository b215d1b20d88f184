import type { Carver } from '../carver.ts';
import { ALL_WALLS, EAST, NORTH, SIDES_IN, type Side, SOUTH, WEST } from '../grid.ts';

/** A multiple of 1, 2, 3 and 4, so that one roll chooses fairly among any number of sides. */
const FACES = 12;
/** A draw costs as much as the rest of a step, so each is cut into six rolls: 12⁶ outcomes. */
const ROLLS_PER_DRAW = 6;
const OUTCOMES_PER_DRAW = 2_985_984;

/** The side that each roll chooses, for each set of sides. */
const CHOSEN = Uint8Array.from(
  SIDES_IN.flatMap((sides) => Array.from({ length: FACES }, (_, roll) => sides[roll % sides.length])),
);

/** Asking for memory is much of the cost of a small maze, so small mazes share one stack. */
const smallForks = new Int32Array(4096);

/** Digs from a random cell into untouched neighbours. When there is none, it backs up to the last cell that had more. */
export const depthFirst: Carver = (grid, random) => {
  const { width, size } = grid;
  // For each cell, the headings on which a dig may still enter it, `width` places on. With a closed row above and
  // below, and no entry from around the side, no step has to ask where the edge is.
  const entries = new Uint8Array(size + 2 * width).fill(ALL_WALLS, width, width + size);
  for (let first = width; first <= size; first += width) {
    entries[first] &= ~EAST;
    entries[first + width - 1] &= ~WEST;
  }
  const forks = size <= smallForks.length ? smallForks : new Int32Array(size);
  let depth = 0;
  let rolls = 0;
  let rollsLeft = 0;

  let cell = random.below(size) | 0;
  entries[cell + width] = 0;
  for (let untouched = size - 1; untouched > 0; ) {
    const at = cell + width;
    const fresh =
      (entries[at - width] & NORTH) |
      (entries[at + 1] & EAST) |
      (entries[at + width] & SOUTH) |
      (entries[at - 1] & WEST);
    if (fresh === 0) {
      cell = forks[--depth];
      continue;
    }
    if (rollsLeft-- === 0) {
      rolls = random.below(OUTCOMES_PER_DRAW) | 0;
      rollsLeft = ROLLS_PER_DRAW - 1;
    }
    const side = CHOSEN[fresh * FACES + (rolls % FACES)] as Side;
    rolls = (rolls / FACES) | 0;
    forks[depth] = cell;
    // The cell stays on the stack only if it has another side to try, which is when this difference is negative.
    depth += (side - fresh) >>> 31;
    grid.open(cell, side);
    cell = grid.neighbour(cell, side);
    entries[cell + width] = 0;
    untouched--;
  }
};
