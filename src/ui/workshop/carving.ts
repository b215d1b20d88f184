import { computed, signal } from '@preact/signals';
import { Playback } from '../../core/maze/playback.ts';
import { clamp } from '../../core/numbers.ts';
import { reducedMotion } from '../../scenes/motion.ts';
import type { Frame } from './paint.ts';
import { specimen } from './state.ts';

/** A new maze is carved briskly, since the player may only want the result. Watch is slow enough to follow. */
const PACES = {
  brisk: { stepsPerSecond: 120, longestSeconds: 2.5 },
  slow: { stepsPerSecond: 20, longestSeconds: 30 },
};
const GLOWING_SHARE = 0.04;
const LEAST_GLOWING = 8;

const playback = computed(() => specimen.value.carving && new Playback(specimen.value.carving));
const position = signal(Infinity);
let request = 0;

export const stepCount = computed(() => specimen.value.carving?.changes.length ?? 0);
export const step = computed(() => Math.min(position.value, stepCount.value));
export const running = signal(false);

/** Stops at a step, by default the present one. */
export function pauseAt(at = step.peek()): void {
  cancelAnimationFrame(request);
  running.value = false;
  position.value = at;
}

export function run(from: number, pace: keyof typeof PACES): void {
  pauseAt(from);
  const [count, began] = [stepCount.peek(), performance.now()];
  const speed = Math.max(PACES[pace].stepsPerSecond, count / PACES[pace].longestSeconds);
  const advance = (): void => {
    position.value = clamp(from + Math.floor((speed * (performance.now() - began)) / 1000), 0, count);
    running.value = position.peek() < count;
    if (running.peek()) request = requestAnimationFrame(advance);
  };
  advance();
}

export function carveAnew(): void {
  if (reducedMotion.peek()) pauseAt(Infinity);
  else run(0, 'brisk');
}

export function wallsNow(): Pick<Frame, 'grid' | 'latest'> {
  const { carving, puzzle } = specimen.value;
  if (!carving || !playback.value || step.value === stepCount.value) return { grid: puzzle.grid };
  const glowing = Math.max(LEAST_GLOWING, Math.round(GLOWING_SHARE * stepCount.value));
  const latest = carving.changes.slice(Math.max(0, step.value - glowing), step.value);
  return { grid: playback.value.seek(step.value), latest };
}
