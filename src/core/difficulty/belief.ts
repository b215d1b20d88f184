import { clamp } from '../numbers.ts';
import type { ControllerTuning } from './tuning.ts';

/** The flow points that we tell apart: 0, 1/40, … 1. */
const STEPS = 40;
const POINTS = STEPS + 1;
/** The share of rounds lost at the flow point, and of comfortable ones: as a rule, and at the least. */
const AT_FLOW = { usual: 0.27, least: 0.08 };
/** About so many recent rounds say how often this player's rounds are close. */
const MEMORY_ROUNDS = 10;
/** Any outcome can be a fluke, so that no single round rules a flow point out. */
const FLUKE = 0.002;
/** Quick learners are mostly beginners: among them, a first flow point this much higher is e times rarer. */
const BEGINNER_SCALE = 0.17;
/**
 * The sizes of a jump, in steps. Allowing for smaller ones would mostly make the estimate chase a steady player's luck.
 * Most jumps are taken to be down, because the learners already cover much of a rise.
 */
const JUMP = { least: 11, most: 22, shares: { down: 0.65, up: 0.3, anywhere: 0.05 } };

/** The players who learn at one rate: their share beforehand, and the probability of each flow point among them. */
interface LearnerClass {
  readonly share: number;
  readonly risePerRound: number;
  readonly mass: Float64Array;
}

function sumOf(values: Float64Array): number {
  let sum = 0;
  for (const value of values) sum += value;
  return sum;
}

/** A distribution over one player's flow point in one game, and over how fast that player is learning. */
export class Belief {
  private readonly classes: readonly LearnerClass[];
  /** The probability of each flow point, over all the classes. */
  private readonly mass = new Float64Array(POINTS);
  /** The share of recent rounds that were not close. Where it is small, one more close round says little. */
  private decisive = 2 * AT_FLOW.usual;

  constructor(
    centre: number,
    private readonly tuning: ControllerTuning,
  ) {
    const { doubt, learners, learning, quickLearners, quickLearning } = tuning;
    const learnerClass = (share: number, risePerRound: number, scale = Infinity): LearnerClass => {
      const bell = this.mass.map((_, at) => Math.exp(-(((at / STEPS - centre) / doubt) ** 2) / 2 - at / STEPS / scale));
      const total = sumOf(bell);
      return { share, risePerRound, mass: bell.map((height) => (share * height) / total) };
    };
    this.classes = [
      learnerClass((1 - quickLearners) * (1 - learners), 0),
      learnerClass((1 - quickLearners) * learners, learning),
      learnerClass(quickLearners, quickLearning, BEGINNER_SCALE),
    ];
    this.normalise();
  }

  /** The difficulty that the flow point lies below with this probability. */
  quantile(probability: number): number {
    let rest = probability;
    for (let at = 0; at < POINTS; at++) {
      if (rest < this.mass[at]) return (at - 0.5 + rest / this.mass[at]) / STEPS;
      rest -= this.mass[at];
    }
    return 1;
  }

  /** The median makes the expected distance to the flow point least. */
  aim(): number {
    return this.quantile(0.5);
  }

  /** Takes in one round, whose ease runs from −1 (lost) through 0 (close) to 1 (comfortable). */
  observe(difficulty: number, ease: number): void {
    this.weigh(difficulty, ease);
    this.normalise();
    for (const learners of this.classes) this.drift(learners);
    this.jump();
    this.normalise();
    this.decisive += (Math.abs(ease) - this.decisive) / MEMORY_ROUNDS;
  }

  /** Bayes' rule under an ordered logit. */
  private weigh(difficulty: number, ease: number): void {
    const { softness } = this.tuning;
    const atFlow = clamp(this.decisive / 2, AT_FLOW.least, AT_FLOW.usual);
    const oddsAtFlow = atFlow / (1 - atFlow);
    const fallPerPoint = Math.exp(-1 / (STEPS * softness));
    let oddsFactor = Math.exp(difficulty / softness);
    for (let at = 0; at < POINTS; at++, oddsFactor *= fallPerPoint) {
      const lost = oddsFactor / (oddsFactor + 1 / oddsAtFlow);
      const comfortable = oddsAtFlow / (oddsAtFlow + oddsFactor);
      const close = 1 - lost - comfortable;
      const likelihood = FLUKE + close + Math.abs(ease) * ((ease < 0 ? lost : comfortable) - close);
      for (const { mass } of this.classes) mass[at] *= likelihood;
    }
  }

  /** Between rounds a flow point rises with learning, and wanders a little. It stops at the ends of the range. */
  private drift({ risePerRound, mass }: LearnerClass): void {
    const whole = Math.floor(risePerRound * STEPS);
    const part = risePerRound * STEPS - whole;
    for (let at = STEPS - 1; at >= 0; at--) {
      const here = mass[at];
      mass[at] = 0;
      mass[Math.min(STEPS, at + whole)] += here * (1 - part);
      mass[Math.min(STEPS, at + whole + 1)] += here * part;
    }
    const toEachSide = (this.tuning.wander * STEPS) ** 2 / 2;
    for (let at = 0, below = mass[0]; at < POINTS; at++) {
      const here = mass[at];
      mass[at] += toEachSide * (below + mass[Math.min(STEPS, at + 1)] - 2 * here);
      below = here;
    }
  }

  /** Or it jumps, as when someone else takes over. The newcomer may learn at any rate. */
  private jump(): void {
    const { surprise } = this.tuning;
    const { least, most, shares } = JUMP;
    for (let at = 0; at < POINTS; at++) {
      let landed = shares.anywhere / POINTS;
      for (let size = least; size <= most; size++) {
        if (at + size < POINTS) landed += (shares.down * this.mass[at + size]) / (most - least + 1);
        if (at - size >= 0) landed += (shares.up * this.mass[at - size]) / (most - least + 1);
      }
      for (const { share, mass } of this.classes) mass[at] = (1 - surprise) * mass[at] + surprise * share * landed;
    }
  }

  private normalise(): void {
    const total = this.classes.reduce((sum, { mass }) => sum + sumOf(mass), 0);
    this.mass.fill(0);
    for (const { mass } of this.classes) {
      for (let at = 0; at < POINTS; at++) {
        mass[at] /= total;
        this.mass[at] += mass[at];
      }
    }
  }
}
