import { EAST, type Grid, NORTH, type Side, SOUTH, WEST } from '../maze/grid.ts';
import { clamp } from '../numbers.ts';

/** Fujihira et al. count in tiles, walls included, so a move from cell to cell is two steps. */
export const STEPS_PER_MOVE = 2;

const SMALLEST_SIDE_TILES = 17;
const LARGEST_SIDE_TILES = 51;

/**
 * The radius of the narrow view in tiles: its diameter is half the maze's side. It stops growing at the paper's
 * largest maze, which keeps the cost of a look constant, and always reaches two cells ahead.
 */
export function sightIn({ width, height }: Pick<Grid, 'width' | 'height'>): number {
  return clamp(2 * Math.max(width, height) + 1, SMALLEST_SIDE_TILES, LARGEST_SIDE_TILES) / 4;
}

/** A maze to find the way through, and how far one sees in it. Its walls may change between walks. */
export class Course {
  /** The offsets, in cells, of all that lies within the narrow view. */
  readonly circle: { readonly dx: number; readonly dy: number }[] = [];
  /** For each cell: 2 at a goal, 1 where a goal lies within the view, walls or no walls. */
  private readonly goalMarks: Uint8Array;
  private readonly reachSquared: number;
  private readonly cornerToCorner: boolean;

  constructor(
    readonly grid: Grid,
    readonly start: number,
    readonly goals: readonly number[],
    sightTiles = sightIn(grid),
  ) {
    const { width, height, size } = grid;
    const reach = sightTiles / STEPS_PER_MOVE;
    this.reachSquared = reach * reach;
    for (let dy = -Math.floor(reach); dy <= reach; dy++) {
      for (let dx = -Math.floor(reach); dx <= reach; dx++) if (this.reaches(dx, dy)) this.circle.push({ dx, dy });
    }
    this.goalMarks = new Uint8Array(size);
    for (const goal of goals) for (const cell of this.cellsAround(goal)) this.goalMarks[cell] = 1;
    for (const goal of goals) this.goalMarks[goal] = 2;
    const corners = [0, width - 1, size - width, size - 1];
    this.cornerToCorner =
      Math.min(width, height) > 1 && corners.includes(start) && goals.every((goal) => goal === size - 1 - start);
  }

  inView(eye: number, cell: number): boolean {
    const { width } = this.grid;
    const dy = ((cell / width) | 0) - ((eye / width) | 0);
    return this.reaches(cell - eye - dy * width, dy);
  }

  cellsAround(cell: number): number[] {
    const { width, height } = this.grid;
    const { x, y } = this.grid.pointOf(cell);
    return this.circle
      .filter(({ dx, dy }) => x + dx >= 0 && x + dx < width && y + dy >= 0 && y + dy < height)
      .map(({ dx, dy }) => cell + dy * width + dx);
  }

  isGoal(cell: number): boolean {
    return this.goalMarks[cell] === 2;
  }

  isNearGoal(cell: number): boolean {
    return this.goalMarks[cell] > 0;
  }

  /**
   * Whether arriving on this heading means walking along the rim, back towards the start's side. Between opposite
   * corners of a perfect maze that never leads to the goal: the way already walked fences it off.
   */
  isFencedOff(cell: number, heading: Side): boolean {
    if (!this.cornerToCorner) return false;
    const { width, size } = this.grid;
    if (heading === (this.start % width === 0 ? WEST : EAST)) return cell < width || cell >= size - width;
    return heading === (this.start < width ? NORTH : SOUTH) && (cell % width === 0 || (cell + 1) % width === 0);
  }

  private reaches(dx: number, dy: number): boolean {
    return dx * dx + dy * dy <= this.reachSquared;
  }
}
