import { EAST, type Grid, NORTH, type Side, SOUTH, WEST } from './grid.ts';

/*
 * A pole stands where four cells meet, and goes by the number of the cell to its south-east. So the cells of the
 * top row and the left column name no pole, and the pole on some side of a pole is that cell's neighbour.
 */

/** The cell that has the wall running from `pole` towards `side`, as its west or its north wall. */
function cellBeside(grid: Grid, pole: number, side: Side): number {
  return side === NORTH || side === WEST ? grid.neighbour(pole, side) : pole;
}

function sideBeside(side: Side): Side {
  return side === NORTH || side === SOUTH ? WEST : NORTH;
}

export function hasWallFrom(grid: Grid, pole: number, side: Side): boolean {
  return !grid.isOpen(cellBeside(grid, pole, side), sideBeside(side));
}

export function buildWallFrom(grid: Grid, pole: number, side: Side): void {
  grid.close(cellBeside(grid, pole, side), sideBeside(side));
}

/** Whether a wall from `pole` towards `side` ends at the outer wall. */
export function facesOuterWall(grid: Grid, pole: number, side: Side): boolean {
  if (side === EAST || side === SOUTH) return !grid.hasNeighbour(pole, side);
  return !grid.hasNeighbour(grid.neighbour(pole, side), side);
}

/** Row by row from the top left. */
export function polesOf({ width, height }: Grid): Int32Array {
  const poles = new Int32Array((width - 1) * (height - 1));
  for (let y = 1, count = 0; y < height; y++) {
    for (let x = 1; x < width; x++) poles[count++] = y * width + x;
  }
  return poles;
}
