import type { Point } from '../../../numbers.ts';
import type { Errand } from '../pieces/piece.ts';
import type { Simulation } from '../simulation/simulation.ts';
import { type Ends, endsNear } from './distances.ts';
import type { NavigationGraph } from './graph.ts';

/** Something to do on the way: take a coin, run a piece's errand, stand in a zone, or reach the goal. */
export interface Waypoint {
  readonly name: string;
  /** The place for the hero's feet. */
  readonly at: Point;
  readonly ends: Ends;
  /** The locks that it opens. */
  readonly opens: number;
  /** It is hard to miss, and needs no aim. */
  readonly isWide?: boolean;
  readonly contest?: Errand['contest'];
  /** Whether the way to it must keep off a foothold. */
  avoids?(foothold: number): boolean;
  isDone(simulation: Simulation): boolean;
}

function waypointAt(graph: NavigationGraph, name: string, at: Point, isDone: Waypoint['isDone']): Waypoint {
  return { name, at, ends: endsNear(graph, at), opens: 0, isDone };
}

export function coinWaypoints(graph: NavigationGraph): Waypoint[] {
  return graph.level.layout.coins.map(({ x, y }, coin) =>
    waypointAt(graph, 'coin', { x: x + 0.5, y: y + 1 }, (now) => now.hasCoin(coin)),
  );
}

export function errandWaypoints(graph: NavigationGraph): Waypoint[] {
  return graph.level.pieces.flatMap(({ kind, errand }) => {
    if (!errand) return [];
    const opens = 1 << graph.footholds.errands.indexOf(errand);
    return { ...waypointAt(graph, kind, errand.at, errand.isDone), opens, contest: errand.contest };
  });
}

export function goalWaypoint(graph: NavigationGraph): Waypoint {
  const { x, y } = graph.level.layout.goal;
  return { ...waypointAt(graph, 'goal', { x: x + 0.5, y: y + 1 }, ({ won }) => won), isWide: true };
}
