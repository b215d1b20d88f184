import type { Point } from '../../../numbers.ts';
import { mirrored } from '../buttons.ts';
import type { NavigationGraph } from '../navigation/graph.ts';
import { reachable, spread, tileAt } from '../navigation/reach.ts';
import { feetOf } from '../navigation/route.ts';
import { AIR } from '../physics/tile-map.ts';
import { contains, grown } from '../pieces/contact.ts';
import { Simulation } from '../simulation/simulation.ts';
import { movesFrom, playMove } from './moves.ts';
import { isWithinLeap, probe, standingOn } from './probe.ts';
import type { Prover } from './prover.ts';

/** Longer than the cycle of any usual hazard. */
const WAIT_TICKS = 300;

/** The part of a proven route between two errands: the game as it then is, and the footholds that the route uses. */
interface Stage {
  readonly like: Simulation;
  readonly opened: number;
  readonly trail: Set<number>;
}

/** The footholds from which the graph knows no way to the goal, whether the hero can get to them or not. */
export function deadEnds({ planner, errands, goal }: Prover): number[] {
  const { footholds } = planner.graph;
  const everyLock = errands.reduce((locks, { opens }) => locks | opens, 0);
  const toGoal = planner.distancesTo(goal, everyLock).from;
  const lockedToGoal = planner.distancesTo(goal, 0).from;
  const toErrands = errands.map((errand) => planner.distancesTo(errand, 0).from);
  const early = errands.some((_, at) => footholds.errands[at].gives) ? reachable(planner.graph, []) : undefined;
  return [...footholds.all.keys()].filter((id) => {
    const { column, row, on } = footholds.all[id];
    // Nobody stays at a crystal or on any wall, and what lies past an ability's lock is reached only with it.
    if (on === 'air' || (on === 'wall' && footholds.abilities.includes('wall-jump'))) return false;
    if (early && !early.has(id)) return toGoal[id] === Infinity;
    // With every gate shut, the hero is either past them all or can still get to what opens one.
    const isShutIn = lockedToGoal[id] === Infinity && toErrands.every((distances) => distances[id] === Infinity);
    return toGoal[id] === Infinity || (isShutIn && footholds.locksAt(column, row - 1) === 0);
  });
}

function stagesOf({ level, planner, errands }: Prover, solution: string): Stage[] {
  const simulation = Simulation.at(level);
  const stages: Stage[] = [];
  for (const input of solution) {
    const opened = errands.reduce((locks, errand) => (errand.isDone(simulation) ? locks | errand.opens : locks), 0);
    if (stages.at(-1)?.opened !== opened) stages.push({ like: simulation.clone(), opened, trail: new Set() });
    const under = simulation.hero.grounded ? planner.graph.footholds.under(simulation.hero) : [];
    for (const id of under) stages[stages.length - 1].trail.add(id);
    simulation.step(input);
  }
  return stages;
}

/** The footholds that the hero cannot stand on or pass without winning, or without doing an errand. */
function isPassage({ planner, level, errands }: Prover, { opened }: Stage, id: number): boolean {
  const { column, row } = planner.graph.footholds.all[id];
  const isUnderfoot = ({ x, y }: Point): boolean => Math.floor(x) === column && y === row;
  const isCramped = !planner.graph.footholds.isOpen(column, row - 3);
  return (
    contains(grown(level.finish, 0.01), { x: column + 0.5, y: row }) ||
    (isCramped && errands.some(({ at, opens }) => (opens & opened) === 0 && isUnderfoot(at)))
  );
}

function getsHurtByWaiting(state: Simulation): boolean {
  const simulation = state.clone();
  for (let tick = 0; tick < WAIT_TICKS && !simulation.harm; tick++) simulation.step('.');
  return simulation.harm !== undefined;
}

/** Whether anything but the hero's own ledge is within a jump. If not, only walking can lead anywhere. */
function isWorthJumping(graph: NavigationGraph, id: number, known: Map<number, boolean>): boolean {
  const { all } = graph.footholds;
  if (!known.has(id))
    known.set(
      id,
      all.some((other, at) => !graph.shareLedge(id, at) && isWithinLeap(graph, all[id], other)),
    );
  return known.get(id) as boolean;
}

