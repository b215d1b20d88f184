import type { Random } from '../random.ts';
import { Grid, NORTH } from './grid.ts';

const STEPS_PER_DRAW = 15;

/** Steps to a random neighbour, through walls. The uniform algorithms take hundreds of these for each cell. */
export class RandomWalk {
  private readonly outerWalls: Uint8Array;
  /** Clockwise from north. */
  private readonly strides: Int32Array;
  /** Two bits choose a side, so one draw serves many steps. */
  private bits = 0;
  private stepsLeft = 0;

  constructor(
    { width, height }: Grid,
    private readonly random: Random,
  ) {
    const room = new Grid(width, height);
    room.openAll();
    this.outerWalls = room.walls;
    this.strides = Int32Array.of(-width, 1, width, -1);
  }

  /** The grid must have more than one cell. */
  stepFrom(cell: number): number {
    for (;;) {
      if (this.stepsLeft === 0) {
        this.bits = this.random.below(1 << (2 * STEPS_PER_DRAW));
        this.stepsLeft = STEPS_PER_DRAW;
      }
      const turns = (this.bits >> (2 * --this.stepsLeft)) & 3;
      if ((this.outerWalls[cell] & (NORTH >> turns)) === 0) return cell + this.strides[turns];
    }
  }
}
