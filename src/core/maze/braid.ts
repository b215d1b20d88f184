import type { Random } from '../random.ts';
import type { Grid } from './grid.ts';
import { deadEndsOf, isDeadEnd } from './measures.ts';
import { carvedSides, randomSide } from './neighbours.ts';

/** Opens a share of the dead ends into loops. The ends of a maze one cell wide have nowhere to open to. */
export function braid(grid: Grid, share: number, random: Random): void {
  const deadEnds = random.shuffle(deadEndsOf(grid));
  let toOpen = Math.round(share * deadEnds.length);
  for (const cell of deadEnds) {
    if (toOpen <= 0) return;
    const side = isDeadEnd(grid, cell) && randomSide(carvedSides(grid, cell) & grid.walls[cell], random);
    if (!side) continue;
    toOpen -= isDeadEnd(grid, grid.neighbour(cell, side)) ? 2 : 1;
    grid.open(cell, side);
  }
}
