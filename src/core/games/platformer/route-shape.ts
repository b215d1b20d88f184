import { clamp, lerp } from '../../numbers.ts';
import { TICKS_PER_SECOND } from '../round.ts';
import type { PlatformerTuning } from './tuning.ts';
import type { World } from './worlds/world.ts';

/** The length of a proof, for each node that the tuning allows: 15 to 45 s under the defaults. */
const SECONDS_A_NODE = { least: 1, most: 3 };
const DULL_TICKS = 1.5 * TICKS_PER_SECOND;
/** The share of a route that may be dull. An easy level has slow rides and long rests, and may have more. */
const MOST_DULL = { easiest: 0.25, usual: 0.1, from: 0.45 };

/** Whether a proof is as long as a level should take, and goes left as much as its world should. */
export function isWellShaped(solution: string, { leastLeft }: World, { maxNodes }: PlatformerTuning): boolean {
  const pace = solution.length / TICKS_PER_SECOND / maxNodes;
  const left = solution.replace(/[^Ll]/g, '').length / solution.length;
  return pace >= SECONDS_A_NODE.least && pace <= SECONDS_A_NODE.most && left >= leastLeft;
}

/** Whether too much of a proof is spent on one unchanged input, for over 1.5 s at a time. */
export function isDull(solution: string, difficulty: number): boolean {
  const dull = solution.match(/(.)\1*/g)?.filter(({ length }) => length > DULL_TICKS) ?? [];
  const most = lerp(MOST_DULL.easiest, MOST_DULL.usual, clamp(difficulty / MOST_DULL.from, 0, 1));
  return dull.join('').length > most * solution.length;
}
