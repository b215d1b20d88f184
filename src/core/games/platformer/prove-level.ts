import { describeNoRoute, verdictOf } from '../../design/wording.ts';
import { InputError } from '../../errors.ts';
import { type Point, roundTo } from '../../numbers.ts';
import { listed } from '../../wording.ts';
import type { Proof } from '../design.ts';
import { TICKS_PER_SECOND } from '../round.ts';
import { areaDifficulty } from './formulas.ts';
import { Ground } from './ground.ts';
import { measure } from './measure/measure.ts';
import { firstDoubt } from './proof/doubts.ts';
import { type VerifyOptions, verify } from './proof/verify.ts';
import { ratingOf } from './rating.ts';
import { Simulation } from './simulation/simulation.ts';
import { checkUnproven } from './stored/check-level.ts';
import { toFormat3 } from './stored/convert.ts';
import { type AnyPlatformerLevel, hasOrigin } from './stored/level.ts';
import { PLATFORMER_FIELDS, type PlatformerTuning } from './tuning.ts';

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

type ParTuning = Pick<PlatformerTuning, 'parSeconds' | 'parFactor'>;

const USUAL_PAR = { parSeconds: PLATFORMER_FIELDS.parSeconds.default, parFactor: PLATFORMER_FIELDS.parFactor.default };
const MOST_NAMED = 8;
const DOUBT =
  'the route may go otherwise in Phaser: it depends on a tie, on rock beside a plank, or on a tileBias high enough for its speed.';

export function parOf(solution: string, { parSeconds, parFactor }: ParTuning): number {
  return Math.max(parSeconds, roundTo((parFactor * solution.length) / TICKS_PER_SECOND, 6));
}

/** By the paper's formulas, from the level as it is. One that was measured is measured again. */
export function rated<Level extends AnyPlatformerLevel>(level: Level): Level {
  const areas = hasOrigin(level) && {
    areas: level.areas.map((area) => ({ ...area, difficulty: areaDifficulty(area, level.weights).value })),
  };
  const measured = level.measured !== undefined && { measured: measure(toFormat3(level)).difficulty };
  return { ...level, ...areas, ...measured, rating: ratingOf(level) };
}

function named(tiles: readonly Point[]): string {
  const more = tiles.length > MOST_NAMED ? [`${tiles.length - MOST_NAMED} more`] : [];
  return listed([...tiles.slice(0, MOST_NAMED).map(({ x, y }) => `${x},${y}`), ...more]);
}

/** The level with a fresh solution, par and rating, and its traps; or why there is no route. */
export function proofOf<Level extends AnyPlatformerLevel>(
  level: Level,
  tuning: ParTuning = USUAL_PAR,
  options: Pick<VerifyOptions, 'run'> = {},
): Proof<Level> {
  checkSize(level.tiles);
  const { solution = '', traps, noRoute, prover } = verify(toFormat3(level), options);
  if (noRoute) return { noRoute };
  const end = Simulation.at(prover.level);
  for (const input of solution) end.step(input);
  const left = level.coins.filter((_, coin) => !end.hasCoin(coin));
  const doubt = firstDoubt(prover.level, solution);
  const notes = [
    ...(doubt ? [`At ${named([doubt])} ${DOUBT}`] : []),
    ...(left.length > 0 ? [`No route was found that takes every coin. This one leaves ${named(left)}.`] : []),
    ...traps.map(({ x, y }) => `There is a trap at ${x},${y}: a hero who gets there can neither win nor be sent back.`),
  ];
  return { level: rated({ ...level, parSeconds: parOf(solution, tuning), solution }), traps, notes };
}

export interface LevelProof<Level extends AnyPlatformerLevel = AnyPlatformerLevel> {
  /** `unknown` means that the search used up its budget. */
  readonly verdict: 'proven' | 'no-route' | 'unknown';
  /** With its solution, which is empty unless it is proven. */
  readonly level: Level;
  /** A tile in each place that the hero can reach, and from there can neither win nor be sent back. */
  readonly traps: readonly Point[];
  /** The tile that the search got to. */
  readonly at: Point;
  /** What was taken on trust when the level was read. The message says it too. */
  readonly assumed: readonly string[];
  readonly message: string;
}

/** Searches a level's real physics for a route that wins unhurt, and for traps. Any solution that it has is ignored. */
export function proveLevel<Level extends AnyPlatformerLevel>(given: Level): LevelProof<Level> {
  const level = checkUnproven(given) as Level;
  const proof = proofOf(level);
  const { assumed = [] } = toFormat3(level);
  if ('level' in proof) {
    const { traps = [], notes = [] } = proof;
    const found = `A route of ${roundTo(proof.level.solution.length / TICKS_PER_SECOND, 1)} s wins unhurt.`;
    return {
      verdict: 'proven',
      level: proof.level,
      traps,
      at: level.goal,
      assumed,
      message: [found, ...notes, ...assumed].join(' '),
    };
  }
  const { noRoute } = proof;
  const verdict = verdictOf(noRoute);
  return {
    verdict,
    level,
    traps: [],
    at: noRoute.at,
    assumed,
    message: [describeNoRoute(noRoute), ...assumed].join(' '),
  };
}
