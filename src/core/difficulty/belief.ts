import { clamp } from '../numbers.ts';
import type { ControllerTuning } from './tuning.ts';

/** One kind of player, how likely it is to be ours, and where its flow point would then lie. */
interface Hypothesis {
  /** The rise in difficulty over which the odds of losing grow e-fold. */
  readonly softness: number;
  readonly learns: boolean;
  weight: number;
  mean: number;
  variance: number;
}

const SOFTNESSES = [0.05, 0.1, 0.18];
const NODES = Array.from({ length: 13 }, (_, index) => (index - 6) * 0.6);
const DENSITIES = NODES.map((node) => Math.exp(-(node * node) / 2));

/** A distribution over one player's flow point in one game. */
export class Belief {
  private readonly hypotheses: Hypothesis[];

  constructor(
    centre: number,
    private readonly tuning: ControllerTuning,
  ) {
    this.hypotheses = SOFTNESSES.flatMap((softness) =>
      [false, true].map((learns) => ({ softness, learns, weight: 1 / 6, mean: centre, variance: tuning.doubt ** 2 })),
    );
  }

  get centre(): number {
    return this.hypotheses.reduce((sum, { weight, mean }) => sum + weight * mean, 0);
  }

  get deviation(): number {
    const { centre } = this;
    return Math.sqrt(this.hypotheses.reduce((sum, h) => sum + h.weight * (h.variance + (h.mean - centre) ** 2), 0));
  }

  observe(difficulty: number, ease: number): void {
    let total = 0;
    for (const h of this.hypotheses) {
      const deviation = Math.sqrt(h.variance);
      let mass = 0;
      let first = 0;
      let second = 0;
      for (let at = 0; at < NODES.length; at++) {
        const odds = Math.exp((difficulty - h.mean - NODES[at] * deviation) / h.softness);
        const lost = odds / (odds + 3);
        const comfortable = 1 / (1 + 3 * odds);
        const chance =
          (1 - Math.abs(ease)) * (1 - lost - comfortable) + Math.abs(ease) * (ease < 0 ? lost : comfortable);
        const share = DENSITIES[at] * (chance + 0.01);
        mass += share;
        first += share * NODES[at];
        second += share * NODES[at] ** 2;
      }
      h.mean = clamp(h.mean + (deviation * first) / mass + (h.learns ? this.tuning.learning : 0), -0.05, 1.05);
      h.variance = h.variance * (second / mass - (first / mass) ** 2) + this.tuning.wander ** 2;
      h.weight *= mass;
      total += h.weight;
    }
    for (const h of this.hypotheses) h.weight = (0.98 * h.weight) / total + 0.02 / 6;
  }
}
