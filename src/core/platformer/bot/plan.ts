import { BEAT_TICKS, inputsOf, JUMPS, mirrored, perform } from '../proof/moves.ts';
import { distanceLeft, type Waypoint } from '../proof/waypoints.ts';
import type { World } from '../rules/world.ts';
import type { Faults } from './faults.ts';

/** Take-off times are compared this many ticks apart. */
const STRIDE_TICKS = 3;
/** In tiles of progress. */
const TICK_COST = 0.02;
const JUMP_COST = 0.3;

const GROUND_MOVES = ['.', 'R.', ...JUMPS];
const AIR_MOVES = ['R', '.', 'L', 'L.', 'R.', 'RR.', 'RRR.', 'rR', 'r.', 'rrR'];

export interface Outlook {
  readonly waypoints: readonly Waypoint[];
  readonly faults: Faults;
  /** What getting hurt costs, in tiles of progress. */
  readonly fear: number;
}

interface Outcome {
  readonly inputs: () => string;
  readonly gain: number;
  /** 1 for a harm on the way. Less for one that comes soon after, which leaves time to act. */
  readonly risk: number;
}

/** The share of the look-ahead that is lost to a harm, if the hero does nothing more. It uses the world up. */
export function riskOfStaying(world: World, { lookAheadTicks }: Faults): number {
  for (let tick = 0; tick < lookAheadTicks; tick++) {
    if (world.won) return 0;
    if (world.harm) return 1 - tick / lookAheadTicks;
    world.step('.');
  }
  return world.hero.grounded ? 0 : 1;
}

function imagine(start: World, runUp: string, move: string, { waypoints, faults }: Outlook): Outcome {
  const world = start.clone();
  const beats = world.harm ? 0 : perform(world, move);
  const inputs = (): string => runUp + inputsOf(move, Math.max(1, beats));
  if (beats === 0) return { inputs, gain: -Infinity, risk: 1 };
  const effort = TICK_COST * (runUp.length + beats * BEAT_TICKS) + (beats > 1 ? JUMP_COST : 0);
  return { inputs, gain: -distanceLeft(world, waypoints) - effort, risk: riskOfStaying(world, faults) };
}

/** The risk of one take-off time, for a hand that may be early or late. */
function blurredRisk(outcomes: readonly Outcome[], meant: number, { timingTicks }: Faults): number {
  const spread = Math.ceil((2 * timingTicks) / STRIDE_TICKS);
  let [risk, total] = [0, 0];
  for (let error = -spread; error <= spread; error++) {
    const weight = spread + 1 - Math.abs(error);
    risk += weight * outcomes[Math.min(outcomes.length - 1, Math.max(0, meant + error))].risk;
    total += weight;
  }
  return risk / total;
}

function isClearRun(belief: World, forward: string, { waypoints, faults }: Outlook): boolean {
  const world = belief.clone();
  const side = Math.sign(waypoints[0].x - world.hero.x);
  for (let tick = 0; tick < faults.lookAheadTicks && !world.won; tick++) {
    world.step(forward);
    const { grounded, vx, x } = world.hero;
    if (world.harm || !grounded || vx === 0 || (waypoints[0].task !== 'win' && (waypoints[0].x - x) * side < 0))
      return false;
  }
  return true;
}

/**
 * The inputs that a player means to give next, in the world as they believe it to be: a run-up and one move,
 * chosen for its progress and for how well it forgives bad timing.
 */
export function plan(belief: World, outlook: Outlook): string {
  const { waypoints, faults, fear } = outlook;
  const facing = waypoints[0].x >= belief.hero.x ? (move: string): string => move : mirrored;
  const forward = facing('R');
  if (belief.hero.grounded && isClearRun(belief, forward, outlook)) return forward.repeat(BEAT_TICKS);

  const takeOffs = [belief];
  while (belief.hero.grounded && takeOffs.length * STRIDE_TICKS <= faults.lookAheadTicks + 2 * faults.timingTicks) {
    const world = takeOffs[takeOffs.length - 1].clone();
    for (let tick = 0; tick < STRIDE_TICKS; tick++) if (!world.harm) world.step(forward);
    takeOffs.push(world);
  }

  let best = { worth: -Infinity, inputs: (): string => forward.repeat(BEAT_TICKS) };
  const consider = ({ gain, inputs }: Outcome, risk: number): void => {
    if (gain - fear * risk > best.worth) best = { worth: gain - fear * risk, inputs };
  };
  for (const move of ['.', 'L']) {
    const outcome = imagine(belief, '', facing(move), outlook);
    consider(outcome, outcome.risk);
  }
  for (const move of (belief.hero.grounded ? GROUND_MOVES : AIR_MOVES).map(facing)) {
    const outcomes = takeOffs.map((world, at) => imagine(world, forward.repeat(at * STRIDE_TICKS), move, outlook));
    for (const [at, outcome] of outcomes.entries()) {
      if (at * STRIDE_TICKS <= faults.lookAheadTicks) consider(outcome, blurredRisk(outcomes, at, faults));
    }
  }
  return best.inputs();
}
