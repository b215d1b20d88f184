import { computed, type ReadonlySignal, signal } from '@preact/signals';
import { Playback } from '../../core/maze/playback.ts';
import { clamp } from '../../core/numbers.ts';
import { reducedMotion } from '../../scenes/motion.ts';
import type { Scene } from './paint-maze.ts';
import type { ShownMaze } from './shown-maze.ts';

/** A new maze is carved briskly, since the player may only want the result. Watch is slow enough to follow. */
const PACES = {
  brisk: { stepsPerSecond: 120, longestSeconds: 2.5 },
  slow: { stepsPerSecond: 20, longestSeconds: 30 },
};
const GLOWING_SHARE = 0.04;
const LEAST_GLOWING = 8;

/** The shown maze being carved before the player's eyes. */
export class Carving {
  readonly running = signal(false);
  readonly stepCount = computed(() => this.shown.value.carving?.changes.length ?? 0);
  readonly step = computed(() => Math.min(this.position.value, this.stepCount.value));

  private readonly playback = computed(() => this.shown.value.carving && new Playback(this.shown.value.carving));
  private readonly position = signal(Infinity);
  private request = 0;

  constructor(private readonly shown: ReadonlySignal<ShownMaze>) {}

  /** Stops at a step, by default the present one. */
  pauseAt(at = this.step.peek()): void {
    cancelAnimationFrame(this.request);
    this.running.value = false;
    this.position.value = at;
  }

  run(from: number, pace: keyof typeof PACES): void {
    const { position, running } = this;
    this.pauseAt(from);
    const [count, began] = [this.stepCount.peek(), performance.now()];
    const speed = Math.max(PACES[pace].stepsPerSecond, count / PACES[pace].longestSeconds);
    const advance = (): void => {
      position.value = clamp(from + Math.floor((speed * (performance.now() - began)) / 1000), 0, count);
      running.value = position.peek() < count;
      if (running.peek()) this.request = requestAnimationFrame(advance);
    };
    advance();
  }

  restart(): void {
    if (reducedMotion.peek()) this.pauseAt(Infinity);
    else this.run(0, 'brisk');
  }

  /** The walls as they stand at this step, and the cells of the latest changes, newest last. None once it is carved. */
  now(): Scene['carving'] {
    const [playback, step, count] = [this.playback.value, this.step.value, this.stepCount.value];
    if (!playback || step === count) return undefined;
    const glowing = Math.min(step, Math.max(LEAST_GLOWING, Math.round(GLOWING_SHARE * count)));
    const latest = Array.from({ length: glowing }, (_, age) => playback.cellsChangedAt(step - glowing + age));
    return { board: playback.boardAt(step), latest };
  }
}
