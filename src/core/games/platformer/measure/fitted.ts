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
  expert: { error: 0.44, lapses: 0.25 },
  jump: {
    miss: 0.26,
    errorTicks: 17,
    lapse: 0.068,
    trick: 0.014,
    harmless: 0.46,
    oneSided: 0.74,
    overshoot: 0.13,
    aimTicks: 43,
  },
  piece: { perPoint: 0.02, neighbours: 0.85, edges: 0.54, slowness: 0.14, hop: 0.33, hopTicks: 13 },
  kinds: {
    turret: [0.093, 0.011],
    leaper: [0.17, 0.079],
    burrower: [0.054, 0.011],
    spiker: [0.068, 0.024],
    walker: [0.012, 0.012],
    thorn: [0.027, 0.01],
    sleeper: [0.0073, 0.01],
    moving: [0.22, 0.04],
    falling: [0.0079, 0.0031],
    stalactite: [0.15, 0.01],
    press: [0.11, 0.16],
    blocks: [0.11, 0.01],
    guardian: [0.33, 0.24],
    conveyor: [0.00088, 0.0003],
  },
  scale: [0, 0.042, 0.104, 0.204, 0.323, 0.462, 0.608, 0.743, 0.857, 0.951, 1],
};
