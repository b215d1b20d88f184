import type { Point } from '../../numbers.ts';
import type { Cells } from '../cells.ts';

/** What difficulty needs to know of a maze. A `Board` is one, but it brings the code for drawing with it. */
export interface PlacedMaze {
  readonly cells: Cells;
  readonly start: number;
  readonly goal: number;
  centre(cell: number): Point;
}

export const NO_CELL = -1;

/** A perfect maze as a tree whose root is the goal, so that the solution is the start's line of parents. */
export class RouteTree {
  /** The next cell on the way to the goal. The goal has none, and neither has a cell with no way. */
  readonly parents: Int32Array;
  /** How many cells lie behind each cell, itself included. */
  readonly sizes: Int32Array;
  /** The numbers of each cell's children, added up. Where there is one child, this is its number. */
  readonly childSums: Int32Array;

  /** Of a maze with loops, it keeps the shortest ways. */
  constructor({ cells, goal }: PlacedMaze) {
    this.parents = new Int32Array(cells.size).fill(NO_CELL);
    this.sizes = new Int32Array(cells.size).fill(1);
    this.childSums = new Int32Array(cells.size);
    const reached = [goal];
    for (const cell of reached) {
      for (const side of cells.exits(cell)) {
        const next = cells.neighbour(cell, side);
        if (next === goal || this.parents[next] !== NO_CELL) continue;
        this.parents[next] = cell;
        this.childSums[cell] += next;
        reached.push(next);
      }
    }
    for (const cell of reached.slice(1).reverse()) this.sizes[this.parents[cell]] += this.sizes[cell];
  }

  /** `NO_CELL` if the cell has no child, or several. */
  onlyChild(cell: number): number {
    const { parents, sizes } = this;
    const child = this.childSums[cell];
    return child < parents.length && parents[child] === cell && sizes[child] === sizes[cell] - 1 ? child : NO_CELL;
  }

  ancestor(cell: number, steps: number): number {
    let at = cell;
    for (let step = 0; step < steps; step++) at = this.parents[at];
    return at;
  }

  /** How far the way from `cell` to the goal runs before it joins the way from `other`. */
  stepsToMeet(cell: number, other: number): number {
    const { parents, sizes } = this;
    let steps = 0;
    // Sizes grow towards the goal, so the smaller of the two cannot be where they meet.
    for (let one = cell, two = other; one !== two; ) {
      if (sizes[one] < sizes[two]) {
        one = parents[one];
        steps++;
      } else two = parents[two];
    }
    return steps;
  }

  /**
   * Walls `top` off from its parent, and opens a way from `cell`, which lies behind `top`, to `neighbour`, which does
   * not. The maze stays perfect. `regraft(top, cell, top's old parent)` undoes it.
   */
  regraft(cell: number, top: number, neighbour: number): void {
    const { parents, sizes, childSums } = this;
    const moved = sizes[top];
    // From where the old way and the new one meet, as many cells lie behind as before.
    const meeting = this.ancestor(top, this.stepsToMeet(top, neighbour));
    for (let at = parents[top]; at !== meeting; at = parents[at]) sizes[at] -= moved;
    for (let at = neighbour; at !== meeting; at = parents[at]) sizes[at] += moved;
    for (let at = cell, parent = neighbour, passed = 0; parent !== top; ) {
      const oldParent = parents[at];
      const oldSize = sizes[at];
      parents[at] = parent;
      childSums[oldParent] -= at;
      childSums[parent] += at;
      sizes[at] = moved - passed;
      passed = oldSize;
      parent = at;
      at = oldParent;
    }
  }
}
