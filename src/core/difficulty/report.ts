import * as v from 'valibot';
import { between, oneOf } from '../check.ts';
import { MEDALS, type Medal } from '../medals/medal.ts';

/** What a finished round tells the controller. */
export interface Report {
  readonly game: string;
  /** The level's rating: its difficulty as measured. */
  readonly difficulty: number;
  readonly won: boolean;
  readonly hits: number;
  readonly seconds: number;
  readonly par: number;
  /** A game's own measure of how well the round went, from 0 to 1. */
  readonly performance?: number;
  /** `null` for a loss. The controller does not use it. */
  readonly medal?: Medal | null;
}

/** The least that a controller needs. A win with no hits or times given counts as a comfortable one. */
export type BriefReport = Pick<Report, 'game' | 'difficulty' | 'won'> & Partial<Report>;

export type Outcome = 'lost' | 'close' | 'comfortable';

const amount = v.pipe(v.number(), v.finite('must be finite'), v.minValue(0, 'must be 0 or more'));

export const REPORT_ENTRIES = {
  game: v.string(),
  difficulty: between(0, 1),
  won: v.boolean(),
  hits: amount,
  seconds: amount,
  par: amount,
  performance: v.optional(between(0, 1)),
  // A program may keep medals of its own under this key.
  medal: v.optional(v.fallback(v.nullable(oneOf(MEDALS)), null)),
};

export function isUnderPar({ seconds, par }: BriefReport): boolean {
  return seconds === undefined || par === undefined || seconds < par;
}

export function outcomeOf(report: BriefReport): Outcome {
  if (!report.won) return 'lost';
  return !report.hits && isUnderPar(report) ? 'comfortable' : 'close';
}
