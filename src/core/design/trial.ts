import { InputError } from '../errors.ts';
import type { Game } from '../games/game.ts';
import type { Level } from '../games/level.ts';
import { type GameId, gameOf } from '../games/registry.ts';
import { Random } from '../random.ts';
import { mean } from '../statistics.ts';

/** One game's section of a tuning, with every field filled in. */
export type Settings = Readonly<Record<string, unknown>>;

/** What a designer is asking about. */
export interface Subject {
  readonly game: GameId;
  readonly world?: string;
  readonly settings: Settings;
}

/** One level to make, and to have simulated players play. */
export interface Trial extends Subject {
  readonly seed: string;
  readonly difficulty: number;
  /** What the game's generator takes besides. */
  readonly options?: object;
  /** One to play in place of a new one. */
  readonly level?: Level;
  readonly skills: readonly number[];
  /** For each skill. */
  readonly plays: number;
}

/** Means over the plays of one level at one skill. */
export interface Results {
  /** The share of the plays that were won. */
  readonly wins: number;
  readonly hits: number;
  readonly seconds: number;
}

export interface PlayedLevel {
  readonly seed: string;
  readonly difficulty: number;
  readonly rating: number;
  /** The same for the same level. */
  readonly hash: number;
  /** The game's own measures. */
  readonly measures: Readonly<Record<string, number>>;
  /** In the order of the trial's skills. */
  readonly results: readonly Results[];
}

/** A level, or why the tuning allows none. */
export type TrialOutcome = PlayedLevel | { readonly refusal: string };

/** Runs a trial somewhere, such as on the next free worker. */
export type RunTrial = (trial: Trial) => Promise<TrialOutcome>;

export function wasPlayed(outcome: TrialOutcome | undefined): outcome is PlayedLevel {
  return outcome !== undefined && 'results' in outcome;
}

/** A player's random numbers follow from the seed alone, so that two tunings meet the same players. */
function resultsOf(game: Game, level: Level, skill: number, plays: number): Results {
  const views = Array.from({ length: plays }, (_, play) =>
    game.simulate(level, skill, new Random(`${level.seed}/trial/${skill}/${play}`)),
  );
  return {
    wins: mean(views.map(({ status }) => Number(status === 'won'))),
    hits: mean(views.map(({ hits }) => hits)),
    seconds: mean(views.map(({ seconds }) => seconds)),
  };
}

export function runTrial(trial: Trial): TrialOutcome {
  const { game: id, world, settings, seed, difficulty, skills, plays } = trial;
  const game = gameOf(id);
  let level: Level;
  try {
    level = trial.level ?? game.generate({ seed, difficulty, world, options: trial.options, tuning: settings });
  } catch (error) {
    if (error instanceof InputError) return { refusal: error.message };
    throw error;
  }
  const measures = Object.entries(game.design.measures).map(([name, measure]) => [name, measure.of(level)]);
  const results = skills.map((skill) => resultsOf(game, level, skill, plays));
  const hash = new Random(JSON.stringify(level)).next();
  return { seed, difficulty, rating: level.rating, hash, measures: Object.fromEntries(measures), results };
}
