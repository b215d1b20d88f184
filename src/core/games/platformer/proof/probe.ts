import { lerp, type Point } from '../../../numbers.ts';
import { mirrored } from '../buttons.ts';
import type { Foothold } from '../navigation/footholds.ts';
import { DEEPEST_JUMP, type NavigationGraph } from '../navigation/graph.ts';
import { isWithin, reachable } from '../navigation/reach.ts';
import { feetOf } from '../navigation/route.ts';
import { SOLID } from '../physics/tile-map.ts';
import { Simulation } from '../simulation/simulation.ts';
import { movesFrom, playMove } from './moves.ts';
import type { Prover } from './prover.ts';
import type { Budget } from './search.ts';

/** How far beyond the graph's idea of a jump the real one may go, in tiles. A bounce off an enemy doubles a jump. */
const MARGIN = { across: 2, up: 0.7 };
/** A ledge is tried from the nearest few places on each of the nearest few others. */
const TAKE_OFFS = { ledges: 4, each: 3 };
/** From one take-off, so many moves that end at a spring, a wall or a crystal are followed up. */
const MOST_REBOUNDS = 6;
/** A running hero is tried from these shares of a tile past its middle, and among pieces at these ticks. */
const [STRIDES, MOMENTS] = [
  [0, 0.3, 0.6],
  [0, 30, 60, 100],
];
/** In tiles of running. A jump that the graph did not believe in is taken only if there is no other way. */
const FEAT_COST = 25;

/** A hero at rest on a foothold, clear of any wall beside it, in a game that is otherwise as in `like`. */
export function standingOn({ column, row }: Foothold, like: Simulation): Simulation {
  const { tiles, physics } = like.level;
  const isWall = (side: number): number =>
    Number(tiles.hasRock(column + side, row - physics.height, column + side + 1, row));
  const simulation = like.clone();
  simulation.won = false;
  simulation.returnTo({ x: column + (isWall(-1) - isWall(1)) * Math.max(0, physics.width / 2 - 0.5), y: row - 1 });
  return simulation;
}

/** Whether a move from one place might end at another, by their distance alone. */
export function isWithinLeap(
  { jumps, level }: NavigationGraph,
  from: Foothold,
  to: Pick<Foothold, 'column' | 'row'>,
): boolean {
  const { height, reach } = jumps.envelope;
  const across = Math.abs(to.column - from.column) - 1 - MARGIN.across;
  if (across > 2 * reach(-DEEPEST_JUMP)) return false;
  const isHelped = (share: number): boolean =>
    [0, 3].some((up) => level.piecesNear(lerp(from.column, to.column, share), from.row - up).length > 0);
  const jumpCount = [0.3, 0.5, 0.7].some(isHelped) ? 2 : 1;
  const rise = from.row - to.row - MARGIN.up - (from.spring ?? 0) - (jumpCount - 1) * height;
  return rise <= height && (across <= 0 || across <= jumpCount * reach(rise));
}

/** The take-offs from which the ledges that are not reached, or the goal, might be: each with its heading. */
function takeOffsTowards({ planner: { graph }, goal }: Prover, reached: ReadonlySet<number>): [number, 1 | -1][] {
  const { all } = graph.footholds;
  const ends = all.flatMap((foothold, id) => (!reached.has(id) && graph.isEndOfLedge(id) ? foothold : []));
  return [...ends, { column: Math.floor(goal.at.x), row: goal.at.y }].flatMap((to) => {
    const distanceOf = (id: number): number => Math.abs(all[id].column - to.column) + Math.max(0, all[id].row - to.row);
    const near = [...reached]
      .filter((id) => (all[id].on === 'solid' || all[id].on === 'thin') && isWithinLeap(graph, all[id], to))
      .sort((a, b) => distanceOf(a) - distanceOf(b));
    return near
      .filter((id) => near.find((other) => graph.shareLedge(id, other)) === id)
      .slice(0, TAKE_OFFS.ledges)
      .flatMap((first) => near.filter((id) => graph.shareLedge(id, first)).slice(0, TAKE_OFFS.each))
      .map((id): [number, 1 | -1] => [id, to.column < all[id].column ? -1 : 1]);
  });
}

