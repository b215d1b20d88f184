import { InputError } from '../../errors.ts';
import { roundTo } from '../../numbers.ts';
import { type Streams, streamsOf } from '../../random.ts';
import { partOf } from '../../tuning/fields.ts';
import type { LevelRequest } from '../game.ts';
import { TICKS_PER_SECOND } from '../round.ts';
import { Crossings } from './crossings.ts';
import { draft } from './draft.ts';
import { levelDifficulty } from './formulas.ts';
import { fewestNodes } from './grammar/grow.ts';
import { type Envelope, measureJump } from './navigation/envelope.ts';
import { physicsOf } from './physics/heroes.ts';
import type { Prover } from './proof/prover.ts';
import { verify } from './proof/verify.ts';
import { parOf } from './prove-level.ts';
import { playableOf } from './stored/convert.ts';
import { type PlatformerLevel, WORLD_NAMES, type WorldName } from './stored/level.ts';
import { type PlatformerTuning, RULE_FIELDS, WEIGHT_FIELDS } from './tuning.ts';
import { WORLDS } from './worlds/registry.ts';
import type { World } from './worlds/world.ts';

const ATTEMPTS = 80;
const SEARCH_TICKS = 4_000_000;
/** Under the defaults about one proof in ten fails, so this many mean that the tuning is at fault. */
const FAILED_PROOFS = 12;
/** A draft whose areas cannot rate nearer than this is passed over, in the first attempts. */
const OFF_TARGET = 0.035;
/** After these, a level may be off its target and have no set piece. */
const CHOOSY_ATTEMPTS = 50;
/** After this many proofs of the wrong length or direction, any will do. */
const MISSHAPEN_PROOFS = 16;
/** The length of a proof, for each node that the tuning allows: 15 to 45 s under the defaults. */
const SECONDS_A_NODE = { least: 1, most: 3 };

function faultOf(tuning: PlatformerTuning, { height, step }: Envelope): string | undefined {
  if (tuning.minSecondaryPaths > tuning.maxSecondaryPaths) return 'minSecondaryPaths is above maxSecondaryPaths';
  if (tuning.minBranchNodes > tuning.maxBranchNodes) return 'minBranchNodes is above maxBranchNodes';
  const fewest = fewestNodes(tuning);
  if (fewest > tuning.maxNodes) return `its paths need ${fewest} nodes, but maxNodes is ${tuning.maxNodes}`;
  if (step < 1) return `a jump is ${roundTo(height, 2)} tiles high, too low for a step; raise jumpSpeed or jumpTicks`;
  return undefined;
}

/** Whether a proof is as long as a level should take, and goes left as much as its world should. */
function isWellShaped(solution: string, { leastLeft }: World, { maxNodes }: PlatformerTuning): boolean {
  const pace = solution.length / TICKS_PER_SECOND / maxNodes;
  const left = solution.replace(/[^Ll]/g, '').length / solution.length;
  return pace >= SECONDS_A_NODE.least && pace <= SECONDS_A_NODE.most && left >= leastLeft;
}

/** Why an attempt gave no level. */
export type Rejection = 'unplanned' | 'off target' | 'unbuilt' | 'trap' | 'unproven' | 'misshapen';

/** Draws levels from a seed until one keeps every promise. It yields each that does not, and returns that one. */
export function* attemptLevels(
  request: LevelRequest<PlatformerTuning>,
): Generator<{ why: Rejection; prover?: Prover }, PlatformerLevel | undefined> {
  const { seed, difficulty, tuning } = request;
  const name = ((tuning.worlds && request.world) || WORLD_NAMES[0]) as WorldName;
  const world = WORLDS[name];
  const rules = partOf(tuning, RULE_FIELDS);
  const envelope = measureJump(physicsOf({ rules }));
  const budget = { ticks: SEARCH_TICKS };
  let [failures, misshapen] = [0, 0];

  function attempt(streams: Streams, isChoosy: boolean): PlatformerLevel | { why: Rejection; prover?: Prover } {
    const drafted = draft(
      { world, difficulty, tuning, envelope, wantsSetPiece: tuning.setPieces && isChoosy },
      streams,
    );
    if (!drafted) return { why: 'unplanned' };
    if (drafted.miss > OFF_TARGET && isChoosy) return { why: 'off target' };
    const terrain = world.layOut(drafted.blueprint, streams);
    if (!terrain) return { why: 'unbuilt' };
    const { prover, traps, solution } = verify(playableOf({ format: world.format, ...terrain, rules }), {
      strict: budget,
    });
    if (traps.length > 0) return { why: 'trap', prover };
    const mindsShape = tuning.setPieces && isChoosy && misshapen < MISSHAPEN_PROOFS;
    if (solution && mindsShape && !isWellShaped(solution, world, tuning)) return { why: 'misshapen', prover };
    const { arcs, derivation } = drafted.blueprint.topology;
    if (!solution || !new Crossings(prover, terrain).includeEvery(arcs, solution)) return { why: 'unproven', prover };
    return {
      format: world.format,
      game: 'platformer',
      seed,
      world: name,
      difficulty,
      rating: levelDifficulty(terrain.areas, tuning).value,
      ...drafted.story,
      ...terrain,
      arcs,
      derivation,
      parSeconds: parOf(solution, tuning),
      rules,
      weights: partOf(tuning, WEIGHT_FIELDS),
      solution,
    };
  }

  for (let count = 0; count < ATTEMPTS && failures < FAILED_PROOFS && budget.ticks > 0; count++) {
    const result = attempt(streamsOf(`${seed}/${name}/${count}`), count < CHOOSY_ATTEMPTS);
    if (!('why' in result)) return result;
    if (result.why === 'misshapen') misshapen++;
    else if (result.prover) failures++;
    yield result;
  }
  return undefined;
}

export function generateLevel(request: LevelRequest<PlatformerTuning>): PlatformerLevel {
  const { tuning, world } = request;
  const envelope = measureJump(physicsOf({ rules: partOf(tuning, RULE_FIELDS) }));
  const fault = faultOf(tuning, envelope);
  if (fault) throw new InputError(`the platformer tuning allows no level: ${fault}`);

  const attempts = attemptLevels(request);
  let [result, wasPlanned] = [attempts.next(), false];
  for (; !result.done; result = attempts.next()) wasPlanned ||= result.value.why !== 'unplanned';
  if (result.value) return result.value;
  if (!wasPlanned)
    throw new InputError(
      `the platformer tuning allows no level: in the world ${world} its paths need more nodes, but maxNodes is ${tuning.maxNodes}`,
    );
  throw new InputError(
    `the platformer tuning allows no level that can be proven: its jump is ${roundTo(envelope.height, 1)} tiles high ` +
      `and ${roundTo(envelope.reach(0), 1)} long; bring the physics, the gaps or the hazards nearer their defaults`,
  );
}
