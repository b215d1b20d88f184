import { InputError, quote } from '../../errors.ts';
import { gameOf } from '../../games/registry.ts';
import { leastBy } from '../../numbers.ts';
import { listed, percent } from '../../wording.ts';
import { type Interval, shareInterval } from '../intervals.ts';
import type { RunTrial, Settings } from '../trial.ts';
import { playerOf } from '../wording.ts';
import { Gauge, type Goal, sampleOf } from './gauge.ts';
import { Search } from './search.ts';

export const TOLERANCE = 0.05;
export const MOST_VARIED_FIELDS = 8;

/** Of each search, in the game's `tuningSample`. Its check takes one more. */
const BUDGETS = { first: 3.25, second: 1.5 };
/** If search and check together miss by this much, one more search follows. A wider miss is no matter of luck. */
const SECOND_TRY = { from: 0.025, to: 0.15 };

/** The levels that a run may play, give or take its last step. Most runs end sooner. */
export function budgetOf({ game }: Pick<Goal, 'game'>): number {
  return Math.round((BUDGETS.first + BUDGETS.second + 2) * sampleOf({ game }).levels);
}

export interface Tuned {
  /** The fields that moved, with their new values. */
  readonly changes: Settings;
  /** The share of wins under them, on seeds that had no part in finding them. */
  readonly wins: Interval;
  readonly levels: number;
  /** `gave-up` means that the search used its budget first, so the goal may yet be within reach. */
  readonly verdict: 'reached' | 'out-of-reach' | 'gave-up';
}

function checkFields({ game }: Goal, fields: readonly string[]): void {
  const specs = gameOf(game).fields;
  const movable = Object.keys(specs).filter((field) => specs[field].kind !== 'file');
  const unknown = fields.find((field) => !movable.includes(field));
  if (unknown !== undefined) {
    throw new InputError(`${quote(unknown)} is not a field that can be varied; ${game} has ${movable.join(', ')}`);
  }
  if (fields.length === 0 || fields.length > MOST_VARIED_FIELDS) {
    throw new InputError(
      `from 1 to ${MOST_VARIED_FIELDS} fields can be varied at once, but ${fields.length} were named`,
    );
  }
}

/** The smallest change of `fields` that meets the goal, or the one that comes nearest. The same seed gives the same. */
export async function autoTune(goal: Goal, fields: readonly string[], run: RunTrial, seed: string): Promise<Tuned> {
  checkFields(goal, fields);
  const { levels, plays } = sampleOf(goal);
  const search = new Search(goal, run, seed);
  const checkOf = async ({ settings, refusal }: Gauge, attempt: number): Promise<Gauge> => {
    const check = new Gauge(goal, run, settings, `${seed}/check-${attempt}`);
    const fault = refusal ?? (await check.measure(levels)).refusal;
    if (fault) throw new InputError(fault);
    return check;
  };

  const first = await search.nearest(goal.settings, fields, BUDGETS.first * levels);
  let check = await checkOf(first, 1);
  first.shares.push(...check.shares);
  const offBy = ({ miss }: Gauge): number => Math.abs(miss);
  if (offBy(first) > SECOND_TRY.from && offBy(first) < SECOND_TRY.to) {
    const second = await search.nearest(first.settings, fields, BUDGETS.second * levels);
    if (offBy(second) < offBy(first)) check = leastBy([check, await checkOf(second, 2)], offBy);
  }
  // A check that only just misses may be unlucky, so it is made once more as long.
  if (offBy(check) > TOLERANCE && offBy(check) < TOLERANCE + check.error) await check.measure(2 * levels);

  const { settings, shares, miss } = check;
  const moved = fields.filter((field) => settings[field] !== goal.settings[field]);
  return {
    changes: Object.fromEntries(moved.map((field) => [field, settings[field]])),
    wins: shareInterval(shares, plays),
    levels: shares.length,
    verdict: Math.abs(miss) <= TOLERANCE + 1e-9 ? 'reached' : search.isSpent ? 'gave-up' : 'out-of-reach',
  };
}

export function describeTuned(goal: Goal, { changes, wins, levels, verdict }: Tuned): string {
  const moves = Object.entries(changes).map(([field, value]) => `${field} ${value} (was ${goal.settings[field]})`);
  const figure = `${percent(wins.mean)} at ${goal.difficulty} (${percent(wins.low)} to ${percent(wins.high)}, on ${levels} fresh levels)`;
  const result = `${moves.length > 0 ? `with ${listed(moves)}` : 'with no change'}, ${playerOf(goal.skill)} wins ${figure}.`;
  if (verdict === 'reached') return `W${result.slice(1)}`;
  const missed =
    verdict === 'gave-up' ? 'was not reached within the search’s budget' : 'is out of reach with these fields';
  return `${percent(goal.wins)} ${missed}. The nearest: ${result}`;
}
