import { opposite, type Side } from '../maze/grid.ts';
import type { Random } from '../random.ts';
import type { Habits } from './habits.ts';
import type { MazeTree } from './tree.ts';

const MOST_EXTRA_MOVES = 250_000;

interface Option {
  readonly side: Side;
  readonly share: number;
}

/** A branch point that the walker may come back to. */
interface Memory {
  readonly cell: number;
  /** The length of the thread when it stood there. */
  readonly distance: number;
  untried: Option[];
  /** Its first choice, while it may still think better of it. */
  doubtful?: Option;
}

/** The test player of Fujihira et al., section 4.1, step by step. Where there are loops it avoids its own tracks. */
export class Walker {
  private readonly onSolution: Uint8Array;
  private readonly walked: Uint8Array;
  private path: number[] = [];
  /** The way back to the start. */
  private thread: number[] = [];
  private memories: Memory[] = [];

  constructor(
    private readonly tree: MazeTree,
    private readonly solution: readonly number[],
    private readonly habits: Habits,
    private readonly random: Random,
  ) {
    this.walked = new Uint8Array(tree.course.grid.size);
    this.onSolution = new Uint8Array(tree.course.grid.size);
    for (const cell of solution) this.onSolution[cell] = 1;
  }

  /** The cells of one walk from the start to a goal, or as far as it got in its greatest number of moves. */
  walk(): number[] {
    const { course, sight } = this.tree;
    for (const cell of this.path) this.walked[cell] = 0;
    this.path = [];
    this.thread = [];
    this.memories = [];
    for (let cell = course.start, heading: Side | undefined; ; ) {
      this.path.push(cell);
      this.thread.push(cell);
      this.walked[cell] = 1;
      const way = sight.wayToGoal(cell);
      if (way) {
        this.path.push(...way);
        return this.path;
      }
      if (this.path.length > this.solution.length + MOST_EXTRA_MOVES) return this.path;
      heading = this.goOn(cell, heading) ?? this.turnBack();
      cell = course.grid.neighbour(this.thread[this.thread.length - 1], heading);
    }
  }

  private goOn(cell: number, heading?: Side): Side | undefined {
    const { tree, habits } = this;
    if (heading && !tree.hasLoops && tree.course.isFencedOff(cell, heading)) return undefined;
    const { grid } = tree.course;
    const open = grid.exits(cell).filter((side) => !this.walked[grid.neighbour(cell, side)]);
    const followsCorridor = habits.view === 'wide' && open.length === 1;
    const sides = followsCorridor ? open : open.filter((side) => tree.sight.leavesView(cell, side, this.walked));
    if (sides.length === 0) return undefined;
    if (sides.length === 1) return this.hesitates() ? undefined : sides[0];

    const shares = habits.model(tree, { cell, wayIn: heading ? opposite(heading) : 0, sides });
    const untried = sides.map((side, index) => ({ side, share: shares[index] }));
    const memory: Memory = { cell, distance: this.thread.length, untried };
    this.memories.push(memory);
    memory.doubtful = this.choose(memory, tree.hasLoops ? this.distinct(cell, untried) : untried);
    return memory.doubtful.side;
  }

  /** Directions that visibly meet again are one way, taken by its best entrance. So it crosses a room straight. */
  private distinct(cell: number, options: readonly Option[]): Option[] {
    const ways: Option[] = [];
    for (const option of options.toSorted((a, b) => b.share - a.share)) {
      if (!ways.some(({ side }) => this.tree.sight.joinUp(cell, side, option.side))) ways.push(option);
    }
    return ways;
  }

  private hesitates(): boolean {
    const memory = this.memories.at(-1);
    if (!memory?.doubtful || this.thread.length - memory.distance !== this.habits.patienceMoves) {
      return false;
    }
    if (!this.random.chance(this.habits.hesitation)) return false;
    memory.untried.push(memory.doubtful);
    for (const cell of this.thread.slice(memory.distance)) this.walked[cell] = 0;
    return true;
  }

  /** Retraces its steps to the last branch point that has a direction worth trying. */
  private turnBack(): Side {
    const { thread, memories, tree, habits } = this;
    for (; ; memories.pop()) {
      const memory = memories[memories.length - 1];
      const { cell, doubtful } = memory;
      while (thread.length > memory.distance) {
        thread.pop();
        this.path.push(thread[thread.length - 1]);
      }
      memory.doubtful = undefined;
      memory.untried = memory.untried.filter(
        ({ side, share }) =>
          (this.onSolution[cell] || share >= habits.dropBelow) && !this.walked[tree.course.grid.neighbour(cell, side)],
      );
      const others = memory.untried.filter((option) => option !== doubtful);
      if (memory.untried.length > 0) return this.choose(memory, others.length > 0 ? others : memory.untried).side;
    }
  }

  private choose(memory: Memory, among: readonly Option[]): Option {
    const chosen = this.random.weighted(among, ({ share }) => share);
    memory.untried = memory.untried.filter((option) => option !== chosen);
    return chosen;
  }
}
