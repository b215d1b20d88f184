import { clamp } from '../numbers.ts';
import type { ControllerTuning } from './tuning.ts';

/** The flow points that we tell apart: 0, 1/40, … 1. */
const STEPS = 40;
const POINTS = STEPS + 1;
/** The share of rounds lost at the flow point, and of comfortable ones: as a rule, and at the least. */
const AT_FLOW = { usual: 0.25, least: 0.08 };
/** About so many recent rounds say how often this player's rounds are close. */
const MEMORY_ROUNDS = 10;
/** Any outcome can be a fluke, so that no single round rules a flow point out. */
const FLUKE = 0.005;

/** One kind of player: how likely it is beforehand, how its flow point climbs, and each point's probability. */
interface Kind {
  readonly share: number;
  readonly climb: number;
  readonly mass: Float64Array;
}

/** A distribution over one player's flow point in one game, and over whether that player is still learning. */
export class Belief {
  private readonly settled: Kind;
  private readonly learner: Kind;
  /** The share of recent rounds that were not close. Where it is small, one more close round says little. */
  private decisive = 2 * AT_FLOW.usual;

  constructor(
    centre: number,
    private readonly tuning: ControllerTuning,
  ) {
    const { doubt, learners, learning } = tuning;
    const bell = Float64Array.from({ length: POINTS }, (_, at) =>
      Math.exp(-(((at / STEPS - centre) / doubt) ** 2) / 2),
    );
    const total = bell.reduce((sum, height) => sum + height);
    const kind = (share: number, climb: number): Kind => ({
      share,
      climb,
      mass: bell.map((height) => (share * height) / total),
    });
    this.settled = kind(1 - learners, 0);
    this.learner = kind(learners, learning);
  }

  /** The difficulty that the flow point lies below with this probability. */
  quantile(probability: number): number {
    let rest = probability;
    for (let at = 0; at < POINTS; at++) {
      const mass = this.settled.mass[at] + this.learner.mass[at];
      if (rest < mass) return (at - 0.5 + rest / mass) / STEPS;
      rest -= mass;
    }
    return 1;
  }

  /** Takes in one round, whose ease runs from −1 (lost) through 0 (close) to 1 (comfortable). */
  observe(difficulty: number, ease: number): void {
    const total = this.weigh(difficulty, ease);
    this.age(this.settled, total);
    this.age(this.learner, total);
    this.decisive += (Math.abs(ease) - this.decisive) / MEMORY_ROUNDS;
  }

  /** Bayes' rule under an ordered logit. Gives the total mass that is left. */
  private weigh(difficulty: number, ease: number): number {
    const { softness } = this.tuning;
    const atFlow = clamp(this.decisive / 2, AT_FLOW.least, AT_FLOW.usual);
    const oddsAtFlow = atFlow / (1 - atFlow);
    const fallPerPoint = Math.exp(-1 / (STEPS * softness));
    let strain = Math.exp(difficulty / softness);
    let total = 0;
    for (let at = 0; at < POINTS; at++, strain *= fallPerPoint) {
      const lost = strain / (strain + 1 / oddsAtFlow);
      const comfortable = oddsAtFlow / (oddsAtFlow + strain);
      const close = 1 - lost - comfortable;
      const likelihood = FLUKE + close + Math.abs(ease) * ((ease < 0 ? lost : comfortable) - close);
      this.settled.mass[at] *= likelihood;
      this.learner.mass[at] *= likelihood;
      total += this.settled.mass[at] + this.learner.mass[at];
    }
    return total;
  }

  /** Between rounds a flow point may wander, climb, or be somewhere else altogether: a new player took the keys. */
  private age({ share, climb, mass }: Kind, total: number): void {
    const { wander, surprise } = this.tuning;
    const down = (wander * STEPS) ** 2 / 2;
    const up = down + climb * STEPS;
    const kept = (1 - surprise) / total;
    const fresh = (surprise * share) / POINTS;
    let fromBelow = mass[0] * down;
    for (let at = 0; at < POINTS; at++) {
      const here = mass[at];
      const fromAbove = at < STEPS ? mass[at + 1] * down : here * up;
      mass[at] = fresh + kept * (fromBelow + here * (1 - up - down) + fromAbove);
      fromBelow = here * up;
    }
  }
}
