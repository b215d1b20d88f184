import FlatQueue from 'flatqueue';
import { clamp, leastBy, type Point } from '../../../numbers.ts';
import { type Diagram, type NoRoute, tilePath } from '../../design.ts';
import type { PlayableLevel } from '../level.ts';
import type { NavigationGraph } from '../navigation/graph.ts';
import { isWithin, reachable, tileAt } from '../navigation/reach.ts';
import { errandWaypoints, goalWaypoint, type Waypoint } from '../navigation/waypoints.ts';
import { contains, grown } from '../pieces/contact.ts';
import { typeOf } from '../pieces/registry.ts';
import { TILE } from '../tiles.ts';
import type { SearchResult } from './search.ts';

/** A tile of rock counts as this many of air, so that "near the goal" follows the corridors but sees through a wall. */
const ROCK_COST = 12;
/** How far on from the last foothold the cause is looked for, in tiles. */
const NEARBY = 8;

function neighboursOf({ x, y }: Point): Point[] {
  return [
    { x: x + 1, y },
    { x: x - 1, y },
    { x, y: y + 1 },
    { x, y: y - 1 },
  ];
}

export function diagramOf({ tiles, pieces, start, goal }: PlayableLevel): Diagram {
  const platforms = pieces.map((piece) =>
    'width' in piece && typeOf(piece.kind).isGround ? `M${piece.x} ${piece.y}h${piece.width}v0.6h-${piece.width}z` : '',
  );
  const solid = tilePath(tiles, TILE.rock + TILE.crate + TILE.plank) + platforms.join('');
  return {
    width: tiles[0].length,
    height: tiles.length,
    solid,
    start,
    goal,
    spot: Math.min(5, Math.max(3, Math.round(tiles[0].length / 45))),
  };
}

/** Whether rock and pits part the start from the finish, even for something that flies. */
export function isWalledOff({ footholds, level }: NavigationGraph): boolean {
  const { finish, layout, tiles } = level;
  const seen = new Map([[`${layout.start.x},${layout.start.y}`, layout.start]]);
  for (const at of seen.values()) {
    if (contains(grown(finish, 0.5), { x: at.x + 0.5, y: at.y + 0.5 })) return false;
    for (const { x, y } of neighboursOf(at))
      if (y >= -1 && y <= tiles.height && footholds.isOpen(x, y)) seen.set(`${x},${y}`, { x, y });
  }
  return true;
}

/** The way from any tile to `target` for something that flies and digs: its cost, and its next tile. */
function flightsTo(
  { footholds }: NavigationGraph,
  target: Point,
): { costOf(at: Point): number; next(at: Point): Point } {
  const { width, height } = footholds.tiles;
  const costs = new Float64Array(width * height).fill(Infinity);
  const costOf = ({ x, y }: Point): number => (x >= 0 && x < width ? (costs[y * width + x] ?? Infinity) : Infinity);
  const around = (tile: Point): Point[] =>
    neighboursOf(tile).filter((at) => at.x >= 0 && at.x < width && at.y >= 0 && at.y < height);
  const open = new FlatQueue<Point>();
  costs[target.y * width + target.x] = 0;
  for (let at: Point | undefined = target; at; at = open.pop()) {
    for (const tile of around(at).filter((each) => costOf(each) === Infinity)) {
      costs[tile.y * width + tile.x] = costOf(at) + (footholds.isOpen(tile.x, tile.y) ? 1 : ROCK_COST);
      open.push(tile, costOf(tile));
    }
  }
  return { costOf, next: (at) => (costOf(at) === 0 ? at : leastBy(around(at), costOf)) };
}

/** How far a failed search got, and what stopped it. Without an outcome, walls made a search needless. */
export function explainFailure(graph: NavigationGraph, outcome?: SearchResult): NoRoute {
  const { footholds, jumps, level } = graph;
  const { layout } = level;
  const errands = errandWaypoints(graph);
  const ids = reachable(graph, errands);
  const tileOf = (feet: Point): Point => ({
    x: Math.floor(feet.x),
    y: clamp(Math.ceil(feet.y - 0.01) - 1, 0, layout.tiles.length - 1),
  });
  const charted = [...ids].map((id) => tileAt(graph, id));
  const isCharted = (waypoint: Waypoint): boolean => isWithin(ids, waypoint);
  const wanted = (outcome && errands.find((errand) => !isCharted(errand))) ?? goalWaypoint(graph);
  const isStopped = outcome && isCharted(wanted);
  const places = [...(outcome?.reached.map(tileOf) ?? []), ...(isStopped ? [] : charted)];
  const reached = [...new Map([layout.start, ...places].map((tile) => [`${tile.x},${tile.y}`, tile])).values()];
  const verdict = !outcome ? 'impossible' : outcome.isExhausted ? 'not-found' : 'out-of-budget';
  const found = { verdict, reached, diagram: diagramOf(layout) } as const;

  if (isStopped) {
    const { cause } = outcome;
    const harm =
      cause === 'fall' ? 'most moves onward end in a fall' : `a ${cause} hurts the hero on most moves onward`;
    return {
      ...found,
      at: tileOf(outcome.nearest),
      cause: cause ? harm : `it found no way on to the ${outcome.waypoint?.name ?? 'goal'}`,
    };
  }

  const flights = flightsTo(graph, tileOf(wanted.at));
  const at = reached.reduce((best, each) => leastBy([best, each], flights.costOf));
  const ahead = [at];
  while (ahead.length <= NEARBY) ahead.push(flights.next(ahead[ahead.length - 1]));
  const [across, up] = [Math.abs(ahead[NEARBY].x - at.x), at.y - ahead[NEARBY].y];
  const { height, reach } = jumps.envelope;
  const causes: [boolean, string][] = [
    [ahead.some(({ x, y }) => footholds.locksAt(x, y) !== 0), 'a door or a gate stays shut'],
    [!outcome || ahead.some(({ x, y }) => !footholds.isOpen(x, y)), `a wall is in the way to the ${wanted.name}`],
    [up > across, `the way to the ${wanted.name} climbs more than a jump's ${height.toFixed(1)} tiles`],
  ];
  const gap = `no ground on the way to the ${wanted.name} is within a jump, which is ${reach(0).toFixed(1)} tiles long and ${height.toFixed(1)} high`;
  return { ...found, at, cause: causes.find(([holds]) => holds)?.[1] ?? gap };
}
