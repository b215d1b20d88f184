import { mirrored } from '../buttons.ts';
import type { Foothold } from '../navigation/footholds.ts';
import type { NavigationGraph } from '../navigation/graph.ts';
import { isWithin, reachable } from '../navigation/reach.ts';
import { feetOf } from '../navigation/route.ts';
import { SOLID } from '../physics/tile-map.ts';
import { Simulation } from '../simulation/simulation.ts';
import { movesFrom, playMove } from './moves.ts';
import type { Prover } from './prover.ts';

/** How far beyond the graph's idea of a jump the real one may go, in tiles. A bounce off an enemy doubles a jump. */
const MARGIN = { across: 2, up: 0.7 };
const TAKE_OFFS_A_LEDGE = 4;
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
  const jumpCount = level.piecesNear((from.column + to.column) / 2, from.row).length > 0 ? 2 : 1;
  const rise = from.row - to.row - MARGIN.up - (from.spring ?? 0) - (jumpCount - 1) * height;
  return rise <= height && (across <= 0 || across <= jumpCount * reach(rise));
}

/** The take-offs from which the ledges that are not reached, or the goal, might be: each with its heading. */
function takeOffsTowards({ planner: { graph }, goal }: Prover, reached: ReadonlySet<number>): [number, 1 | -1][] {
  const { all } = graph.footholds;
  const ends = all.flatMap((foothold, id) => (!reached.has(id) && graph.isEndOfLedge(id) ? foothold : []));
  return [...ends, { column: Math.floor(goal.at.x), row: goal.at.y }].flatMap((to) => {
    const distanceOf = (id: number): number => Math.abs(all[id].column - to.column) + Math.max(0, all[id].row - to.row);
    return [...reached]
      .filter((id) => all[id].on !== 'track' && all[id].on !== 'wall' && isWithinLeap(graph, all[id], to))
      .sort((a, b) => distanceOf(a) - distanceOf(b))
      .slice(0, TAKE_OFFS_A_LEDGE)
      .map((id): [number, 1 | -1] => [id, to.column < all[id].column ? -1 : 1]);
  });
}

function isInRock({ hero: { x, y, physics }, level }: Simulation): boolean {
  return level.tiles.hasRock(x - physics.width / 2, y - physics.height, x + physics.width / 2, y);
}

/** Where each move ends that begins on a foothold, from rest and at a run. */
function* landingsFrom(foothold: Foothold, heading: 1 | -1, { level, budget }: Prover): Generator<Simulation> {
  const standing = standingOn(foothold, Simulation.at(level));
  const moves = movesFrom(standing, heading).flat();
  const isBusy = level.piecesNear(foothold.column + 3 * heading, foothold.row).length > 0;
  const isWalled = level.tiles.at(foothold.column + heading, foothold.row - 1) === SOLID;
  for (const tick of isBusy ? MOMENTS : [0]) {
    for (const stride of isWalled ? [undefined] : [undefined, ...STRIDES]) {
      for (const move of stride === undefined ? [...moves, ...moves.map(mirrored)] : moves) {
        const simulation = standing.clone();
        simulation.tick = tick;
        simulation.hero.x += heading * (stride ?? 0);
        if (isInRock(simulation)) continue;
        simulation.hero.vx = stride === undefined ? 0 : heading * level.physics.runSpeed;
        if (playMove(simulation, move) > 0) yield simulation;
        budget.ticks -= simulation.tick - tick;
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
    hasLearnt = false;
    for (const [from, heading] of takeOffsTowards(prover, reached)) {
      if (budget.ticks <= 0 || tried.has(heading * (from + 1))) continue;
      tried.add(heading * (from + 1));
      for (const landing of landingsFrom(graph.footholds.all[from], heading, prover)) {
        hasWon ||= landing.won;
        for (const to of graph.footholds.under(feetOf(landing)).filter((id) => !reached.has(id))) {
          planner.learn(from, to, FEAT_COST);
          hasLearnt = true;
        }
      }
    }
  }
  return hasWon;
}
