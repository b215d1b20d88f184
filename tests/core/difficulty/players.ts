import { mean, standardDeviation } from 'simple-statistics';
import { type Controller, createController } from '../../../src/core/difficulty/controller.ts';
import type { Outcome, Report } from '../../../src/core/difficulty/report.ts';
import { Random } from '../../../src/core/random.ts';

/** A simulated player who is nothing but a hidden flow point and the odds around it. */
export interface Player {
  /** The rise in difficulty over which the odds of losing grow e-fold. */
  readonly softness: number;
  /** The same for the odds of being comfortable, where it differs. */
  readonly comfortSoftness?: number;
  /** The share of rounds lost at the flow point, and of rounds that are comfortable. */
  readonly atFlow?: number;
  /** The share of rounds whose outcome is drawn blindly. */
  readonly flukes?: number;
  /** The flow point in a round, given the one in round 1. */
  flow?(first: number, round: number): number;
}

export const PLAYERS = {
  sharp: { softness: 0.05 },
  steady: { softness: 0.1 },
  erratic: { softness: 0.18 },
  learning: { softness: 0.1, flow: (first, round) => first + 0.008 * (round - 1) },
} satisfies Record<string, Player>;

const jumper = (by: number): Player => ({ softness: 0.1, flow: (first, round) => (round > 12 ? first + by : first) });

/** Players who change fast, each with first flow points that leave it room to. The jumps come after round 12. */
export const CHANGING_PLAYERS = {
  'quick learner': [
    { softness: 0.1, flow: (first, round) => Math.min(1, first + 0.03 * (round - 1)) },
    { flows: [0.1, 0.3] },
  ],
  'jumps up': [jumper(0.4), { flows: [0.15, 0.45] }],
  'jumps down': [jumper(-0.4), { flows: [0.55, 0.85] }],
} satisfies Record<string, [Player, Trial]>;

export const toEighths = (difficulty: number) => Math.round(difficulty * 8) / 8;

export function reportOf(outcome: Outcome, difficulty: number, game = 'dodge'): Report {
  const hits = { comfortable: 0, close: 1, lost: 2 }[outcome];
  return { game, difficulty, won: outcome !== 'lost', hits, seconds: 40, par: 50 };
}

export function outcomeAt(excess: number, player: Player, random: Random): Outcome {
  const { softness, comfortSoftness = softness, atFlow = 0.25, flukes = 0 } = player;
  const chance = (logOdds: number) => 1 / (1 + (1 / atFlow - 1) * Math.exp(-logOdds));
  const draw = random.next();
  if (random.chance(flukes)) return draw < 0.5 ? 'lost' : 'comfortable';
  if (draw < chance(excess / softness)) return 'lost';
  return 1 - draw < chance(-excess / comfortSoftness) ? 'comfortable' : 'close';
}

export interface Trial {
  readonly players?: number;
  /** The rating of the level that a request gives. */
  readonly level?: (asked: number) => number;
  /** The first and the last round that count. */
  readonly rounds?: readonly [number, number];
  /** The first flow points are spread evenly over this range. */
  readonly flows?: readonly [number, number];
  readonly seed?: string;
}

/**
 * The mean distance from level to flow point, and the level's standard deviation within a player.
 * Every controller meets the same players with the same luck.
 */
export function measure(create: () => Pick<Controller, 'next' | 'record'>, player: Player, trial: Trial = {}) {
  const { players = 1000, level = toEighths, rounds = [6, 25], flows = [0.15, 0.85], seed = 'players' } = trial;
  const random = new Random(seed);
  const distances: number[] = [];
  const swings = Array.from({ length: players }, (_, index) => {
    const controller = create();
    const first = flows[0] + ((flows[1] - flows[0]) * (index + 0.5)) / players;
    const levels: number[] = [];
    for (let round = 1; round <= rounds[1]; round++) {
      const flow = player.flow?.(first, round) ?? first;
      const difficulty = level(controller.next('dodge'));
      controller.record(reportOf(outcomeAt(difficulty - flow, player, random), difficulty));
      if (round < rounds[0]) continue;
      levels.push(difficulty);
      distances.push(Math.abs(difficulty - flow));
    }
    return standardDeviation(levels);
  });
  return { distance: mean(distances), swing: mean(swings) };
}

/** Each gives the chance of a win, at a difficulty that is `excess` above what the player wins half of. */
export const WIN_CURVES = {
  sharp: (excess) => 1 / (1 + Math.exp(excess / 0.04)),
  steady: (excess) => 1 / (1 + Math.exp(excess / 0.1)),
  erratic: (excess) => 1 / (1 + Math.exp(excess / 0.18)),
  linear: (excess) => Math.min(1, Math.max(0, 0.5 - 1.5 * excess)),
  careless: (excess) => 0.1 + 0.85 / (1 + Math.exp(excess / 0.07)),
  lopsided: (excess) => 0.5 ** Math.exp(excess / 0.12),
};

/** The share of rounds 31 to 60 that each of some players of fixed skill would win. All can reach 0.9 wins. */
export function sharesWon(wins: number, chanceAt: (excess: number) => number, players: number, seed: string) {
  const random = new Random(seed);
  return Array.from({ length: players }, () => {
    const skill = 0.45 + 0.5 * random.next();
    const controller = createController({ wins });
    const chances = Array.from({ length: 60 }, () => {
      const difficulty = controller.next('mine');
      const chance = chanceAt(difficulty - skill);
      controller.record({ game: 'mine', difficulty, won: random.chance(chance) });
      return chance;
    });
    return mean(chances.slice(30));
  });
}
