import { TICKS_PER_SECOND } from '../../core/games/round.ts';

export function secondsOf(inputs: string): string {
  return `${(inputs.length / TICKS_PER_SECOND).toFixed(1)}\u00a0s`;
}
