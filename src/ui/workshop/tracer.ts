import { computed, type ReadonlySignal, type Signal, signal } from '@preact/signals';
import { lerp, type Point } from '../../core/numbers.ts';
import { reducedMotion } from '../../scenes/motion.ts';
import { COMMON_SOUNDS } from '../../scenes/sound/sounds.ts';
import { playSound } from '../../scenes/sound/synth.ts';
import type { Carving } from './carving.ts';
import type { End } from './opened-file.ts';
import type { ShownMaze } from './shown-maze.ts';
import { isSolved, startTrace, type Trace, tipOf } from './tracing.ts';

const GLIDE_MS = 80;

interface Surroundings {
  readonly shown: ReadonlySignal<ShownMaze>;
  readonly carving: Carving;
  readonly movingEnd: Signal<End | undefined>;
  readonly showsSolution: Signal<boolean>;
}

/** The shown maze being played on the board. */
export class Tracer {
  readonly trace = signal<Trace | undefined>(undefined);
  /** Where the hero is drawn, on its way to the tip of the line. */
  readonly heroAt = signal<Point | undefined>(undefined);
  readonly isOn = computed(() => this.trace.value !== undefined);
  readonly solved = computed(
    () => this.trace.value !== undefined && isSolved(this.around.shown.value, this.trace.value),
  );

  private request?: number;

  constructor(private readonly around: Surroundings) {
    // A line belongs to the maze that it was drawn in.
    around.shown.subscribe(() => this.stop());
  }

  start(): Trace {
    const { shown, carving, movingEnd, showsSolution } = this.around;
    const { board } = shown.peek();
    this.stop();
    carving.pauseAt(Infinity);
    movingEnd.value = undefined;
    showsSolution.value = false;
    this.heroAt.value = board.centre(board.start);
    this.trace.value = startTrace(board);
    return this.trace.value;
  }

  stop(): void {
    if (this.request) cancelAnimationFrame(this.request);
    this.trace.value = this.heroAt.value = undefined;
  }

  advanceTo(next: Trace): void {
    if (next === this.trace.peek()) return;
    this.trace.value = next;
    this.glideTo(this.around.shown.peek().board.centre(tipOf(next)));
    playSound(this.solved.peek() ? COMMON_SOUNDS.won : COMMON_SOUNDS.step);
  }

  private glideTo(to: Point): void {
    if (this.request) cancelAnimationFrame(this.request);
    const [from, began] = [this.heroAt.peek() ?? to, performance.now()];
    const advance = (): void => {
      const share = reducedMotion.peek() ? 1 : Math.min(1, (performance.now() - began) / GLIDE_MS);
      this.heroAt.value = { x: lerp(from.x, to.x, share), y: lerp(from.y, to.y, share) };
      if (share < 1) this.request = requestAnimationFrame(advance);
    };
    advance();
  }
}
