import type { PieceKind } from '../pieces/registry.ts';

/** What `oddsOf` and the scale take from simulated play. `npm run calibrate -- measure` fits them again. */
export interface Fitted {
  /** An expert's error in timing and their lapses, as shares of a novice's. */
  readonly expert: Readonly<Record<'error' | 'lapses', number>>;
  readonly jump: Readonly<
    Record<'miss' | 'errorTicks' | 'lapse' | 'trick' | 'harmless' | 'oneSided' | 'overshoot' | 'aimTicks', number>
  >;
  readonly piece: Readonly<Record<'perPoint' | 'neighbours' | 'edges' | 'slowness' | 'hop' | 'hopTicks', number>>;
  /** A novice's odds of a hit from each kind, and what each unit of its pace adds. Any other goes by its points. */
  readonly kinds: Readonly<Partial<Record<PieceKind, readonly number[]>>>;
  /** The share of a perfect score that is lost at the difficulties 0, 0.1 and so on up to 1. */
  readonly scale: readonly number[];
}

export const FITTED: Fitted = {
  expert: { error: 0.43, lapses: 0.27 },
  jump: {
    miss: 0.48,
    errorTicks: 16,
    lapse: 0.057,
    trick: 0.015,
    harmless: 0.25,
    oneSided: 0.74,
    overshoot: 0.21,
    aimTicks: 61,
  },
  piece: { perPoint: 0.02, neighbours: 0.81, edges: 0.64, slowness: 0.22, hop: 0.53, hopTicks: 13 },
  kinds: {
    turret: [0.093, 0.012],
    leaper: [0.18, 0.033],
    burrower: [0.046, 0.0098],
    spiker: [0.051, 0.024],
    walker: [0.015, 0.0072],
    thorn: [0.022, 0.01],
    sleeper: [0.011, 0.01],
    moving: [0.14, 0.053],
    falling: [0.023, 0.0067],
    stalactite: [0.14, 0.01],
    press: [0.15, 0.049],
    blocks: [0.11, 0.01],
    guardian: [0.36, 0.13],
    conveyor: [0.002, 0.00065],
  },
  scale: [0, 0.043, 0.109, 0.206, 0.328, 0.468, 0.622, 0.754, 0.866, 0.957, 1],
};
