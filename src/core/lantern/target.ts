import type { Extra } from '../wayfinding/habits.ts';
import { HARDEST_EXTRA_STEPS } from './level.ts';
import type { LanternTuning } from './tuning.ts';

/** Below this mean a maze is easy, and a deviation is judged as if the mean were this. */
const EASY_STEPS = 50;

/** The steps by which a deviation is not yet the kind that the tuning asks for. */
export function deviationMiss({ mean, sd }: Extra, tuning: LanternTuning): number {
  if (tuning.deviation === 'any') return 0;
  if (tuning.deviation === 'high') return Math.max(0, tuning.highDeviation * mean - sd);
  return Math.max(0, sd - tuning.lowDeviation * Math.max(mean, EASY_STEPS));
}

/** The steps by which a mean lies outside the tolerance. */
export function meanMiss({ mean }: Extra, difficulty: number, { tolerance }: LanternTuning): number {
  return Math.max(0, Math.abs(mean - difficulty * HARDEST_EXTRA_STEPS) - tolerance);
}

/** The five groups of Fujihira et al., section 4.2, as orders for `generate`. The mean is in [from, to). */
export const GROUPS = {
  easy: group(0, EASY_STEPS, 0.05, 'low'),
  'moderate-low': group(150, 250, 0.4, 'low'),
  'moderate-high': group(150, 250, 0.4, 'high'),
  'difficult-low': group(350, Infinity, 0.8, 'low'),
  'difficult-high': group(350, Infinity, 0.8, 'high'),
};

interface Group {
  readonly from: number;
  readonly to: number;
  readonly difficulty: number;
  readonly tuning: { readonly lantern: Partial<LanternTuning> };
}

function group(from: number, to: number, difficulty: number, deviation: LanternTuning['deviation']): Group {
  return { from, to, difficulty, tuning: { lantern: { size: 'large', deviation } } };
}
