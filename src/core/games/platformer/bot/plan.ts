import { TICKS_PER_SECOND } from '../../round.ts';
import { BEAT_TICKS } from '../abilities/ability.ts';
import { mirrored } from '../buttons.ts';
import { hasFoothold, type Route } from '../navigation/route.ts';
import { DROP, inputsOf, isOnPlank, playMove, repertoireOf } from '../proof/moves.ts';
import type { Simulation } from '../simulation/simulation.ts';
import type { Faults } from './faults.ts';

/** Take-off times are compared this many ticks apart. */
const STRIDE_TICKS = 3;
/** In tiles of progress. */
const TICK_COST = 0.02;
const JUMP_COST = 0.3;
/** Ground that a run-up covers is hardly a gain, or every jump would be left until the last moment. */
const RUN_UP_COST = 0.8;
/** A player takes the first move that gains this much, after its risk. */
const GOOD_ENOUGH = 3.5;
/** However far back a slip would put them, it is no worse than a hit. */
const WORST_SETBACK = 25;
/** A hero who floats is given this many times as long as their jump rises. */
const LONGEST_FALL = { ticks: 90, rises: 3 };

export interface Outlook {
  readonly route: Route;
  readonly faults: Faults;
  /** What getting hurt costs, in tiles of progress. */
  readonly fear: number;
  /** Nothing has got them on for a while. */
  readonly isStuck: boolean;
}

/** One move, imagined to its end. */
interface MoveResult {
  readonly simulation: Simulation;
  /** 0 if it ends in harm. */
  readonly beats: number;
  /** In tiles. */
  readonly gain: number;
}

/** The share of the look-ahead that is lost to a harm, if the hero does nothing more. It uses the simulation up. */
export function riskOfStaying(simulation: Simulation, { lookAheadTicks }: Faults): number {
  const { hero, level } = simulation;
  const { jumpSpeed, gravity } = hero.physics;
  const longest = Math.max(LONGEST_FALL.ticks, (LONGEST_FALL.rises * jumpSpeed * TICKS_PER_SECOND) / gravity);
  for (let tick = 0; tick < longest; tick++) {
    if (simulation.harm) return tick < lookAheadTicks ? 1 - tick / lookAheadTicks : 1;
    const isAtRest = hero.grounded
      ? hero.vx === 0 && !simulation.carrier && level.isSafe(simulation)
      : hasFoothold(simulation);
    if (simulation.won || isAtRest || (hero.grounded && tick >= lookAheadTicks)) return 0;
    simulation.step('.');
  }
  return 1;
}

/** What each take-off time is worth to a hand that may be early or late, and now and then by a lot. */
function blurredWorths(outcomes: readonly MoveResult[], { faults, fear }: Outlook): number[] {
  const risks = outcomes.map(({ simulation, beats }) => (beats === 0 ? 1 : riskOfStaying(simulation, faults)));
  return outcomes.map(({ gain: hoped }, meant) => {
    let [worth, total] = [0, 0];
    for (let at = 0; at < outcomes.length; at++) {
      const error = ((at - meant) * STRIDE_TICKS) / faults.timingTicks;
      const rarity = 1 + (error * error) / 4;
      const weight = 1 / (rarity * rarity * rarity);
      const gain =
        outcomes[at].beats === 0
          ? hoped
          : Math.max(hoped - Math.min(fear, WORST_SETBACK), Math.min(hoped, outcomes[at].gain));
      worth += weight * (gain - fear * risks[at]);
      total += weight;
    }
    return worth / total;
  });
}

function isClearRun(belief: Simulation, forward: string, { route, faults }: Outlook): boolean {
  const simulation = belief.clone();
  let left = route.distanceLeft(belief);
  for (let tick = 1; tick <= faults.lookAheadTicks && !simulation.won; tick++) {
    simulation.step(forward);
    if (simulation.harm || !simulation.hero.grounded || simulation.hero.vx === 0) return false;
    if (tick % BEAT_TICKS !== 0) continue;
    const before = left;
    left = route.distanceLeft(simulation);
    if (left > before && tick > BEAT_TICKS) return false;
  }
  return true;
}

