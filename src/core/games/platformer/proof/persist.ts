import type { Point } from '../../../numbers.ts';
import { NO_KNOWN_WAY, type Route } from '../navigation/route.ts';
import { hasSkill } from '../pieces/registry.ts';
import type { Simulation } from '../simulation/simulation.ts';
import type { Prover } from './prover.ts';
import { findInputs, type SearchOptions, type SearchResult } from './search.ts';

/** Where the search is stuck, everything is tried from this far back, which leaves room for a run-up. */
const WINDOW_TILES = 12;
const PATIENCE = { still: 600, timed: 2_000 };

/** Whether waiting could help at a place. */
function isTimed({ level }: Prover, { x, y }: Point): boolean {
  const isNear = (piece: Point): boolean => Math.abs(piece.x - x) + Math.abs(piece.y - y) < 2 * WINDOW_TILES;
  return level.layout.pieces.some(
    (piece) => isNear(piece) && (['movesX', 'movesY', 'timed'] as const).some((skill) => hasSkill(piece.kind, skill)),
  );
}

/** Takes out of the graph the links that would have led on from where a search was stuck. */
function forgetWayOn({ planner, goal }: Prover, { reached, waypoint = goal }: SearchResult): (() => void) | undefined {
  const visited = new Set(reached.flatMap((feet) => planner.graph.footholds.under(feet)));
  const distances = planner.distancesTo(waypoint, ~0).from;
  const nearest = [...visited].reduce((least, id) => Math.min(least, distances[id]), Infinity);
  return planner.forget((from, to) => visited.has(from) && distances[to] < nearest);
}

/**
 * The search for a level that a person has made, where the graph may be a poor guide, a landing may be out of sight
 * and a key may be needless. Where following the graph fails, all that can be done there is tried. If that fails too,
 * the graph was wrong, and another way is planned.
 */
export function persist(prover: Prover, from: Simulation): SearchResult {
  const { planner, errands, goal, budget } = prover;
  const plan = (): Route =>
    planner.plan(from, planner.distancesTo(goal, 0).at(from.hero) < Infinity ? [] : errands, goal);
  const search = (route: Route, options: SearchOptions): SearchResult =>
    findInputs(from, route, budget, { allows: () => true, patience: Infinity, ...options });

  const undoings: (() => void)[] = [];
  let [outcome, failure, isSettled]: [SearchResult?, SearchResult?, boolean?] = [];
  for (let route = plan(); budget.ticks > 0 && route.distanceLeft(from) < NO_KNOWN_WAY; route = plan()) {
    outcome = search(route, { patience: PATIENCE.still });
    if (!outcome.inputs && isTimed(prover, outcome.nearest)) outcome = search(route, { patience: PATIENCE.timed });
    if (!outcome.inputs) outcome = search(route, { visitsPerPlace: 4, windowTiles: WINDOW_TILES });
    if (outcome.inputs) break;
    failure ??= outcome;
    isSettled = isSettled !== false && outcome.isExhausted && !isTimed(prover, outcome.nearest);
    const undo = forgetWayOn(prover, outcome);
    if (!undo) break;
    undoings.push(undo);
  }
  for (const undo of undoings) undo();
  if (outcome?.inputs) return outcome;
  if (failure && isSettled && budget.ticks > 0) return failure;

  // It may be a matter of timing, so every place is tried, more and more often.
  let visitsPerPlace = 3;
  do {
    outcome = search(plan(), { visitsPerPlace });
    visitsPerPlace *= 4;
  } while (!outcome.inputs && budget.ticks > 0);
  return outcome.inputs ? outcome : { ...(failure ?? outcome), isExhausted: false };
}
