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

export const FITTED: Fitted = {"expert":{"error":0.38,"lapses":0.29},"jump":{miss: 0.4,"errorTicks":17,"lapse":0.05,"trick":0.019,"harmless":0.26,"oneSided":0.85,overshoot: 0.15,aimTicks: 24},"piece":{"perPoint":0.02,"neighbours":0.75,"edges":0.46,"slowness":0.17,hop: 0.25,"hopTicks":13},"kinds":{"turret":[0.093,0.011],"leaper":[0.17,0.069],"burrower":[0.049,0.01],"spiker":[0.062,0.024],"walker":[0.014,0.0095],"thorn":[0.027,0.01],"sleeper":[0.0079,0.01],"moving":[0.15,0.046],"falling":[0.011,0.0039],"stalactite":[0.15,0.01],"press":[0.13,0.1],"blocks":[0.085,0.01],"guardian":[0.34,0.18],"conveyor":[0.0012,0.00038]},"scale":[0,0.041,0.103,0.201,0.324,0.466,0.618,0.756,0.867,0.957,1]};
