import type { Random } from '../random.ts';
import { ALL_WALLS, EAST, type Grid, NORTH, SIDES_IN, type Side, SOUTH, WEST } from './grid.ts';

/** The sides of `cell` that have a neighbour, as in a wall digit. */
function innerSides({ width, size }: Grid, cell: number): number {
  const x = cell % width;
  return (
    (cell >= width ? NORTH : 0) | (x < width - 1 ? EAST : 0) | (cell < size - width ? SOUTH : 0) | (x > 0 ? WEST : 0)
  );
}

/** The sides on which the neighbour still has all its walls, as in a wall digit. */
export function untouchedSides(grid: Grid, cell: number): number {
  const { width, walls } = grid;
  const inner = innerSides(grid, cell);
  return (
    (inner & NORTH && walls[cell - width] === ALL_WALLS ? NORTH : 0) |
    (inner & EAST && walls[cell + 1] === ALL_WALLS ? EAST : 0) |
    (inner & SOUTH && walls[cell + width] === ALL_WALLS ? SOUTH : 0) |
    (inner & WEST && walls[cell - 1] === ALL_WALLS ? WEST : 0)
  );
}

/** The sides on which the neighbour has an opening, as in a wall digit. */
export function carvedSides(grid: Grid, cell: number): number {
  return innerSides(grid, cell) & ~untouchedSides(grid, cell);
}

/** One of the sides in a wall digit, or nothing if it has none. */
export function randomSide(sides: number, random: Random): Side | undefined {
  return sides === 0 ? undefined : random.pick(SIDES_IN[sides]);
}
