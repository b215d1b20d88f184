import { clamp, roundTo } from '../numbers.ts';
import type { Policy } from './policy.ts';
import { type BriefReport, isUnderPar, outcomeOf } from './report.ts';
import type { ControllerTuning } from './tuning.ts';
import { describeMove, describeRound } from './wording.ts';

/** Up a step, down a step, or neither. */
type Rule = (report: BriefReport) => -1 | 0 | 1;

/** Saxton-Knight, sections 3.4.1 to 3.4.3, and the control of its experiment. */
export const STAIRCASES = {
  fixed: () => 0,
  'win-lose': ({ won }) => (won ? 1 : -1),
  timed: (report) => (!report.won ? -1 : isUnderPar(report) ? 1 : 0),
  lives: (report) => (({ lost: -1, close: 0, comfortable: 1 }) as const)[outcomeOf(report)],
} satisfies Record<string, Rule>;

/** Steps from its own last request, not from the level's rating, whose small errors would add up. */
export function staircase(rule: Rule, { start, step }: ControllerTuning): Policy {
  const stairs = new Map<string, { last: BriefReport; from: number; to: number }>();
  const next = (game: string): number => stairs.get(game)?.to ?? start;

  return {
    next,
    record(report) {
      const from = next(report.game);
      stairs.set(report.game, { last: report, from, to: clamp(roundTo(from + step * rule(report), 9), 0, 1) });
    },
    band: (game) => ({ low: next(game), high: next(game) }),
    explain(game) {
      if (rule === STAIRCASES.fixed) return `The difficulty is fixed at ${start.toFixed(2)}, however the rounds go.`;
      const stair = stairs.get(game);
      if (!stair) return `No round has been played yet, so the difficulty starts at ${start.toFixed(2)}.`;
      const atEnd = stair.from === stair.to && rule(stair.last) !== 0;
      const link = atEnd ? 'but the range ends here, so' : 'so';
      return `${describeRound(stair.last)}, ${link} ${describeMove(stair.from, stair.to)}.`;
    },
  };
}
