import type { GenericSchema } from 'valibot';
import type { Report } from '../difficulty/report.ts';
import type { Exporters } from '../formats/exporters.ts';
import type { MedalTargets } from '../medals/targets.ts';
import type { Random } from '../random.ts';
import type { Fields, Values } from '../tuning/fields.ts';
import type { DesignTools } from './design.ts';
import { type BY, difficultyOf, type Level } from './level.ts';
import type { Round, RoundEvent, View } from './round.ts';
import type { Watcher } from './watch.ts';

/** A level's `rating`, or its difficulty as measured by play. */
export type By = (typeof BY)[number];

/** A request for a level, already checked. */
export interface LevelRequest<Tuning> {
  readonly seed: string;
  readonly difficulty: number;
  readonly tuning: Tuning;
  /** One of the game's `worlds`. Without it the game takes its first. */
  readonly world?: string;
  /** Which difficulty is asked for. A game that has only its rating goes by that. */
  readonly by?: By;
  /** All that the caller gave, not yet checked, for a game that has options of its own. */
  readonly options?: object;
}

/** The named skills of simulated players. Any number from 0 to 1 is a skill. */
export const SKILLS = { novice: 0, casual: 0.35, skilled: 0.7, expert: 1 } as const;

export interface LevelRun<L extends Level> {
  readonly level: L;
  readonly inputs: string;
  readonly name?: string;
  readonly speed?: number;
}

/** All that playing a level needs: the export `rules` of `<id>/game-rules.ts`. The page loads it without the generator. */
export interface GameRules<L extends Level = Level, V extends View = View, E extends RoundEvent = RoundEvent> {
  readonly id: L['game'];
  /** The characters that a round takes. */
  readonly inputs: string;
  /** An input is a turn, beside a clock that `elapse` runs; or it is one tick of the clock. */
  readonly pace: 'turns' | 'ticks';
  /** The kinds of place that its levels can be set in, if it has several, in the order that a player meets them. */
  readonly worlds?: readonly string[];
  /** Its levels can be asked for `by: 'play'`. */
  readonly isMeasured?: boolean;
  start(level: L): Round<V, E>;
  /** What the controller learns from a round. `reportOf` adds the medal. */
  report(level: L, last: V): Report;
  /** What silver and gold ask for. `proof` is the last view of the level's solution, at five moves a second in a maze. */
  medals(level: L, proof: V): MedalTargets<V>;
  /** A link to the page at `site` that holds a run with its whole level, if they fit in one. */
  levelLink?(site: string, run: LevelRun<L>): string | undefined;
}

/** All that the library, the command, the level worker and the overlay know about a game. */
export interface Game<
  L extends Level = Level,
  F extends Fields = Fields,
  V extends View = View,
  E extends RoundEvent = RoundEvent,
> extends GameRules<L, V, E> {
  /** The game's section of the tuning. */
  readonly fields: F;
  /** Accepts only levels that `start` and the exporters can handle. */
  readonly levelSchema: GenericSchema<unknown, L>;
  readonly exporters: Exporters<L>;
  readonly design: DesignTools<L, F, V>;
  /** A proven level, or an `InputError` that says why the tuning allows none. */
  generate(request: LevelRequest<Values<F>>): L;
  /** A simulated player plays a whole round through the real inputs. Gives the last view. */
  simulate(level: L, skill: number, random: Random, watcher?: Watcher): V;
}

/** The part of a report that every game fills in the same way. */
export function basicReport(level: Level, { status, hits, seconds }: View, par: number): Report {
  return { game: level.game, difficulty: difficultyOf(level), won: status === 'won', hits, seconds, par };
}
