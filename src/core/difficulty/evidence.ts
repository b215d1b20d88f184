import { clamp, lerp } from '../numbers.ts';
import { type BriefReport, outcomeOf } from './report.ts';

const EASE = { lost: -1, close: 0, comfortable: 1 } as const;

/** What an unhurt win and a loss count for at the least, whatever their performance. */
const LEAST_EVIDENCE = 0.5;

/**
 * How easy a round was, from −1 (lost) through 0 (close) to 1 (comfortable). Where a game measures performance,
 * that sets the amount; but an unhurt win always counts upward, and a loss downward.
 */
export function easeOf(report: BriefReport, flowPerformance: number): number {
  const { won, hits, performance: measured } = report;
  if (measured === undefined) return EASE[outcomeOf(report)];
  if (!won) return lerp(-1, -LEAST_EVIDENCE, measured);
  if (!hits) return lerp(LEAST_EVIDENCE, 1, measured);
  const room = measured > flowPerformance ? 1 - flowPerformance : flowPerformance;
  return clamp((measured - flowPerformance) / room, -1, 1);
}
