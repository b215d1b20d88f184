import type { Carver } from '../carver.ts';
import { NORTH, type Side } from '../grid.ts';

/** A multiple of 1, 2, 3 and 4, so that one roll chooses fairly among any number of sides. */
const FACES = 12;

/** For a set of sides (as in a wall digit) and a roll, the chosen side in quarter turns from north. */
const CHOSEN = Uint8Array.from({ length: 16 * FACES }, (_, index) => {
  const turns = [0, 1, 2, 3].filter((turn) => Math.floor(index / FACES) & (NORTH >> turn));
  return turns[(index % FACES) % turns.length];
});

/**
 * Digs from a random cell into untouched neighbours, and backs up when there is none.
 *
 * Its notes lie in a copy of the grid with a rim around it, so that no step has to ask where the edge is. A note is 0
 * for an untouched cell, and otherwise holds the way back, which makes a stack needless.
 */
export const depthFirst: Carver = (grid, random) => {
  const { width, height } = grid;
  const pitch = width + 1;
  const [rim, root] = [5, 6];
  const notes = new Uint8Array(pitch * (height + 2)).fill(rim);
  for (let y = 1; y <= height; y++) notes.fill(0, y * pitch, y * pitch + width);
  const noteStrides = [-pitch, 1, pitch, -1];
  const cellStrides = [-width, 1, width, -1];

  let cell = random.below(grid.size);
  let at = cell + Math.floor(cell / width) + pitch;
  notes[at] = root;
  for (let untouched = grid.size - 1; untouched > 0; ) {
    // Only 0 − 1 has its sign bit set. Branches here would be guessed wrong half of the time.
    const fresh =
      (((notes[at - pitch] - 1) >>> 31) << 3) |
      (((notes[at + 1] - 1) >>> 31) << 2) |
      (((notes[at + pitch] - 1) >>> 31) << 1) |
      ((notes[at - 1] - 1) >>> 31);
    if (fresh === 0) {
      const cameBy = notes[at] - 1;
      at -= noteStrides[cameBy];
      cell -= cellStrides[cameBy];
      continue;
    }
    const turns = CHOSEN[fresh * FACES + random.below(FACES)];
    grid.open(cell, (NORTH >> turns) as Side);
    at += noteStrides[turns];
    cell += cellStrides[turns];
    notes[at] = turns + 1;
    untouched--;
  }
};
