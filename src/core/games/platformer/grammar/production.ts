import type { Label, Passage } from './graph.ts';

/** An arc between two of a production's nodes. On a left side, no direction matches both; on a right, it is two-way. */
export type ArcPattern = readonly [from: string, to: string, direction?: 'two-way' | 'one-way', via?: Passage];

/**
 * A rewriting rule. Its left side is matched in the graph and replaced by its right side: a name on both sides is
 * kept (and relabelled, if the right gives one label), one only on the left is deleted, one only on the right is new.
 */
export interface Production {
  /** Its name for people: for the paper's own, that of section 3.1 of Fernández et al. */
  readonly rule: string;
  readonly left: {
    readonly nodes: Readonly<Record<string, readonly Label[]>>;
    readonly arcs: readonly ArcPattern[];
    /** Nodes that may have no arcs but those above. */
    readonly closed?: readonly string[];
    /** A node that every other must be able to reach. */
    readonly reaches?: string;
  };
  readonly right: {
    readonly nodes: Readonly<Record<string, Label | 'same'>>;
    readonly arcs: readonly ArcPattern[];
  };
}
