import { mean, standardDeviation } from 'simple-statistics';
import type { Game } from '../game.ts';
import type { Level } from '../level.ts';
import { clamp } from '../numbers.ts';
import { Random } from '../random.ts';
import type { Fields, Values } from '../tuning/fields.ts';
import { Belief } from './belief.ts';
import { createController } from './controller.ts';
import { easeOf } from './evidence.ts';
import { type Outcome, outcomeOf, type Report } from './report.ts';
import type { ControllerTuning, PolicyName } from './tuning.ts';

/** The thesis leaves the first five rounds out of its figures: a policy needs them to find the player. */
export const SETTLING_ROUNDS = 5;

/** Making a level costs more than playing it, so all players draw from one stock, at steps of 1/40. */
const STOCK_STEPS = 40;

export interface Experiment {
  readonly game: Game;
  readonly tuning: { readonly game: Values<Fields>; readonly controller: ControllerTuning };
  readonly seed: string;
  readonly skills: Readonly<Record<string, number>>;
  readonly policies: readonly PolicyName[];
  /** For each skill and policy. */
  readonly players: number;
  readonly rounds: number;
  /** How many different levels the stock holds at each difficulty. */
  readonly levels: number;
}

/** All but `curve` leave the settling rounds out. */
export interface PolicyResult extends Readonly<Record<Outcome, number>> {
  readonly policy: PolicyName;
  /** The mean rating in each round. */
  readonly curve: readonly number[];
  readonly difficulty: number;
  /** The rating's standard deviation within one player's rounds. */
  readonly swing: number;
  /** The mean distance from the rating to the flow point. */
  readonly distance: number;
}

export interface SkillResult {
  readonly skill: string;
  readonly flowPoint: number;
  readonly policies: readonly PolicyResult[];
}

function stockOf({ game, tuning, seed, levels }: Experiment): (asked: number, random: Random) => Level {
  const stock = new Map<string, Level>();
  return (asked, random) => {
    const step = Math.round(asked * STOCK_STEPS);
    const name = `${seed}-${step}-${random.below(levels)}`;
    const level = stock.get(name) ?? game.generate({ seed: name, difficulty: step / STOCK_STEPS, tuning: tuning.game });
    stock.set(name, level);
    return level;
  };
}

/** A simulated player does not change, so all its rounds under every policy tell of one flow point. */
function flowPointOf(reports: readonly Report[], tuning: ControllerTuning): number {
  const belief = new Belief(0.5, { ...tuning, doubt: 1, softness: 0.2, wander: 0, surprise: 0, learners: 0 });
  for (const report of reports) belief.observe(report.difficulty, easeOf(report, tuning.flowPerformance));
  // Within the range of the game's ratings: beyond it nothing was played.
  const ratings = reports.map(({ difficulty }) => difficulty).sort((a, b) => a - b);
  return clamp(belief.quantile(0.5), ratings[0], ratings[ratings.length - 1]);
}

function summarise(policy: PolicyName, players: readonly Report[][], flowPoint: number): PolicyResult {
  const settled = players.map((reports) => reports.slice(SETTLING_ROUNDS));
  const all = settled.flat();
  const share = (outcome: Outcome): number => all.filter((report) => outcomeOf(report) === outcome).length / all.length;
  return {
    policy,
    difficulty: mean(all.map(({ difficulty }) => difficulty)),
    swing: mean(settled.map((reports) => standardDeviation(reports.map(({ difficulty }) => difficulty)))),
    distance: mean(all.map(({ difficulty }) => Math.abs(difficulty - flowPoint))),
    lost: share('lost'),
    close: share('close'),
    comfortable: share('comfortable'),
    curve: players[0].map((_, round) => mean(players.map((reports) => reports[round].difficulty))),
  };
}

/** Closes the loop: simulated players play real levels through the real inputs, under each policy. */
export function runExperiment(experiment: Experiment, onRound: () => void): SkillResult[] {
  const { game, tuning, seed, skills, policies, players, rounds } = experiment;
  const draw = stockOf(experiment);
  const reports = new Map<string, Report>();

  function play(skill: number, policy: PolicyName, player: number): Report[] {
    const controller = createController({ policy, tuning: tuning.controller });
    return Array.from({ length: rounds }, (_, round) => {
      // The stream leaves the policy out, so that every policy meets the same luck, and two that agree share a round.
      const luck = `${seed}/${skill}/${player}/${round}`;
      const random = new Random(luck);
      const level = draw(controller.next(game.id), random);
      const key = `${luck}/${level.seed}`;
      const report = reports.get(key) ?? game.report(level, game.simulate(level, skill, random));
      reports.set(key, report);
      controller.record(report);
      onRound();
      return report;
    });
  }

  return Object.entries(skills).map(([name, skill]) => {
    const played = policies.map((policy) =>
      Array.from({ length: players }, (_, player) => play(skill, policy, player)),
    );
    const flowPoint = flowPointOf(played.flat(2), tuning.controller);
    return { skill: name, flowPoint, policies: policies.map((policy, at) => summarise(policy, played[at], flowPoint)) };
  });
}
