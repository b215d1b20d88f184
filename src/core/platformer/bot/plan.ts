import { TICKS_PER_SECOND } from '../../round.ts';
import { BEAT_TICKS, inputsOf, mirrored, perform } from '../proof/moves.ts';
import { distanceLeft, type Waypoint } from '../proof/waypoints.ts';
import type { World } from '../rules/world.ts';
import type { Faults } from './faults.ts';

/** Take-off times are compared this many ticks apart. */
const STRIDE_TICKS = 3;
/** In tiles of progress. */
const TICK_COST = 0.02;
const JUMP_COST = 0.3;
/** Ground that a run-up covers is hardly a gain, or every jump would be left until the last moment. */
const RUN_UP_COST = 0.8;

const GROUND_MOVES = ['.', 'R.', 'rR', 'rrrrrR', 'r.', 'rR.', 'rr.', 'rrR.', 'rrRR.', 'rrrRR.', 'JJJ.', 'JrR.', 'JJrR'];
const AIR_MOVES = ['R', '.', 'L', 'L.', 'R.', 'RR.', 'RRR.', 'rR', 'r.', 'rrR'];

export interface Outlook {
  readonly waypoints: readonly Waypoint[];
  readonly faults: Faults;
  /** What getting hurt costs, in tiles of progress. */
  readonly fear: number;
}

interface Outcome {
  readonly inputs: () => string;
  /** In tiles. A move that ends in harm has none. */
  readonly gain?: number;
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
  if (beats === 0) return { inputs, risk: 1 };
  const runUpTiles = (runUp.length * world.stage.layout.rules.runSpeed) / TICKS_PER_SECOND;
  const effort = RUN_UP_COST * runUpTiles + TICK_COST * beats * BEAT_TICKS + (beats > 1 ? JUMP_COST : 0);
  return { inputs, gain: -distanceLeft(world, waypoints) - effort, risk: riskOfStaying(world, faults) };
}

/** What one take-off time is worth to a hand that may be early or late, and now and then by a lot. */
function blurredWorth(outcomes: readonly Outcome[], meant: number, { faults, fear }: Outlook): number {
  let [worth, total] = [0, 0];
  for (const [at, { gain, risk }] of outcomes.entries()) {
    const error = ((at - meant) * STRIDE_TICKS) / faults.timingTicks;
    const rarity = 1 + (error * error) / 4;
    const weight = 1 / (rarity * rarity * rarity);
    worth += weight * (Math.min(gain ?? Infinity, outcomes[meant].gain ?? -Infinity) - fear * risk);
    total += weight;
  }
  return worth / total;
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
  const { waypoints, faults } = outlook;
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
  const consider = (outcomes: readonly Outcome[]): void => {
    for (const [at, { inputs }] of outcomes.entries()) {
      const worth = at * STRIDE_TICKS <= faults.lookAheadTicks ? blurredWorth(outcomes, at, outlook) : -Infinity;
      if (worth > best.worth) best = { worth, inputs };
    }
  };
  for (const move of ['.', 'L']) consider([imagine(belief, '', facing(move), outlook)]);
  for (const move of (belief.hero.grounded ? GROUND_MOVES : AIR_MOVES).map(facing)) {
    consider(takeOffs.map((world, at) => imagine(world, forward.repeat(at * STRIDE_TICKS), move, outlook)));
  }
  return best.inputs();
}
