import type { Report } from '../difficulty/report.ts';
import type { GameRules } from '../games/game.ts';
import type { Level } from '../games/level.ts';
import type { View } from '../games/round.ts';
import { MEDALS, type Medal } from './medal.ts';
import { type MedalTargets, PROOF_MOVES_PER_SECOND, type Target } from './targets.ts';

/** A clock summed from fifths of a second can end this far above the whole second. */
const ROUNDING_ERROR = 1e-6;

export interface Condition {
  /** The least medal that asks for it. */
  readonly medal: Medal;
  readonly text: string;
  /** Only a round that was won meets any. */
  readonly met: boolean;
  /** By how much a won round missed it, in words. */
  readonly shortfall?: string;
}

export interface Award {
  /** `null` until the round is won. */
  readonly medal: Medal | null;
  /** Bronze's, then silver's, then gold's. */
  readonly conditions: readonly Condition[];
  /** After a win below gold: the next medal, and what kept the player from it. */
  readonly next?: { readonly medal: Medal; readonly shortfall: string };
}

export interface MedalReport extends Report {
  readonly medal: Medal | null;
}

export function proofOf(rules: GameRules, level: Level): View {
  const round = rules.start(level);
  for (const input of level.solution) round.step(input);
  const last = round.view();
  return rules.pace === 'ticks' ? last : { ...last, seconds: level.solution.length / PROOF_MOVES_PER_SECOND };
}

/** Eases a target until the proof meets it, so that gold can be won in every level, whoever made it. */
function provable(target: Target, proof: View): Target {
  const proven = target.read(proof);
  const limit = target.bound === 'atMost' ? Math.max(target.limit, Math.ceil(proven)) : Math.min(target.limit, proven);
  return { ...target, limit };
}

const targetsByLevel = new WeakMap<Level, MedalTargets>();

function targetsOf(rules: GameRules, level: Level): MedalTargets {
  const known = targetsByLevel.get(level);
  if (known) return known;
  const proof = proofOf(rules, level);
  const { silver, gold } = rules.medals(level, proof);
  const ease = (target: Target): Target => provable(target, proof);
  const targets = { silver: silver.map(ease), gold: gold.map(ease) };
  targetsByLevel.set(level, targets);
  return targets;
}

function conditionOf(medal: Medal, target: Target, view: View): Condition {
  const text = target.text(target.limit);
  if (view.status !== 'won') return { medal, text, met: false };
  const missedBy = (target.read(view) - target.limit) * (target.bound === 'atMost' ? 1 : -1);
  return missedBy > ROUNDING_ERROR
    ? { medal, text, met: false, shortfall: target.shortfall(missedBy) }
    : { medal, text, met: true };
}

/** A round's medal and conditions. With the first view it gives the conditions to show before the round. */
export function awardOf(rules: GameRules, level: Level, view: View): Award {
  const { silver, gold } = targetsOf(rules, level);
  const conditions: Condition[] = [
    { medal: 'bronze', text: 'Win', met: view.status === 'won' },
    ...silver.map((target) => conditionOf('silver', target, view)),
    ...gold.map((target) => conditionOf('gold', target, view)),
  ];
  const missed = conditions.filter(({ met }) => !met);
  if (missed.length === 0) return { medal: 'gold', conditions };
  const next = missed[0].medal;
  if (next === 'bronze') return { medal: null, conditions };
  const shortfall = missed.flatMap((miss) => (miss.medal === next ? [miss.shortfall] : [])).join(', ');
  return { medal: MEDALS[MEDALS.indexOf(next) - 1], conditions, next: { medal: next, shortfall } };
}

export function reportOf(rules: GameRules, level: Level, view: View): MedalReport {
  return { ...rules.report(level, view), medal: view.status === 'won' ? awardOf(rules, level, view).medal : null };
}
