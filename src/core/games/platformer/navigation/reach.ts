import type { Point } from '../../../numbers.ts';
import type { NavigationGraph } from './graph.ts';
import type { Waypoint } from './waypoints.ts';

/** The tile that a hero stands in on a foothold. */
export function tileAt({ footholds }: NavigationGraph, id: number): Point {
  const { column, row } = footholds.all[id];
  return { x: column, y: row - 1 };
}

/** For each foothold, those that one link leads to, with some locks open. */
export function departuresOf({ arrivals }: NavigationGraph, opened: number): number[][] {
  const departures = arrivals.map((): number[] => []);
  for (const [to, links] of arrivals.entries())
    for (const { from, locks } of links) if ((locks & ~opened) === 0) departures[from].push(to);
  return departures;
}

/** Adds to `reached` all that the graph leads to from it, with some locks open, and not on from where `ends`. */
export function spread(
  graph: NavigationGraph,
  reached: Set<number>,
  opened: number,
  ends?: (foothold: number) => boolean,
): Set<number> {
  const departures = departuresOf(graph, opened);
  for (const id of reached) if (!ends?.(id)) for (const to of departures[id]) reached.add(to);
  return reached;
}

export function isWithin(reached: ReadonlySet<number>, { ends }: Waypoint): boolean {
  return ends.some(([id]) => reached.has(id));
}

/** The footholds that the graph leads to from the start, with the locks that the errands on the way open. */
export function reachable(graph: NavigationGraph, errands: readonly Waypoint[]): Set<number> {
  const { x, y } = graph.level.home;
  const reached = new Set(graph.footholds.under({ x: x + 0.5, y: y + 1 }));
  for (let opened = 0, before = -1; opened !== before; ) {
    spread(graph, reached, opened);
    before = opened;
    for (const errand of errands) if (isWithin(reached, errand)) opened |= errand.opens;
  }
  return reached;
}
