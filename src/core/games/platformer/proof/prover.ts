import type { PlayableLevel } from '../level.ts';
import { NavigationGraph } from '../navigation/graph.ts';
import { NO_KNOWN_WAY, RoutePlanner } from '../navigation/route.ts';
import { coinWaypoints, errandWaypoints, goalWaypoint, type Waypoint } from '../navigation/waypoints.ts';
import { LevelIndex } from '../simulation/level-index.ts';
import { Simulation } from '../simulation/simulation.ts';
import { type Budget, findInputs, type SearchResult } from './search.ts';

/** Searches one level's real physics for inputs, guided by its navigation graph. */
export class Prover {
  readonly level: LevelIndex;
  readonly planner: RoutePlanner;
  readonly errands: readonly Waypoint[];
  readonly goal: Waypoint;

  constructor(
    layout: PlayableLevel,
    readonly budget: Budget,
  ) {
    this.level = new LevelIndex(layout);
    const graph = new NavigationGraph(this.level);
    this.planner = new RoutePlanner(graph);
    this.errands = errandWaypoints(graph);
    this.goal = goalWaypoint(graph);
  }

  /** Inputs that take every coin and reach the goal unhurt. */
  solve(): SearchResult {
    return this.finish(Simulation.at(this.level), coinWaypoints(this.planner.graph));
  }

  /** Whether the graph knows a way that takes these coins, and then reaches the goal. */
  isCharted(from: Simulation, coins: readonly Waypoint[]): boolean {
    return this.planner.plan(from, [...coins, ...this.errands], this.goal).distanceLeft(from) < NO_KNOWN_WAY;
  }

  /** Inputs that reach the goal unhurt from any moment of a round. */
  finish(from: Simulation, coins: readonly Waypoint[] = []): SearchResult {
    const route = this.planner.plan(from, [...coins, ...this.errands], this.goal);
    return findInputs(from, route, this.budget, route.distanceLeft(from) < NO_KNOWN_WAY ? {} : { patience: 0 });
  }
}
