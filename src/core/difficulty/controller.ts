import * as v from 'valibot';
import { between, check, oneOf } from '../check.ts';
import { InputError } from '../errors.ts';
import { resolveSection } from '../tuning/fields.ts';
import { bayes } from './bayes.ts';
import type { Policy } from './policy.ts';
import { type BriefReport, REPORT_ENTRIES } from './report.ts';
import { STAIRCASES, staircase } from './staircase.ts';
import { CONTROLLER_FIELDS, type ControllerTuning, POLICY_NAMES, type PolicyName } from './tuning.ts';

export type Controller = Policy;

export interface ControllerOptions {
  /** Takes the place of the tuning's policy. The default is `bayes`. */
  readonly policy?: PolicyName;
  /** The share of rounds that the player should win. With it, only `won` counts in a report. */
  readonly wins?: number;
  /** Earlier reports, oldest first. They are all the state that a controller has. */
  readonly history?: readonly BriefReport[];
  /** Any fields of the tuning's `controller` section. */
  readonly tuning?: Partial<ControllerTuning>;
}

const GAME = v.string();
const REPORT = v.partial(v.object(REPORT_ENTRIES), ['hits', 'seconds', 'par']);
const OPTIONS = v.strictObject({
  policy: v.optional(oneOf(POLICY_NAMES)),
  wins: v.optional(between(0.05, 0.99)),
  history: v.optional(v.array(REPORT), []),
  tuning: v.optional(v.unknown()),
});

/** One controller for every game: it takes each round's report, and says how hard the next round should be. */
export function createController(options: ControllerOptions = {}): Controller {
  const given = check(OPTIONS, options, 'options');
  const tuning = resolveSection('controller', CONTROLLER_FIELDS, given.tuning);
  const name = given.policy ?? tuning.policy;
  if (given.wins !== undefined && name !== 'bayes')
    throw new InputError(`options.wins needs the policy bayes, but the policy is ${name}`);
  const policy = name === 'bayes' ? bayes(tuning, given.wins) : staircase(STAIRCASES[name], tuning);
  for (const report of given.history) policy.record(report);

  return {
    record: (report) => policy.record(check(REPORT, report, 'report')),
    next: (game) => policy.next(check(GAME, game, 'game')),
    band: (game) => policy.band(check(GAME, game, 'game')),
    explain: (game) => policy.explain(check(GAME, game, 'game')),
  };
}
