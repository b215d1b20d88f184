import type { Point } from '../../../numbers.ts';
import type { Level } from '../../level.ts';
import type { Arc } from '../grammar/graph.ts';
import type { Step } from '../grammar/rewrite.ts';
import type { Enemy } from '../pieces/enemy/motion.ts';
import type { AreaShape } from '../pieces/piece.ts';
import type { Aid, Hazard } from '../pieces/registry.ts';
import type { Rules, Weights } from '../tuning.ts';

export const INPUTS = '.LRJlrD';
export const COINS_PER_LEVEL = 3;

/** In the order that a player meets them. */
export const WORLD_NAMES = ['islands', 'caves', 'tower', 'works', 'keep'] as const;

export type WorldName = (typeof WORLD_NAMES)[number];
export type Role = 'start' | 'main' | 'branch' | 'end';

/** A node of the graph, as a platform. It is dangerous when it has hazards. */
export interface Area extends AreaShape {
  readonly role: Role;
  /** Its room for hazards, which follows from its width. */
  readonly capacity: number;
  readonly hazards: readonly Hazard[];
  /** The pieces without points that are in it, or on the way out of it. */
  readonly aids?: readonly Aid[];
  /** The difficulty it was asked to have. */
  readonly target: number;
  /** The difficulty it has. */
  readonly difficulty: number;
}

export interface Coin extends Point {
  /** The area that it lies over. */
  readonly area: number;
}

export interface PlatformerLevel extends Level<'platformer'> {
  readonly world: WorldName;
  /** What the level is about, in words for people. A level made without them has none. */
  readonly outline?: string;
  readonly motif?: string;
  readonly setPiece?: { readonly name: string; readonly areas: readonly number[] };
  readonly areas: readonly Area[];
  readonly arcs: readonly Arc[];
  /** The productions that made the graph, in order. `graphsOf` redraws each step. */
  readonly derivation: readonly Step[];
  /** One string a row, in the characters of `TILE`. */
  readonly tiles: readonly string[];
  /** These three name tiles, whose middles lie half a tile further. */
  readonly coins: readonly Coin[];
  readonly start: Point;
  readonly goal: Point;
  /** The paper's estimated time, eT. */
  readonly parSeconds: number;
  readonly rules: Rules;
  readonly weights: Weights;
}

export function isEnemy(hazard: Hazard): hazard is Enemy {
  return 'reach' in hazard;
}

/** An area's pieces, in the order that views list them. */
export function piecesOf({ hazards, aids = [] }: Pick<Area, 'hazards' | 'aids'>): (Hazard | Aid)[] {
  return [...hazards, ...aids];
}
