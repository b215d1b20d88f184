import * as v from 'valibot';
import { check, oneOf } from '../check.ts';
import { resolveSection } from '../tuning/fields.ts';
import { bayes } from './bayes.ts';
import type { Policy } from './policy.ts';
import { REPORT_ENTRIES, type Report } from './report.ts';
import { STAIRCASES, staircase } from './staircase.ts';
import { CONTROLLER_FIELDS, type ControllerTuning, POLICY_NAMES, type PolicyName } from './tuning.ts';

export type Controller = Policy;

export interface ControllerOptions {
  /** Takes the place of the tuning's policy. The default is `bayes`. */
  readonly policy?: PolicyName;
  /** Earlier reports, oldest first. They are all the state that a controller has. */
  readonly history?: readonly Report[];
  /** Any fields of the tuning's `controller` section. */
  readonly tuning?: Partial<ControllerTuning>;
}

const GAME = v.string();
const REPORT = v.object(REPORT_ENTRIES);
const OPTIONS = v.strictObject({
  policy: v.optional(oneOf(POLICY_NAMES)),
  history: v.optional(v.array(REPORT), []),
  tuning: v.optional(v.unknown()),
});

/** One controller for every game: it takes each round's report, and says how hard the next round should be. */
export function createController(options: ControllerOptions = {}): Controller {
  const given = check(OPTIONS, options, 'options');
  const tuning = resolveSection('controller', CONTROLLER_FIELDS, given.tuning);
  const name = given.policy ?? tuning.policy;
  const policy = name === 'bayes' ? bayes(tuning) : staircase(STAIRCASES[name], tuning);
  for (const report of given.history) policy.record(report);

  return {
    record: (report) => policy.record(check(REPORT, report, 'report')),
    next: (game) => policy.next(check(GAME, game, 'game')),
    band: (game) => policy.band(check(GAME, game, 'game')),
    explain: (game) => policy.explain(check(GAME, game, 'game')),
  };
}
