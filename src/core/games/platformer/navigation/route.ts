import { leastBy, type Point } from '../../../numbers.ts';
import type { Simulation } from '../simulation/simulation.ts';
import { Distances } from './distances.ts';
import type { NavigationGraph } from './graph.ts';
import type { Waypoint } from './waypoints.ts';

/** Further than any way that the graph knows. Where it knows none, a route goes by this and the straight line. */
export const NO_KNOWN_WAY = 1e5;

/** Doing a thing is worth this many tiles more than standing beside it, and each step of a contest this many. */
const [DONE_TILES, STEP_TILES] = [2, 150];
/** A hero who has been thrown, or is on a wall, is this much further on than one who stands there. */
const UNDER_WAY_TILES = 1;
const MOST_STEPS = 4;
const FEW_WAYPOINTS = 5;
/** A foothold in the air counts for as long as a hand holds one input. */
const FOOTHOLD_TICKS = 6;

/** Where the hero's next move begins. */
export function feetOf({ hero, foothold, sinceFoothold }: Simulation): Point {
  return !hero.grounded && foothold && sinceFoothold < FOOTHOLD_TICKS ? foothold : hero;
}

export function hasFoothold(simulation: Simulation): boolean {
  return simulation.hero.grounded || feetOf(simulation) !== simulation.hero;
}

interface Leg {
  readonly waypoint: Waypoint;
  readonly distances: Distances;
  /** The length of the route after it. */
  readonly beyond: number;
}

function distanceOf({ waypoint: { at }, distances }: Omit<Leg, 'beyond'>, feet: Point): number {
  const distance = distances.at(feet);
  return distance < Infinity ? distance : NO_KNOWN_WAY + Math.abs(at.x - feet.x) + Math.abs(at.y - feet.y);
}

/** Waypoints in an order, and how far the hero is from having done them all. */
export class Route {
  constructor(private readonly legs: readonly Leg[]) {}

  /** The first waypoint that is not done, if there is one. */
  next(simulation: Simulation): Waypoint | undefined {
    return this.legOf(simulation)?.waypoint;
  }

  distanceToNext(simulation: Simulation): number {
    const leg = this.legOf(simulation);
    if (!leg) return 0;
    const contest = leg.waypoint.contest?.(simulation);
    if (contest) return Math.abs(contest.x - simulation.hero.x);
    const feet = feetOf(simulation);
    return distanceOf(leg, feet) - (feet === simulation.hero ? 0 : UNDER_WAY_TILES);
  }

  distanceLeft(simulation: Simulation): number {
    const leg = this.legOf(simulation);
    if (!leg) return 0;
    const { contest } = leg.waypoint;
    const steps = contest ? (contest(simulation)?.stepsLeft ?? MOST_STEPS) : 0;
    return this.distanceToNext(simulation) + STEP_TILES * steps + DONE_TILES + leg.beyond;
  }

  /** The ticks for which there is nothing to do but stay unhurt. */
  waitTicks(simulation: Simulation): number {
    return this.next(simulation)?.contest?.(simulation)?.waitTicks ?? 0;
  }

  /** 1 if the way on is to the right. */
  headingOf(simulation: Simulation): 1 | -1 {
    const leg = this.legOf(simulation);
    if (!leg) return simulation.hero.facing;
    const contest = leg.waypoint.contest?.(simulation);
    const along = contest ? 0 : leg.distances.headingAt(feetOf(simulation));
    return (along || (contest ?? leg.waypoint.at).x - simulation.hero.x) >= 0 ? 1 : -1;
  }

  private legOf(simulation: Simulation): Leg | undefined {
    for (const leg of this.legs) if (!leg.waypoint.isDone(simulation)) return leg;
    return undefined;
  }
}

/** Plans routes through one level, and keeps the distances that it has worked out. */
export class RoutePlanner {
  private readonly known = new Map<Waypoint, Map<number, Distances>>();

  constructor(readonly graph: NavigationGraph) {}

  distancesTo(waypoint: Waypoint, opened: number): Distances {
    const byLocks = this.known.get(waypoint) ?? new Map<number, Distances>();
    const distances = byLocks.get(opened) ?? new Distances(this.graph, waypoint.ends, opened, waypoint.avoids);
    this.known.set(waypoint, byLocks.set(opened, distances));
    return distances;
  }

  /** Adds a link that the graph did not know of. */
  learn(from: number, to: number, cost: number): void {
    if (!this.graph.arrivals[to].some((link) => link.from === from))
      this.graph.arrivals[to].push({ from, cost, locks: 0 });
    this.known.clear();
  }

  /** Takes links out of the graph. Gives a function that puts them back, or nothing if there were none. */
  forget(isFalse: (from: number, to: number) => boolean): (() => void) | undefined {
    const { arrivals } = this.graph;
    const gone = arrivals.flatMap((links, to) =>
      links.filter(({ from }) => isFalse(from, to)).map((link) => ({ link, to })),
    );
    for (const { link, to } of gone) arrivals[to].splice(arrivals[to].indexOf(link), 1);
    this.known.clear();
    if (gone.length === 0) return undefined;
    return () => {
      for (const { link, to } of gone) arrivals[to].push(link);
      this.known.clear();
    };
  }

  /** The shortest route through those of the waypoints that are still to do, in any order, and then to `last`. */
  plan(simulation: Simulation, waypoints: readonly Waypoint[], last: Waypoint): Route {
    const opened = waypoints.reduce((locks, each) => (each.isDone(simulation) ? locks | each.opens : locks), 0);
    const left = waypoints.filter((each) => !each.isDone(simulation));
    return new Route(this.shortest(feetOf(simulation), left, last, opened).legs);
  }

  /** Every order of a few waypoints is tried. Of more, the next is the nearest that leaves the others within reach. */
  private shortest(
    from: Point,
    left: readonly Waypoint[],
    last: Waypoint,
    opened: number,
  ): { legs: Leg[]; length: number } {
    const firsts = left.length > FEW_WAYPOINTS ? [this.nearest(from, left, opened)] : left;
    const options = (left.length > 0 ? firsts : [last]).map((waypoint) => {
      const others = left.filter((other) => other !== waypoint);
      const rest =
        waypoint === last
          ? { legs: [], length: 0 }
          : this.shortest(this.baseOf(waypoint), others, last, opened | waypoint.opens);
      const leg = { waypoint, distances: this.distancesTo(waypoint, opened), beyond: rest.length };
      const effort = DONE_TILES + (waypoint.contest ? STEP_TILES * MOST_STEPS : 0);
      return { legs: [leg, ...rest.legs], length: distanceOf(leg, from) + effort + rest.length };
    });
    return leastBy(options, ({ length }) => length);
  }

  private nearest(from: Point, left: readonly Waypoint[], opened: number): Waypoint {
    const everyLock = left.reduce((locks, { opens }) => locks | opens, opened);
    return leastBy(left, (waypoint) => {
      const lost = left.filter((other) => this.distancesTo(other, everyLock).at(this.baseOf(waypoint)) === Infinity);
      const distance = this.distancesTo(waypoint, opened).at(from);
      return distance < Infinity ? distance + NO_KNOWN_WAY * lost.length : Number.MAX_VALUE;
    });
  }

  /** Where the hero stands after it. */
  private baseOf({ at, ends }: Waypoint): Point {
    if (ends.length === 0) return at;
    const { column, row } = this.graph.footholds.all[leastBy(ends, ([, left]) => left)[0]];
    return { x: column + 0.5, y: row };
  }
}
