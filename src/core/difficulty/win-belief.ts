import { clamp } from '../numbers.ts';
import type { ControllerTuning } from './tuning.ts';

/** The difficulties that we tell apart. They run past both ends, as some players win too often even at 1. */
const POINTS = Array.from({ length: 81 }, (_, at) => at / 40 - 0.5);
/** We do not know how steeply another game gets harder, so these multiples of `softness` are all kept in mind. */
const SOFTNESSES = [0.35, 0.7, 1.3, 2.5];
/** Any outcome can be a fluke, so that no single round rules a difficulty out. */
const FLUKE = 0.005;
/** Wins that the player is short of are made up over so many rounds, and forgotten over so many. */
const OWED = { repaidRounds: 25, memoryRounds: 100, most: 3 };

interface Guess {
  /** The difficulty at which the player would win the wanted share. */
  readonly point: number;
  readonly softness: number;
  readonly prior: number;
  mass: number;
}

/** A distribution over the difficulty at which one player wins a wanted share of one game's rounds. */
export class WinBelief {
  private readonly guesses: readonly Guess[];
  /** It corrects for a game whose odds follow no logistic curve, or whose ratings differ from what was asked. */
  private owed = 0;

  constructor(
    centre: number,
    private readonly tuning: ControllerTuning,
    private readonly wins: number,
  ) {
    const bell = POINTS.map((point) => Math.exp(-(((point - centre) / (1.5 * tuning.doubt)) ** 2) / 2));
    const total = SOFTNESSES.length * bell.reduce((sum, height) => sum + height);
    this.guesses = POINTS.flatMap((point, at) => {
      const prior = bell[at] / total;
      return SOFTNESSES.map((times) => ({ point, softness: times * tuning.softness, prior, mass: prior }));
    });
  }

  quantile(probability: number): number {
    let rest = probability;
    for (const { point, mass } of this.guesses) {
      rest -= mass;
      if (rest < 0) return point;
    }
    return 1;
  }

  /** The difficulty at which a win is as likely as is wanted, over all the guesses. */
  aim(): number {
    const { wins, guesses } = this;
    const room = Math.min(wins, 1 - wins) * 0.7;
    const wanted = wins + clamp(this.owed / OWED.repaidRounds, -room, room);
    let [low, high] = [0, 1];
    while (high - low > 1e-3) {
      const middle = (low + high) / 2;
      if (guesses.reduce((sum, guess) => sum + guess.mass * this.chanceAt(middle, guess), 0) > wanted) low = middle;
      else high = middle;
    }
    return low === 0 ? 0 : high;
  }

  /** Takes in one round, which was won if its ease is above 0. */
  observe(difficulty: number, ease: number): void {
    const { guesses, wins } = this;
    let total = 0;
    for (const guess of guesses) {
      const chance = this.chanceAt(difficulty, guess);
      guess.mass *= FLUKE + (ease > 0 ? chance : 1 - chance);
      total += guess.mass;
    }
    // The player may have changed, so a little of the first doubt comes back.
    const surprise = this.tuning.surprise / 2;
    for (const guess of guesses) guess.mass = ((1 - surprise) * guess.mass) / total + surprise * guess.prior;
    this.owed = clamp(this.owed * (1 - 1 / OWED.memoryRounds) + wins - Number(ease > 0), -OWED.most, OWED.most);
  }

  private chanceAt(difficulty: number, { point, softness }: Guess): number {
    return 1 / (1 + (1 / this.wins - 1) * Math.exp((difficulty - point) / softness));
  }
}
