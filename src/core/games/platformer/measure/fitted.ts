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
  expert: { error: 0.41, lapses: 0.37 },
  jump: {
    miss: 1.2,
    errorTicks: 16,
    lapse: 0.057,
    trick: 0.05,
    harmless: 0.12,
    oneSided: 0.8,
    overshoot: 0.33,
    aimTicks: 16,
  },
  piece: { perPoint: 0.02, neighbours: 0.75, edges: 1.1, slowness: 0.18, hop: 1.1, hopTicks: 13 },
  kinds: {
    turret: [0.13, 0.012],
    leaper: [0.18, 0.022],
    burrower: [0.043, 0.0098],
    spiker: [0.055, 0.024],
    walker: [0.016, 0.0045],
    thorn: [0.013, 0.01],
    sleeper: [0.015, 0.01],
    moving: [0.17, 0.085],
    falling: [0.078, 0.013],
    stalactite: [0.19, 0.01],
    press: [0.14, 0.017],
    blocks: [0.22, 0.01],
    guardian: [0.34, 0.065],
    conveyor: [0.0071, 0.0023],
  },
  scale: [0, 0.03, 0.072, 0.146, 0.273, 0.401, 0.573, 0.757, 0.898, 0.969, 1],
};
