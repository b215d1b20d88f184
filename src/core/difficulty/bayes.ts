import { clamp, lerp, roundTo } from '../numbers.ts';
import { Belief } from './belief.ts';
import { easeOf } from './evidence.ts';
import type { Band, Policy } from './policy.ts';
import type { BriefReport } from './report.ts';
import type { ControllerTuning } from './tuning.ts';
import { WinBelief } from './win-belief.ts';
import { describeMove, describeRound } from './wording.ts';

/** The flow point lies below the band with this probability, and above it with the same. */
const TAIL = 0.1;
/** After this many rounds, a game has half its full weight in where a new game starts. */
const HALF_WEIGHT_ROUNDS = 3;

interface Estimate {
  readonly belief: Belief | WinBelief;
  readonly rounds: number;
  readonly last: BriefReport;
  readonly from: number;
  readonly to: number;
}

/** Keeps a distribution over each game's flow point, or over the difficulty that gives a wanted share of `wins`. */
export function bayes(tuning: ControllerTuning, wins?: number): Policy {
  const estimates = new Map<string, Estimate>();
  const beliefAround = (centre: number): Estimate['belief'] =>
    wins === undefined ? new Belief(centre, tuning) : new WinBelief(centre, tuning, wins);

  // Four decimals keep a link short, and hide the last digit of `exp`, in which engines differ.
  const request = (difficulty: number): number => roundTo(clamp(difficulty, 0, 1), 4);

  function startOfNewGame(): number {
    let totalWeight = 0;
    let sum = 0;
    for (const { rounds, to } of estimates.values()) {
      const weight = rounds / (rounds + HALF_WEIGHT_ROUNDS);
      totalWeight += weight;
      sum += weight * to;
    }
    return totalWeight === 0 ? tuning.start : request(lerp(tuning.start, sum / totalWeight, tuning.transfer));
  }

  const next = (game: string): number => estimates.get(game)?.to ?? startOfNewGame();

  function band(game: string): Band {
    const asked = next(game);
    const belief = estimates.get(game)?.belief ?? beliefAround(asked);
    return {
      low: Math.min(asked, request(belief.quantile(TAIL))),
      high: Math.max(asked, request(belief.quantile(1 - TAIL))),
    };
  }

  return {
    next,
    band,
    record(report) {
      const from = next(report.game);
      const { belief, rounds } = estimates.get(report.game) ?? { belief: beliefAround(from), rounds: 0 };
      const ease = wins === undefined ? easeOf(report, tuning.flowPerformance) : report.won ? 1 : -1;
      belief.observe(report.difficulty, ease);
      // A hair short of the limit, so that rounding never carries a move past it.
      const reach = tuning.greatestMove - 1e-4;
      // A hard round never leads up, nor an easy one down, whatever the level's rating was.
      const to = request(clamp(belief.aim(), ease > 0 ? from : from - reach, ease < 0 ? from : from + reach));
      estimates.set(report.game, { belief, rounds: rounds + 1, last: report, from, to });
    },
    explain(game) {
      const estimate = estimates.get(game);
      if (!estimate) {
        const source = estimates.size > 0 && tuning.transfer > 0 ? ', going by the other games' : '';
        return `This game has not been played yet, so the difficulty starts at ${next(game).toFixed(2)}${source}.`;
      }
      const { low, high } = band(game);
      const { last, rounds, from, to } = estimate;
      const measured = last.performance === undefined ? '' : ` (performance ${last.performance.toFixed(2)})`;
      const sought = wins === undefined ? 'the flow point' : `the difficulty for ${Math.round(100 * wins)}% wins`;
      const known = `${rounds === 1 ? 'one round puts' : `${rounds} rounds put`} ${sought}`;
      const range = `between ${low.toFixed(2)} and ${high.toFixed(2)}`;
      return `${describeRound(last)}${measured}; ${known} ${range}, so ${describeMove(from, to)}.`;
    },
  };
}
