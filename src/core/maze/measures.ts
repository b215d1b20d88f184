import type { Grid } from './grid.ts';
import { distancesFrom, UNREACHABLE } from './paths.ts';

export function isDeadEnd(grid: Grid, cell: number): boolean {
  return grid.exits(cell).length === 1;
}

export function deadEndsOf(grid: Grid): number[] {
  const deadEnds: number[] = [];
  for (let cell = 0; cell < grid.size; cell++) if (isDeadEnd(grid, cell)) deadEnds.push(cell);
  return deadEnds;
}

/** Whether there is exactly one way between any two floor cells. `from` is one of them, and the rest are rock. */
export function isPerfect(grid: Grid, from = 0, floorCells = grid.size): boolean {
  let exits = 0;
  for (let cell = 0; cell < grid.size; cell++) exits += grid.exits(cell).length;
  if (exits / 2 !== floorCells - 1) return false;
  return distancesFrom(grid, from).reduce((count, moves) => count + Number(moves !== UNREACHABLE), 0) === floorCells;
}
