import type { HazardKind } from '../pieces/registry.ts';
import type { Room } from '../rooms/room.ts';
import type { ShaftKind } from '../terrain/indoors/shaft.ts';
import type { Pressure } from '../tuning.ts';

/** What is settled about an area in advance. All else is drawn as for any other. Lengths run along the way. */
export interface AreaSketch {
  readonly width?: number;
  /** An empty list keeps it safe. */
  readonly hazards?: readonly HazardKind[];
  /** The slots that they stand in. */
  readonly slots?: readonly number[];
  /** Each hazard's cycle runs this many ticks behind that of the one before. */
  readonly wave?: number;
  readonly tempo?: Partial<Pressure>;
  /** For each column, the rows below its first. */
  readonly floor?: readonly number[];
  /** Its ground stays level, however long it is. */
  readonly isLevel?: boolean;
  /** Indoors, its open rows. Under the open sky, any number gives it a roof. */
  readonly ceiling?: number;
  readonly leastCeiling?: number;
  /** The jump into it, and the one out of it. */
  readonly gap?: number;
  readonly rise?: number;
  readonly gapAfter?: number;
  readonly riseAfter?: number;
  /** A fall beside it ends in a shallow trench, and costs nothing. */
  readonly isOverTrench?: boolean;
  /** Where it travels, if it moves. */
  readonly track?: { readonly dx: number; readonly dy: number };
  /** The speed of a belt over it. */
  readonly belt?: number;
  /** The way into it from the area before, which needs abilities. A lock comes before its storey's shaft. */
  readonly room?: Room;
  readonly lock?: Room;
  /** It begins a storey, at the end of this shaft. */
  readonly shaft?: { readonly kind: ShaftKind; readonly height: number };
}
