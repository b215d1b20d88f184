import type { Point } from '../../../numbers.ts';
import { NavigationGraph } from '../navigation/graph.ts';
import { isWithin, reachable, tileAt } from '../navigation/reach.ts';
import { coinWaypoints, errandWaypoints, goalWaypoint } from '../navigation/waypoints.ts';
import { explainFailure, isWalledOff } from '../proof/no-route.ts';
import { checkSize, parOf, proofOf, rated } from '../prove-level.ts';
import { LevelIndex } from '../simulation/level-index.ts';
import { Simulation } from '../simulation/simulation.ts';
import { trailOf } from '../simulation/trail.ts';
import type { Format3Level } from '../stored/level.ts';
import { USUAL_TUNING } from './draft.ts';
import { replayRun } from './run.ts';

/** What the maker says of a level, and marks on it. */
export interface Review {
  readonly verdict: 'checking' | 'proven' | 'no-route' | 'unknown';
  /** With its solution, par and rating, once it is proven. */
  readonly level: Format3Level;
  /** The proof is the author's run, as the search found none. */
  readonly byAuthor?: boolean;
  readonly route: readonly Point[];
  readonly traps: readonly Point[];
  readonly lostCoins: readonly Point[];
  /** Without a route: the tiles that the hero can stand in, the last of them, and what is in the way there. */
  readonly stop?: { readonly reached: readonly Point[]; readonly at: Point; readonly cause: string };
}

export function unreviewed(level: Format3Level): Review {
  return { verdict: 'checking', level, route: [], traps: [], lostCoins: [] };
}

/** Where a run ends, unless it is hurt first. */
function endOf(index: LevelIndex, run: string): Simulation {
  const simulation = Simulation.at(index);
  for (const input of run) if (!simulation.harm && !simulation.won) simulation.step(input);
  return simulation;
}

function provenBy(level: Format3Level, index: LevelIndex, run: string): Review | undefined {
  const { won, tick } = endOf(index, run);
  if (!won) return undefined;
  const solution = run.slice(0, tick);
  const proven = rated({ ...level, solution, parSeconds: parOf(solution, USUAL_TUNING) });
  return { ...unreviewed(proven), verdict: 'proven', route: trailOf(proven) };
}

/** A first answer, without a search: a run that still wins, or how far the navigation graph leads. */
export function glance(level: Format3Level, runs: readonly string[]): Review {
  checkSize(level.tiles);
  const index = new LevelIndex(level);
  const proven = runs.map((run) => provenBy(level, index, run)).find(Boolean);
  if (proven) return proven;
  const graph = new NavigationGraph(index);
  const reached = reachable(graph, errandWaypoints(graph));
  if (isWithin(reached, goalWaypoint(graph))) return unreviewed(level);
  const tiles = [...reached].map((id) => tileAt(graph, id));
  const isShut = isWalledOff(graph);
  const { at, cause } = explainFailure(
    graph,
    isShut ? undefined : { isExhausted: true, nearest: level.start, reached: [] },
  );
  return { ...unreviewed(level), stop: { reached: tiles, at, cause } };
}

/** The whole answer. Where the search finds no route, the author's run may be one, or else an earlier route. */
export function review(level: Format3Level, authorRun = '', earlierRoute = ''): Review {
  const index = new LevelIndex(level);
  // A proof wins unhurt. A hero who was sent back to the start may have done that from there.
  const { lastLife } = replayRun(level, authorRun);
  let proof = proofOf(level);
  const run = 'noRoute' in proof ? [lastLife, earlierRoute].find((each) => endOf(index, each).won) : undefined;
  if (run) proof = proofOf(level, USUAL_TUNING, { run });
  if ('noRoute' in proof) {
    const { verdict, reached, at, cause } = proof.noRoute;
    return {
      ...unreviewed(level),
      verdict: verdict === 'out-of-budget' ? 'unknown' : 'no-route',
      stop: { reached, at, cause },
    };
  }
  const graph = new NavigationGraph(index);
  const [reached, end] = [reachable(graph, errandWaypoints(graph)), endOf(index, proof.level.solution)];
  const waypoints = coinWaypoints(graph);
  return {
    verdict: 'proven',
    level: proof.level,
    byAuthor: run === lastLife,
    route: trailOf(proof.level),
    traps: proof.traps ?? [],
    lostCoins: level.coins.filter((_, coin) => !end.hasCoin(coin) && !isWithin(reached, waypoints[coin])),
  };
}
