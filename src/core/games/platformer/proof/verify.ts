import type { Point } from '../../../numbers.ts';
import type { NoRoute } from '../../design.ts';
import type { PlayableLevel } from '../level.ts';
import { isWithin, reachable, tileAt } from '../navigation/reach.ts';
import { coinWaypoints } from '../navigation/waypoints.ts';
import { Simulation } from '../simulation/simulation.ts';
import { TILE } from '../tiles.ts';
import { explainFailure, isWalledOff } from './no-route.ts';
import { persist } from './persist.ts';
import { probe } from './probe.ts';
import { Prover } from './prover.ts';
import type { Budget, SearchResult } from './search.ts';
import { deadEnds, findTraps } from './traps.ts';

/** For each step of a thorough check, in ticks simulated. About three million take a second. */
const TICKS = { probe: 600_000, withCoins: 400_000, goal: 3_000_000, hastyGoal: 150_000, traps: 600_000 };
/** A route goes out of its way for coins only in a level with no more than this. */
const MOST_COINS = 30;

export interface Verification {
  /** Inputs that win unhurt, if any were found. */
  readonly solution?: string;
  /** A tile in each place that the hero can reach, and from there can neither win nor be sent back. */
  readonly traps: readonly Point[];
  /** Why there is no solution. A strict check does not say. */
  readonly noRoute?: NoRoute;
  /** For more questions about the same level. */
  readonly prover: Prover;
}

export interface VerifyOptions {
  /**
   * For a maker that can draw another level: every doubt counts against this one, and all work comes out of this
   * budget. The route must take every coin and see each landing, and any dead end indoors is a trap.
   */
  readonly strict?: Budget;
  /** A run that may win, such as the author's. If it does, unhurt, no search is needed. */
  readonly run?: string;
  /** For one who has many levels to try: a route that is hard to find is not looked for. */
  readonly isHasty?: boolean;
}

/** The part of a run up to its win, if it wins unhurt. */
function winningPart({ level }: Prover, run = ''): string | undefined {
  const simulation = Simulation.at(level);
  for (const input of run) if (!simulation.harm && !simulation.won) simulation.step(input);
  return simulation.won ? run.slice(0, simulation.tick) : undefined;
}

/** The route takes the coins if it can, but a level is won without them. */
function searchThoroughly(prover: Prover, isHasty = false): SearchResult {
  const { level, planner, errands, budget } = prover;
  budget.ticks = TICKS.probe;
  if (!probe(prover, true)) return { isExhausted: budget.ticks > 0, nearest: level.home, reached: [] };
  const reached = reachable(planner.graph, errands);
  const start = Simulation.at(level);
  const wanted = level.layout.coins.length <= MOST_COINS && !isHasty ? coinWaypoints(planner.graph) : [];
  const coins = wanted.filter((coin) => isWithin(reached, coin) && prover.isCharted(start, [coin]));
  if (level.physics.spec) {
    Object.assign(budget, { ticks: TICKS.withCoins, allowsNoDoubt: true });
    const sure = prover.finish(start, coins);
    budget.allowsNoDoubt = false;
    if (sure.inputs) return sure;
  }
  budget.ticks = TICKS.withCoins;
  const withCoins = prover.finish(start, coins);
  budget.ticks = isHasty ? TICKS.hastyGoal : TICKS.goal;
  return withCoins.inputs ? withCoins : persist(prover, start);
}

/** The one check of every level, whatever made it: a route on the real physics, and the traps. */
export function verify(level: PlayableLevel, { strict, run, isHasty }: VerifyOptions = {}): Verification {
  const prover = new Prover(level, strict ?? { ticks: 0 });
  const { graph } = prover.planner;
  if (strict) {
    const doubts = deadEnds(prover).map((id) => tileAt(graph, id));
    const traps = doubts.filter(({ x, y }) => level.tiles[y]?.[x] === TILE.backdrop);
    return { prover, traps, solution: traps.length > 0 ? undefined : prover.solve().inputs };
  }
  let solution = winningPart(prover, run);
  if (solution === undefined) {
    const outcome = isWalledOff(graph) ? undefined : searchThoroughly(prover, isHasty);
    solution = outcome?.inputs;
    if (solution === undefined) return { prover, traps: [], noRoute: explainFailure(graph, outcome) };
  }
  prover.budget.ticks = TICKS.traps;
  return { prover, solution, traps: findTraps(prover, solution) };
}
