import { leastBy } from '../numbers.ts';
import { mean, pairedTest } from '../statistics.ts';
import { counted, percent } from '../wording.ts';
import { EXPLORED_DIFFICULTIES, EXPLORED_SKILLS, resultsAt, type Sample } from './explore.ts';
import { type PlayedLevel, type Results, wasPlayed } from './trial.ts';
import { playerOf } from './wording.ts';

type Pair = readonly [tuned: PlayedLevel, standard: PlayedLevel];

interface Comparison {
  readonly result: keyof Results;
  readonly skill: number;
  /** Without one, it is over all difficulties. */
  readonly difficulty?: number;
  readonly now: number;
  readonly before: number;
  readonly p: number;
}

/**
 * Each result's share of the 5% chance of reporting a change that is only noise. It is shared out again among that
 * result's comparisons (Bonferroni), of which there is one for each skill at each difficulty and over all.
 */
const RISKS = { wins: 0.04, hits: 0.005, seconds: 0.005 };
/** A sample that is still coming in is looked at again and again, so it must be this many times surer. */
const EARLY_CAUTION = 20;
const FEWEST_PAIRS = 8;

const WORDS: Record<keyof Results, { verb: string; figure(value: number): string; unit: string }> = {
  wins: { verb: 'wins', figure: percent, unit: '' },
  hits: { verb: 'is hit', figure: (hits) => hits.toFixed(1), unit: ' times a round' },
  seconds: { verb: 'plays for', figure: (seconds) => `${Math.round(seconds)} s`, unit: ' a round' },
};

function compare(pairs: readonly Pair[], result: keyof Results, skill: number, difficulty?: number): Comparison {
  const chosen = pairs.filter(([level]) => difficulty === undefined || level.difficulty === difficulty);
  const [now, before] = [0, 1].map((side) => chosen.map((pair) => resultsAt(pair[side], skill)[result]));
  const differences = now.map((value, index) => value - before[index]);
  const { p } = pairedTest(differences);
  // Differences that do not vary have no t. If they are not all zero, the sign test stands in.
  const signP = Math.abs(differences[0]) > 1e-9 ? 2 ** (1 - chosen.length) : 1;
  const chance = chosen.length < FEWEST_PAIRS ? 1 : Number.isNaN(p) ? signP : p;
  return { result, skill, difficulty, now: mean(now), before: mean(before), p: chance };
}

/** The largest change that is not noise and that survives rounding. */
function clearestChange(pairs: readonly Pair[], result: keyof Results, risk: number): Comparison | undefined {
  const all = EXPLORED_SKILLS.flatMap((skill) =>
    [...EXPLORED_DIFFICULTIES, undefined].map((difficulty) => compare(pairs, result, skill, difficulty)),
  );
  const { figure } = WORDS[result];
  const clear = all.filter(({ p, now, before }) => p < risk / all.length && figure(now) !== figure(before));
  return leastBy(clear, ({ now, before }) => -Math.abs(now - before));
}

function sentenceOf({ result, skill, difficulty, now, before }: Comparison): string {
  const { verb, figure, unit } = WORDS[result];
  const where = difficulty === undefined ? 'Over all difficulties' : `At ${difficulty}`;
  const change = `now ${verb} ${figure(now)}${unit}, ${now > before ? 'up' : 'down'} from ${figure(before)}`;
  return `${where} ${playerOf(skill)} ${change.replace('now is', 'is now')}${result === 'wins' ? '' : '; no change in wins can be seen'}.`;
}

/**
 * One sentence on what a tuning does to players, from the same seeds under it and under the defaults.
 * While the samples are still coming in, there is none until a change in wins is beyond doubt.
 */
export function describeChange(tuned: Sample, standard: Sample, isComplete: boolean): string | undefined {
  const pairs = tuned.flatMap((now, index): Pair[] => {
    const before = standard[index];
    return wasPlayed(now) && wasPlayed(before) ? [[now, before]] : [];
  });
  const change = isComplete
    ? (['wins', 'hits', 'seconds'] as const).map((result) => clearestChange(pairs, result, RISKS[result])).find(Boolean)
    : clearestChange(pairs, 'wins', RISKS.wins / EARLY_CAUTION);
  if (change) return sentenceOf(change);
  if (!isComplete || pairs.length === 0) return undefined;
  return `No change in wins, hits or time can be seen in ${counted(pairs.length, 'level')}.`;
}
