import { InputError } from '../../../errors.ts';
import { roundTo } from '../../../numbers.ts';
import { listed } from '../../../wording.ts';
import type { Proof } from '../../design.ts';
import { TICKS_PER_SECOND } from '../../round.ts';
import { areaDifficulty, levelDifficulty } from '../formulas.ts';
import { NO_KNOWN_WAY } from '../navigation/route.ts';
import { coinWaypoints, errandWaypoints, goalWaypoint } from '../navigation/waypoints.ts';
import { Prover } from '../proof/prove.ts';
import { Simulation } from '../simulation/simulation.ts';
import type { PlatformerLevel } from '../stored/level.ts';
import type { PlatformerTuning } from '../tuning.ts';
import { Ground } from './ground.ts';
import { explainFailure, isWalledOff } from './no-route.ts';

/** The generator's own search comes first, and then one for the goal alone. Together they take about two seconds. */
const SEARCH_TICKS = { withCoins: 800_000, thorough: 4_000_000 };
/** Several times what the generator makes. The navigation graph of more would take too long. */
const MOST = { tiles: 300_000, footholds: 6000 };

export function checkSize(tiles: readonly string[]): void {
  const [width, height] = [tiles[0].length, tiles.length];
  if (width * height > MOST.tiles)
    throw new InputError(`the level has ${width}×${height} tiles, but the limit is ${MOST.tiles} in all`);
  const ground = new Ground(tiles);
  const footholds = tiles.reduce((sum, row, y) => sum + [...row].filter((_, x) => ground.isTop(x, y)).length, 0);
  if (footholds > MOST.footholds)
    throw new InputError(`the level has ${footholds} tiles to stand on, but the limit is ${MOST.footholds}`);
}

/** By the paper's formulas, from its areas as they are. */
export function rated(level: PlatformerLevel): PlatformerLevel {
  const areas = level.areas.map((area) => ({ ...area, difficulty: areaDifficulty(area, level.weights).value }));
  return { ...level, areas, rating: levelDifficulty(areas, level.weights).value };
}

/** The route takes the coins if it can, but a level is won without them. */
export function proveLevel(level: PlatformerLevel, tuning: PlatformerTuning): Proof<PlatformerLevel> {
  checkSize(level.tiles);
  const prover = new Prover(level, { ticks: SEARCH_TICKS.withCoins });
  const { graph } = prover.planner;
  if (isWalledOff(graph)) return { noRoute: explainFailure(graph) };

  const start = Simulation.at(prover.level, 0);
  const [errands, goal] = [errandWaypoints(graph), goalWaypoint(graph)];
  const coins = coinWaypoints(graph).filter(
    (coin) => prover.planner.plan(start, [coin, ...errands], goal).distanceLeft(start) < NO_KNOWN_WAY,
  );
  const withCoins = prover.finish(start, coins);
  const outcome = withCoins.inputs
    ? withCoins
    : new Prover({ ...level, coins: [] }, { ticks: SEARCH_TICKS.thorough }).solveThoroughly();
  const solution = outcome.inputs;
  if (solution === undefined) return { noRoute: explainFailure(graph, outcome) };

  const end = start.clone();
  for (const input of solution) end.step(input);
  const left = level.coins.filter((_, coin) => (end.coins & (1 << coin)) === 0);
  const notes =
    left.length > 0
      ? [`No route was found that takes every coin. This one leaves ${listed(left.map(({ x, y }) => `${x},${y}`))}.`]
      : [];
  const parSeconds = Math.max(tuning.parSeconds, roundTo((tuning.parFactor * solution.length) / TICKS_PER_SECOND, 6));
  return { level: rated({ ...level, parSeconds, solution }), notes };
}
