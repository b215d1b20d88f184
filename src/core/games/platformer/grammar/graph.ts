/** `goal` and `tip` are unfinished: the end before it is known to be reachable, and a secondary path's loose end. */
export type Label = 'start' | 'main' | 'branch' | 'end' | 'goal' | 'tip';

export interface GraphNode {
  readonly id: number;
  readonly label: Label;
}

/**
 * What an arc is, if not a jump: the way to the next storey, a shaft down, a locked door, an arena's gate, a room that
 * needs abilities, or a room whose ability must first be found.
 */
export const PASSAGES = ['storey', 'shaft', 'door', 'gate', 'room', 'ability'] as const;

export type Passage = (typeof PASSAGES)[number];

/** The way leads from `from` to `to`. An arc that is not two-way is a drop. */
export interface Arc {
  readonly from: number;
  readonly to: number;
  readonly twoWay: boolean;
  readonly via?: Passage;
}

/** The topological map, at any step of its derivation. */
export interface Graph {
  readonly nodes: readonly GraphNode[];
  readonly arcs: readonly Arc[];
}

export const EMPTY_GRAPH: Graph = { nodes: [], arcs: [] };
