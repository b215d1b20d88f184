import { clamp, lerp } from '../../numbers.ts';
import { type Streams, streamsOf } from '../../random.ts';
import { partOf } from '../../tuning/fields.ts';
import { TICKS_PER_SECOND } from '../round.ts';
import { Crossings } from './crossings.ts';
import { type DraftRequest, draft } from './draft.ts';
import { easedForHero } from './easing.ts';
import { levelDifficulty } from './formulas.ts';
import { verify } from './proof/verify.ts';
import { parOf } from './prove-level.ts';
import { playableOf, toFormat3 } from './stored/convert.ts';
import type { PlatformerLevel, WorldName } from './stored/level.ts';
import { type PlatformerTuning, RULE_FIELDS, WEIGHT_FIELDS } from './tuning.ts';
import type { World } from './worlds/world.ts';

/** The length of a proof, for each node that the tuning allows: 15 to 45 s under the defaults. */
const SECONDS_A_NODE = { least: 1, most: 3 };
const DULL_TICKS = 1.5 * TICKS_PER_SECOND;
/** The share of a route that may be dull. An easy level has slow rides and long rests, and may have more. */
const MOST_DULL = { easiest: 0.25, usual: 0.1, from: 0.45 };

/** Whether a proof is as long as a level should take, and goes left as much as its world should. */
function isWellShaped(solution: string, { leastLeft }: World, { maxNodes }: PlatformerTuning): boolean {
  const pace = solution.length / TICKS_PER_SECOND / maxNodes;
  const left = solution.replace(/[^Ll]/g, '').length / solution.length;
  return pace >= SECONDS_A_NODE.least && pace <= SECONDS_A_NODE.most && left >= leastLeft;
}

/** Whether too much of a proof is spent on one unchanged input, for over 1.5 s at a time. */
function isDull(solution: string, difficulty: number): boolean {
  const dull = solution.match(/(.)\1*/g)?.filter(({ length }) => length > DULL_TICKS) ?? [];
  const most = lerp(MOST_DULL.easiest, MOST_DULL.usual, clamp(difficulty / MOST_DULL.from, 0, 1));
  return dull.join('').length > most * solution.length;
}

const ATTEMPTS = 80;
const SEARCH_TICKS = 4_000_000;
/** For somebody's own hero each attempt has this budget instead, as an easier level is quicker than a long search. */
const HERO_ATTEMPT_TICKS = 300_000;
/** Under the defaults about one proof in ten fails, so this many mean that the tuning is at fault. */
const FAILED_PROOFS = 12;
/** A trap is found with no search, and counts as this much of a failed proof. */
const TRAP_COST = 0.25;
/** A draft whose areas cannot rate nearer than this is passed over, in the first attempts. */
const OFF_TARGET = 0.035;
/** With only some kinds of piece the target may be out of reach, so each draft that is passed over widens it by this. */
const OFF_TARGET_STEP = 0.02;
/** After these, a level may be off its target and have no set piece. */
const CHOOSY_ATTEMPTS = 50;
/** After this many proofs that are of the wrong shape, dull, or not sure in the hero's own game, any will do. */
const PASSED_OVER = { misshapen: 16, dull: 10, doubtful: 8 };

export interface AttemptRequest extends Omit<DraftRequest, 'wantsSetPiece'> {
  readonly seed: string;
  readonly name: WorldName;
}

/** How many attempts gave no level, by the reason. */
export type Rejections = Record<
  'unplanned' | 'offTarget' | 'unbuilt' | 'trap' | 'unproven' | 'misshapen' | 'dull' | 'doubtful',
  number
>;

/** Draws levels from a seed until one keeps every promise, or until it is plain that none will. */
export function attemptLevels(request: AttemptRequest): { level?: PlatformerLevel; rejections: Rejections } {
  const { seed, name, world, difficulty, tuning } = request;
  const rules = partOf(tuning, RULE_FIELDS);
  const hero = tuning.hero ?? undefined;
  const budget = { ticks: SEARCH_TICKS, allowsNoDoubt: false };
  const rejections = {
    unplanned: 0,
    offTarget: 0,
    unbuilt: 0,
    trap: 0,
    unproven: 0,
    misshapen: 0,
    dull: 0,
    doubtful: 0,
  };

  function attempt(streams: Streams, isChoosy: boolean): PlatformerLevel | keyof Rejections {
    const asked = { ...request, wantsSetPiece: tuning.setPieces && isChoosy };
    budget.allowsNoDoubt =
      hero !== undefined && tuning.abilities === 'none' && rejections.doubtful < PASSED_OVER.doubtful;
    const failedProofs = budget.allowsNoDoubt ? rejections.doubtful : rejections.unproven;
    const eased = hero
      ? easedForHero(asked, rejections.trap + failedProofs + Math.floor(rejections.unbuilt / 4))
      : asked;
    if (hero) budget.ticks = HERO_ATTEMPT_TICKS;
    const drafted = draft(eased, streams);
    if (!drafted) return 'unplanned';
    if (isChoosy && drafted.miss > OFF_TARGET + (eased.pieces ? OFF_TARGET_STEP * rejections.offTarget : 0))
      return 'offTarget';
    const terrain = world.layOut(drafted.plan, streams);
    if (!terrain) return 'unbuilt';
    const { prover, traps, solution } = verify(playableOf({ format: world.format, ...terrain, rules, hero }), {
      strict: budget,
    });
    if (traps.length > 0) return 'trap';
    if (!solution) return budget.allowsNoDoubt ? 'doubtful' : 'unproven';
    // Only the solution is played in the hero's own game.
    budget.allowsNoDoubt = false;
    // The limits on a route's shape are in seconds, and suit our hero's speed.
    const minds = (fault: keyof typeof PASSED_OVER): boolean =>
      isChoosy && !hero && rejections[fault] < PASSED_OVER[fault];
    if (tuning.setPieces && minds('misshapen') && !isWellShaped(solution, world, tuning)) return 'misshapen';
    if (tuning.livelyGround && minds('dull') && isDull(solution, difficulty)) return 'dull';
    const { arcs, derivation } = drafted.plan.topology;
    if (!new Crossings(prover, terrain).includeEvery(arcs, solution)) return 'unproven';
    const level: PlatformerLevel = {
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
    return hero ? Object.assign(level, toFormat3(level), { hero }) : level;
  }

  for (
    let count = 0;
    count < ATTEMPTS && rejections.trap * TRAP_COST + rejections.unproven < FAILED_PROOFS && (hero || budget.ticks > 0);
    count++
  ) {
    const result = attempt(streamsOf(`${seed}/${name}/${count}`), count < CHOOSY_ATTEMPTS);
    if (typeof result !== 'string') return { level: result, rejections };
    rejections[result]++;
  }
  return { rejections };
}
