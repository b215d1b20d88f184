import type { BriefReport } from './report.ts';

/** Where the flow point probably lies. */
export interface Band {
  readonly low: number;
  readonly high: number;
}

/** A way to choose difficulties. Its state follows from the reports alone, in their order. */
export interface Policy {
  record(report: BriefReport): void;
  /** The difficulty to ask for, from 0 to 1. */
  next(game: string): number;
  /** Always holds `next`. A policy that has no notion of doubt gives a band of no width. */
  band(game: string): Band;
  /** One plain sentence on why `next` is what it is. */
  explain(game: string): string;
}
