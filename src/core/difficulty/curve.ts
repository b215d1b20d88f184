import { type ControllerOptions, createController } from './controller.ts';
import type { Band } from './policy.ts';
import { type Outcome, outcomeOf } from './report.ts';

/** A round, with the band as it stood before the round was played. */
export interface CurvePoint extends Band {
  /** Counted from 1, within its game. */
  readonly round: number;
  readonly difficulty: number;
}

export interface Curve {
  readonly rounds: readonly (CurvePoint & { readonly outcome: Outcome })[];
  /** The round to come. */
  readonly next: CurvePoint;
}

/** One game's rounds as the controller saw them. The history holds every game's reports, as they inform each other. */
export function curveOf(game: string, { history = [], ...options }: ControllerOptions): Curve {
  const controller = createController(options);
  const rounds: Curve['rounds'][number][] = [];
  for (const report of history) {
    if (report.game === game) {
      const { difficulty } = report;
      rounds.push({ round: rounds.length + 1, difficulty, outcome: outcomeOf(report), ...controller.band(game) });
    }
    controller.record(report);
  }
  return { rounds, next: { round: rounds.length + 1, difficulty: controller.next(game), ...controller.band(game) } };
}
