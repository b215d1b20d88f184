import type { Random } from '../../../random.ts';
import type { Derivation } from './derivation.ts';

/** An arc of the main path, from `a` to `b`, that leads to another storey. */
export interface Turn {
  readonly a: number;
  readonly b: number;
  /** It is the way into the set piece, which has a shaft of its own for it. */
  readonly isSetPiece: boolean;
}

/** What a world asks of its graph, beyond the paper's productions. */
export interface Demands {
  /** The lengths of the secondary paths that the world adds itself. They count among the tuning's. */
  readonly ownPaths: readonly number[];
  /** Whether a storey has room for forks, shortcuts and drops. */
  readonly isRoomy: boolean;
  readonly areasPerStorey: number;
  /** The arcs at the very end that the world keeps for itself. */
  readonly lastArcs: number;
  /** Applies the world's productions, one of them to each turn. */
  grow(derivation: Derivation, turns: readonly Turn[]): void;
}

export const ONE_STOREY: Demands = { ownPaths: [], isRoomy: true, areasPerStorey: Infinity, lastArcs: 0, grow() {} };

/** Makes each turn a one-way shaft, by chance, or else a way that leads back too. */
export function growTurns(
  derivation: Derivation,
  turns: readonly Turn[],
  dropChance: number | undefined,
  random: Random,
): void {
  for (const turn of turns)
    derivation.applyTo(dropChance !== undefined && random.chance(Math.sqrt(dropChance)) ? 'shaft' : 'storey', turn);
}
