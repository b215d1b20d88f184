import type { BriefReport } from './report.ts';

/** How a round went, to open a sentence. */
export function describeRound({ won, hits, seconds, par }: BriefReport): string {
  if (!won) return 'The last round was lost';
  if (hits) return `The last round was won with ${hits === 1 ? 'a hit' : `${hits} hits`}`;
  if (hits === undefined || seconds === undefined || par === undefined) return 'The last round was won';
  return `The last round was won unhurt, ${seconds < par ? 'and' : 'but not'} under par`;
}

/** What the difficulty does, as it reads with two decimals. */
export function describeMove(from: number, to: number): string {
  const shown = to.toFixed(2);
  if (shown === from.toFixed(2)) return `the difficulty stays at ${shown}`;
  return `the difficulty ${to > from ? 'rises' : 'falls'} to ${shown}`;
}

/** A change smaller than this is not one that a player would feel. */
const NOTICEABLE = 0.03;

/** How the next level compares with the last, by their ratings. */
export function describeNext(last: number, next: number): string {
  const change = next - last;
  if (Math.abs(change) < NOTICEABLE) return 'The next level is about the same.';
  return `The next level is ${Math.abs(change) < 0.1 ? 'a little ' : ''}${change > 0 ? 'harder' : 'easier'}.`;
}
