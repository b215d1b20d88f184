import type { Box, Point } from '../../../numbers.ts';
import type { Level } from '../../level.ts';
import type { AbilityName } from '../abilities/names.ts';
import type { Arc } from '../grammar/graph.ts';
import type { Step } from '../grammar/rewrite.ts';
import type { PlayableLevel } from '../level.ts';
import type { Aid, Hazard } from '../pieces/registry.ts';
import type { Weights } from '../tuning.ts';

export const COINS_PER_LEVEL = 3;

/** In the order that a player meets them. */
export const WORLD_NAMES = ['islands', 'caves', 'tower', 'works', 'keep'] as const;

export type WorldName = (typeof WORLD_NAMES)[number];
export type Role = 'start' | 'main' | 'branch' | 'end';

/** A node of the graph, as a platform. It is dangerous when it has hazards. */
export interface Area {
  /** Also its index in `areas`. */
  readonly id: number;
  readonly role: Role;
  /** From its highest ground to the tip of its underside. An area that is a piece has no tiles. */
  readonly box: Box;
  /** For each of its columns, the row of the ground. */
  readonly floor: readonly number[];
  /** The way that it is crossed: 1, or none, is to the right. */
  readonly heading?: 1 | -1;
  /** Its room for hazards, which follows from its width. */
  readonly capacity: number;
  readonly hazards: readonly Hazard[];
  /** The pieces without points that are in it, or on the way out of it. */
  readonly aids?: readonly Aid[];
  /** The way into it, if that is a set piece for abilities. */
  readonly room?: { readonly name: string; readonly needs: readonly AbilityName[] };
  /** The difficulty it was asked to have. */
  readonly target: number;
  /** The difficulty it has. */
  readonly difficulty: number;
}

export interface Coin extends Point {
  /** The area that it lies over. */
  readonly area: number;
}

/** How the generator came to a level. Only the generator, the paper's formula and the overlay's maps read it. */
export interface Origin {
  /** What the level is about, in words for people. A level made without them has none. */
  readonly outline?: string;
  readonly motif?: string;
  readonly setPiece?: { readonly name: string; readonly areas: readonly number[] };
  readonly areas: readonly Area[];
  readonly arcs: readonly Arc[];
  /** The productions that made the graph, in order. `graphsOf` redraws each step. */
  readonly derivation: readonly Step[];
}

/** What every stored level says besides what is played. */
interface Notes extends Level<'platformer'> {
  readonly world: WorldName;
  readonly abilities?: PlayableLevel['abilities'];
  /** The paper's estimated time, eT. */
  readonly parSeconds: number;
  readonly weights: Weights;
}

/** A level as the generator writes it. In formats 1 and 2 its areas hold its pieces. In format 3 it is a `Format3Level` too. */
export interface PlatformerLevel extends Notes, Origin, Pick<PlayableLevel, 'tiles' | 'start' | 'goal' | 'rules'> {
  readonly coins: readonly Coin[];
}

/** A level that holds what is played as it is played, whatever made it. */
export interface Format3Level extends Notes, PlayableLevel {
  readonly format: 3;
  readonly title?: string;
  /** Sentences on what its file did not say, or the game cannot model, and what that was taken for. */
  readonly assumed?: readonly string[];
}

export type AnyPlatformerLevel = PlatformerLevel | Format3Level;

export function hasOrigin(level: AnyPlatformerLevel): level is PlatformerLevel {
  return 'areas' in level;
}

/** An area's pieces, in the order that views list them. */
export function piecesOf({ hazards, aids = [] }: Pick<Area, 'hazards' | 'aids'>): (Hazard | Aid)[] {
  return [...hazards, ...aids];
}
