import { InputError } from '../../errors.ts';
import type { Random, Streams } from '../../random.ts';
import { type Graph, MOST_PORTALS } from './graph.ts';
import { waysOut } from './halls.ts';
import { linkToExit } from './links.ts';
import { exactRoutes, type Routes, simulateRoutes } from './routes.ts';
import type { PortalsTuning } from './tuning.ts';

/**
 * Bush, stage 1: a random binary tree, grown until one room lies at depth `m`. That room is the exit.
 * Gives `null` as soon as the tree has more than `mostRooms`.
 */
export function growTree(m: number, mostRooms: number, random: Random): Graph | null {
  const portals: number[][] = [[1, 2], [], []];
  const depths = [0, 1, 1];
  const withFreePortal = [1, 2];
  while (depths[depths.length - 1] < m) {
    if (portals.length >= mostRooms) return null;
    const place = random.below(withFreePortal.length);
    const parent = withFreePortal[place];
    const child = portals.push([]) - 1;
    depths.push(depths[parent] + 1);
    if (portals[parent].push(child) === MOST_PORTALS) withFreePortal[place] = child;
    else withFreePortal.push(child);
  }
  return { portals, origin: 0, exit: portals.length - 1 };
}

/** Enough for bounds that one graph in ten meets, and few enough to refuse the largest graphs quickly. */
const ATTEMPTS = 100;

type Bound = 'fewestRooms' | 'mostRooms' | 'longestRoute' | 'forkShare';

export interface RouteStats {
  readonly routes: Routes;
  /** The same figures as random walks found them. */
  readonly simulated: Routes & { readonly walks: number };
}

/** A graph, or the first bound that it breaks. */
function drawGraph(m: number, tuning: PortalsTuning, streams: Streams): (Graph & RouteStats) | Bound {
  const tree = growTree(m, tuning.mostRooms, streams('tree'));
  const graph = tree && linkToExit(tree, tuning.mostRooms, streams('links'));
  if (!graph) return 'mostRooms';
  if (graph.portals.length < tuning.fewestRooms) return 'fewestRooms';
  if (waysOut(graph)[graph.origin].forks < tuning.forkShare * m) return 'forkShare';

  const routes = exactRoutes(graph);
  const simulated = { ...simulateRoutes(graph, tuning.walks, streams('walks')), walks: tuning.walks };
  if ((tuning.exactBounds ? routes : simulated).longest > tuning.longestRoute) return 'longestRoute';
  return { ...graph, routes, simulated };
}

/** Draws graphs whose shortest route takes `m` portals, until one is within the tuning's bounds. */
export function graphWithinBounds(m: number, tuning: PortalsTuning, streams: Streams): Graph & RouteStats {
  const { fewestRooms, mostRooms, longestRoute } = tuning;
  if (fewestRooms > mostRooms) {
    throw new InputError(`portals.fewestRooms must be at most portals.mostRooms, ${mostRooms}, but is ${fewestRooms}`);
  }
  if (longestRoute < m) {
    throw new InputError(`portals.longestRoute must be at least the shortest route, ${m}, but is ${longestRoute}`);
  }

  const broken = new Map<Bound, number>();
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const drawn = drawGraph(m, tuning, (stage) => streams(`${stage} ${attempt}`));
    if (typeof drawn !== 'string') return drawn;
    broken.set(drawn, (broken.get(drawn) ?? 0) + 1);
  }
  const causes = [...broken]
    .sort(([, a], [, b]) => b - a)
    .map(([bound, count]) => `${count} broke portals.${bound} = ${tuning[bound]}`);
  throw new InputError(
    `none of ${ATTEMPTS} graphs with a shortest route of ${m} portals was within bounds: ${causes.join(', ')}`,
  );
}