/**
 * Tries the real moves from a foothold, walking first, until one wins, hurts or ends on a foothold that `isSafe`.
 * Gives all the footholds that they lead to if none does.
 */
function confinement(
  prover: Prover,
  from: number,
  like: Simulation,
  safe: ReadonlySet<number>,
): Set<number> | undefined {
  const { planner, level, goal, budget } = prover;
  const { graph } = planner;
  const within = new Set([from]);
  const seen = new Set<string>();
  const jumpable = new Map<number, boolean>();
  const states = [standingOn(graph.footholds.all[from], like)];
  // Every state is walked from before any is jumped from.
  for (let [walked, jumped] = [0, 0]; jumped < states.length; ) {
    const isWalking = walked < states.length;
    const state = states[isWalking ? walked++ : jumped++];
    const { x, y, grounded } = state.hero;
    const [id = from] = graph.footholds.under(state.hero);
    // The moves take no account of a ferry's timetable, so by one, and when out of budget, the graph's word stands.
    const isByFerry = level.grounds.some(({ bounds }) =>
      contains(grown(bounds, graph.jumps.envelope.height), state.hero),
    );
    if ((isByFerry || budget.ticks <= 0) && planner.distancesTo(goal, ~0).from[id] < Infinity) return undefined;
    if (budget.ticks <= 0) break;
    const isAmongPieces = level.piecesNear(x, y).length > 0;
    if (isWalking && !level.isSafe(state) && isAmongPieces && getsHurtByWaiting(state)) return undefined;
    if (!isWalking && grounded && !isAmongPieces && !isWorthJumping(graph, id, jumpable)) continue;
    const [walk, ...jumps] = movesFrom(state, 1);
    for (const move of (isWalking ? walk : jumps.flat()).flatMap((each) => [each, mirrored(each)])) {
      const after = state.clone();
      const beats = playMove(after, move);
      budget.ticks -= after.tick - state.tick;
      const under = graph.footholds.under(feetOf(after));
      if (beats === 0 || after.won || under.some((each) => safe.has(each))) return undefined;
      const key = `${Math.round(2 * after.hero.x)} ${Math.round(after.hero.y)} ${Math.sign(after.hero.vx)}`;
      if (!seen.has(key)) states.push(after);
      seen.add(key);
      for (const each of under) within.add(each);
    }
  }
  return within;
}

/** Adds to `safe` all the ground that can be walked from to a foothold. */
function markWalks({ footholds }: NavigationGraph, id: number, opened: number, safe: Set<number>): void {
  const { column, row } = footholds.all[id];
  safe.add(id);
  for (const side of [-1, 1]) {
    for (let at = column + side; footholds.tiles.at(at, row) !== AIR; at += side) {
      const next = footholds.at(at, row);
      if (next < 0 || safe.has(next) || (footholds.locksAt(at, row - 1) & ~opened) !== 0) break;
      safe.add(next);
    }
  }
}

/** A tile in each place that the hero can get to, and from there can neither win nor be sent back. */
export function findTraps(prover: Prover, solution: string): Point[] {
  const { graph } = prover.planner;
  const { all } = graph.footholds;
  const charted = reachable(graph, prover.errands);
  if (deadEnds(prover).some((id) => !charted.has(id))) probe(prover, false);
  const trapped = new Set<number>();
  return stagesOf(prover, solution).flatMap((stage) => {
    const { like, opened, trail } = stage;
    const safe = new Set<number>();
    for (const id of trail) markWalks(graph, id, opened, safe);
    const reached = spread(graph, new Set(trail), opened, (id) => isPassage(prover, stage, id));
    return [...reached].flatMap((id) => {
      if (safe.has(id) || trapped.has(id) || graph.level.tiles.at(all[id].column, all[id].row) === AIR) return [];
      const within = [...(confinement(prover, id, like, safe) ?? [])];
      if (within.length === 0) markWalks(graph, id, opened, safe);
      const isKnown = within.some((each) => trapped.has(each));
      for (const each of within) trapped.add(each);
      if (within.length === 0 || isKnown) return [];
      within.sort((a, b) => all[b].row - all[a].row || all[a].column - all[b].column);
      const floor = within.filter((each) => all[each].row === all[within[0]].row);
      return tileAt(graph, floor[floor.length >> 1]);
    });
  });
}