/** The moments at which a move could begin, a stride apart, while `runUp` is held. */
function takeOffsOf(belief: Simulation, runUp: string, { lookAheadTicks, timingTicks }: Faults): Simulation[] {
  const takeOffs = [belief];
  const ticks = (belief.hero.grounded ? lookAheadTicks : BEAT_TICKS) + 2 * timingTicks;
  while (hasFoothold(belief) && takeOffs.length * STRIDE_TICKS <= ticks) {
    const simulation = takeOffs[takeOffs.length - 1].clone();
    for (let tick = 0; tick < STRIDE_TICKS; tick++) if (!simulation.harm) simulation.step(runUp);
    // Later take-offs are lost causes, and need no imagining.
    if (simulation.level.isBelowAllGround(simulation.hero)) simulation.harm = 'fall';
    takeOffs.push(simulation);
  }
  return takeOffs;
}

function movesOf(belief: Simulation): readonly string[] {
  const { ground, rebound, flight } = repertoireOf(belief.level, belief.abilities).habits;
  if (!belief.hero.grounded) return hasFoothold(belief) ? rebound : flight;
  return isOnPlank(belief) ? [DROP, ...ground] : ground;
}

/**
 * The inputs that a player means to give next, in the game as they believe it to be: a run-up and one move,
 * chosen for its progress and for how well it forgives bad timing.
 */
export function plan(belief: Simulation, outlook: Outlook): string {
  const { route, faults } = outlook;
  const { grounded, facing: flying } = belief.hero;
  const heading = hasFoothold(belief) ? route.headingOf(belief) : flying;
  const facing = heading === 1 ? (move: string): string => move : mirrored;
  const forward = facing('R');
  if (grounded && isClearRun(belief, forward, outlook)) return forward.repeat(BEAT_TICKS);

  const runUp = grounded ? forward : '.';
  const tilesATick = grounded ? belief.level.physics.runSpeed / TICKS_PER_SECOND : 0;
  const imagine = (start: Simulation, runUpTicks: number, move: string): MoveResult => {
    const simulation = start.clone();
    const beats = simulation.harm ? 0 : playMove(simulation, move);
    if (beats === 0) return { simulation, beats, gain: -Infinity };
    const effort = RUN_UP_COST * runUpTicks * tilesATick + TICK_COST * beats * BEAT_TICKS + (beats > 1 ? JUMP_COST : 0);
    return { simulation, beats, gain: -route.distanceLeft(simulation) - effort };
  };

  let best = { worth: -Infinity, runUpTicks: 0, move: forward, beats: 1 };
  const consider = (move: string, starts: readonly Simulation[]): void => {
    const outcomes = starts.map((start, at) => imagine(start, at * STRIDE_TICKS, move));
    if (outcomes.every(({ gain }) => gain <= best.worth)) return;
    for (const [at, worth] of blurredWorths(outcomes, outlook).entries()) {
      const runUpTicks = at * STRIDE_TICKS;
      if (worth <= best.worth || runUpTicks > faults.lookAheadTicks) continue;
      best = { worth, runUpTicks, move, beats: outcomes[at].beats };
    }
  };
  for (const move of ['.', 'L']) consider(facing(move), [belief]);
  const worthOfHere = hasFoothold(belief) ? -route.distanceLeft(belief) : Infinity;
  const takeOffs = takeOffsOf(belief, runUp, faults);
  for (const move of movesOf(belief)) if (best.worth < worthOfHere + GOOD_ENOUGH) consider(facing(move), takeOffs);
  const { stuck, retreat } = repertoireOf(belief.level, belief.abilities).habits;
  // From a standstill there is no take-off to mistime, which a player who is stuck thinks of.
  if (outlook.isStuck && grounded && belief.hero.vx === 0 && best.worth < worthOfHere)
    for (const move of [DROP, ...stuck, ...stuck.map(mirrored)]) consider(move, [belief]);
  if (grounded && best.worth < worthOfHere - GOOD_ENOUGH) for (const move of retreat) consider(facing(move), [belief]);
  return runUp.repeat(best.runUpTicks) + inputsOf(best.move, best.beats);
}
