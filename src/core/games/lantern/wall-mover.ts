import { SIDES, type Side } from '../../maze/grid.ts';
import { isDeadEnd } from '../../maze/measures.ts';
import type { Random } from '../../random.ts';
import type { MazeTree } from '../../wayfinding/tree.ts';

interface Wall {
  readonly cell: number;
  readonly side: Side;
}

/**
 * Changes a perfect maze one wall at a time, and keeps it perfect and about as rich in dead ends as it was.
 * `fitDifficulty` makes the same move from other random draws, so sharing its code would change every seed's level.
 */
export class WallMover {
  /** The last kept maze's tree, which outlives the trial of a move. */
  private readonly wayIn: Uint8Array;
  private readonly depth: Int32Array;
  private gainedDeadEnds = 0;
  private trial?: { opened: Wall; closed: Wall; gain: number };

  constructor(
    private readonly tree: MazeTree,
    private readonly deadEndDrift: number,
    private readonly random: Random,
  ) {
    this.wayIn = tree.wayIn.slice();
    this.depth = tree.depth.slice();
  }

  /** Opens a wall and closes another on the loop that makes. False if the one drawn would not do. */
  tryMove(): boolean {
    const { grid } = this.tree.task;
    const cell = this.random.below(grid.size);
    const side = this.random.pick(SIDES);
    if (grid.isOpen(cell, side) || !grid.hasNeighbour(cell, side)) return false;

    const opened = { cell, side };
    const closing = this.random.pick(this.loopThrough(cell, grid.neighbour(cell, side)));
    const closed = { cell: closing, side: this.wayIn[closing] as Side };
    const gain = this.toggle(opened) + this.toggle(closed);
    this.trial = { opened, closed, gain };
    if (Math.abs(this.gainedDeadEnds + gain) > this.deadEndDrift) {
      this.undo();
      return false;
    }
    this.tree.rebuild();
    return true;
  }

  keep(): void {
    this.gainedDeadEnds += this.trial?.gain ?? 0;
    this.trial = undefined;
    this.wayIn.set(this.tree.wayIn);
    this.depth.set(this.tree.depth);
  }

  /** Puts the walls back. The tree stays out of date until the next move. */
  undo(): void {
    if (!this.trial) return;
    this.toggle(this.trial.closed);
    this.toggle(this.trial.opened);
    this.trial = undefined;
  }

  /** The cells whose ways in make up the path between two cells. */
  private loopThrough(first: number, second: number): number[] {
    const { grid } = this.tree.task;
    const ends = [first, second];
    const loop: number[] = [];
    while (ends[0] !== ends[1]) {
      const deeper = Number(this.depth[ends[1]] > this.depth[ends[0]]);
      loop.push(ends[deeper]);
      ends[deeper] = grid.neighbour(ends[deeper], this.wayIn[ends[deeper]] as Side);
    }
    return loop;
  }

  /** Opens or closes a wall, and gives the dead ends gained. */
  private toggle({ cell, side }: Wall): number {
    const { grid } = this.tree.task;
    const other = grid.neighbour(cell, side);
    const deadEnds = (): number => Number(isDeadEnd(grid, cell)) + Number(isDeadEnd(grid, other));
    const before = deadEnds();
    if (grid.isOpen(cell, side)) grid.close(cell, side);
    else grid.open(cell, side);
    return deadEnds() - before;
  }
}
