import type { PieceKind } from '../pieces/registry.ts';

/** What `oddsOf` and the scale take from simulated play. `npm run calibrate -- measure` fits them again. */
export interface Fitted {
  /** An expert's error in timing and their lapses, as shares of a novice's. */
  readonly expert: Readonly<Record<'error' | 'lapses', number>>;
  readonly jump: Readonly<
    Record<'miss' | 'errorTicks' | 'lapse' | 'harmless' | 'oneSided' | 'overshoot' | 'aimTicks', number>
  >;
  readonly piece: Readonly<Record<'perPoint' | 'neighbours' | 'edges' | 'slowness' | 'hop' | 'hopTicks', number>>;
  /** A novice's odds of a hit from each kind, and what each unit of its pace adds. Any other goes by its points. */
  readonly kinds: Readonly<Partial<Record<PieceKind, readonly number[]>>>;
  /** The share of a perfect score that is lost at the difficulties 0, 0.1 and so on up to 1. */
  readonly scale: readonly number[];
}

export const FITTED: Fitted = {
  expert: { error: 0.5, lapses: 0.3 },
  jump: { miss: 1.5, errorTicks: 10, lapse: 0.01, harmless: 0.05, oneSided: 0.5, overshoot: 0.5, aimTicks: 10 },
  piece: { perPoint: 0.02, neighbours: 0.5, edges: 0.5, slowness: 0.3, hop: 1, hopTicks: 8 },
  kinds: {},
  scale: [0, 0.04, 0.1, 0.18, 0.28, 0.39, 0.5, 0.6, 0.7, 0.78, 0.9],
};