function isInRock({ hero: { x, y, physics }, level }: Simulation): boolean {
  return level.tiles.hasRock(x - physics.width / 2, y - physics.height, x + physics.width / 2, y);
}

/** The end of a move, and the place in the air from which it began, if it did. */
interface Landing {
  readonly simulation: Simulation;
  readonly via?: Point;
}

/** Where a move ends, and if that is in the air, where the next ones do. */
function* endsOf(
  simulation: Simulation,
  move: string,
  heading: 1 | -1,
  budget: Budget,
  rebounds: { left: number },
): Generator<Landing> {
  const { tick } = simulation;
  const via = simulation.hero.grounded ? undefined : feetOf(simulation);
  const beats = playMove(simulation, move);
  budget.ticks -= simulation.tick - tick;
  if (beats > 0) yield { simulation, via };
  if (beats === 0 || simulation.hero.grounded || simulation.won || rebounds.left-- <= 0) return;
  for (const next of movesFrom(simulation, heading).flat())
    yield* endsOf(simulation.clone(), next, heading, budget, rebounds);
}

/** Where each move ends that begins on a foothold, from rest and at a run. */
function* landingsFrom(foothold: Foothold, heading: 1 | -1, { level, budget, planner }: Prover): Generator<Landing> {
  const standing = standingOn(foothold, Simulation.at(level));
  const moves = movesFrom(standing, heading).flat();
  const isBusy = level.piecesNear(foothold.column + 3 * heading, foothold.row).length > 0;
  const [column, row] = [foothold.column + heading, foothold.row - 1];
  const isWalled = level.tiles.at(column, row) === SOLID || planner.graph.footholds.locksAt(column, row) !== 0;
  const rebounds = { left: MOST_REBOUNDS };
  const { spec, width } = level.physics;
  const strides = spec ? [...STRIDES, 0.49 + width / 2] : STRIDES;
  for (const tick of isBusy ? MOMENTS : [0]) {
    for (const stride of isWalled ? [undefined] : [undefined, ...strides]) {
      for (const move of stride === undefined ? [...moves, ...moves.map(mirrored)] : moves) {
        const simulation = standing.clone();
        simulation.tick = tick;
        simulation.hero.x += heading * (stride ?? 0);
        if (isInRock(simulation)) continue;
        simulation.hero.vx = stride === undefined ? 0 : heading * level.physics.runSpeed;
        yield* endsOf(simulation, move, heading, budget, rebounds);
      }
    }
  }
}

/**
 * The graph leaves a margin on every jump, and knows nothing of bounces. This tries the real moves wherever it stops,
 * and teaches it those that work. Says whether the goal is then within reach. It may stop there, or go on to the rest.
 */
export function probe(prover: Prover, stopsAtGoal: boolean): boolean {
  const { planner, errands, goal, budget } = prover;
  const { graph } = planner;
  const tried = new Set<number>();
  let [hasWon, hasLearnt] = [false, true];
  while (hasLearnt) {
    const reached = reachable(graph, errands);
    hasWon ||= isWithin(reached, goal);
    if (hasWon && stopsAtGoal) break;
    const isNew = (id: number): boolean =>
      !reached.has(id) &&
      graph.footholds.locksAt(graph.footholds.all[id].column, graph.footholds.all[id].row - 1) === 0;
    hasLearnt = false;
    for (const [from, heading] of takeOffsTowards(prover, reached)) {
      if (budget.ticks <= 0 || tried.has(heading * (from + 1))) continue;
      tried.add(heading * (from + 1));
      for (const { simulation, via } of landingsFrom(graph.footholds.all[from], heading, prover)) {
        hasWon ||= simulation.won;
        for (const to of graph.footholds.under(feetOf(simulation)).filter(isNew)) {
          for (const each of [from, ...(via ? graph.footholds.under(via) : [])]) planner.learn(each, to, FEAT_COST);
          hasLearnt = true;
        }
      }
    }
  }
  return hasWon;
}
