import { computed, type Signal, signal } from '@preact/signals';
import type { Format3Level } from '../../core/games/platformer/stored/level.ts';
import type { Point } from '../../core/numbers.ts';

/** Levels share all that a step leaves alone, so this many take little room. */
const MOST_STEPS = 1000;

export interface Step {
  /** The draft that the level is a state of. Opening another is a step too. */
  readonly id: string;
  readonly level: Format3Level;
  /** How far growing to the left and upward has moved the level's contents. */
  readonly shift: Point;
}

/** Undo and redo. */
export class History {
  private readonly state: Signal<{ readonly steps: readonly Step[]; readonly at: number }>;
  readonly now = computed(() => this.state.value.steps[this.state.value.at]);
  readonly canUndo = computed(() => this.state.value.at > 0);
  readonly canRedo = computed(() => this.state.value.at < this.state.value.steps.length - 1);

  constructor(first: Step) {
    this.state = signal({ steps: [first], at: 0 });
  }

  add(step: Step): void {
    const { steps, at } = this.state.peek();
    const kept = [...steps.slice(0, at + 1), step].slice(-MOST_STEPS);
    this.state.value = { steps: kept, at: kept.length - 1 };
  }

  go(by: 1 | -1): void {
    const { steps, at } = this.state.peek();
    if (steps[at + by]) this.state.value = { steps, at: at + by };
  }
}
