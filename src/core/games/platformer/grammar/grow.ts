import type { Random } from '../../../random.ts';
import type { PlatformerTuning } from '../tuning.ts';
import { arrange, type Contents } from './arrange.ts';
import { type Demands, ONE_STOREY } from './demands.ts';
import { Derivation } from './derivation.ts';
import type { Graph } from './graph.ts';
import { type Paths, pathsOf } from './paths.ts';
import { type Binding, graphsOf, type Step } from './rewrite.ts';

const NODES_PER_SHORTCUT = 15;
const NODES_PER_DROP = 8;

/** The first stage of a level. Its nodes are numbered along the way. */
export interface Topology extends Graph, Paths {
  readonly derivation: readonly Step[];
  /** The nodes of the main path that were kept for a set piece. */
  readonly setPiece: readonly number[];
}

/** What a set piece needs of the main path. */
export interface Reservation {
  readonly nodes: number;
  readonly opensStorey: boolean;
  /** Whether the arc out of it must be a plain jump too. */
  readonly needsLanding: boolean;
}

const NO_SET_PIECE: Reservation = { nodes: 0, opensStorey: false, needsLanding: false };

/** The fewest nodes that a graph can have under a tuning. */
export function fewestNodes({ minMainNodes, minSecondaryPaths, minBranchNodes }: PlatformerTuning): number {
  const spanned = minSecondaryPaths * (Math.max(1, minBranchNodes - 1) + 1) + 1;
  return Math.max(minMainNodes + 2, spanned) + minSecondaryPaths * minBranchNodes;
}

interface ForkPlan {
  /** Its nodes, and those of the main path beside it. */
  length: number;
  beside: number;
}

/** The secondary paths, which fit in `size` nodes and leave `kept` arcs of the main path alone. */
function planForks(size: number, kept: number, own: number, tuning: PlatformerTuning, random: Random): ForkPlan[] {
  const { minMainNodes, minSecondaryPaths, maxSecondaryPaths, minBranchNodes, maxBranchNodes } = tuning;
  // The longer of two draws: a route of one area is hardly a route.
  const drawLength = (): number => Math.max(...[0, 1].map(() => random.between(minBranchNodes, maxBranchNodes)));
  const forks = Array.from({ length: Math.max(0, maxSecondaryPaths - own) }, drawLength)
    .filter((_, index) => own + index < minSecondaryPaths || random.chance(tuning.secondaryChance))
    .map((length) => ({ length, beside: Math.max(1, length + random.pick([-1, 0, 0, 0, 1])) }));
  const fits = (): boolean => {
    const main = forks.reduce((left, { length }) => left - length, size);
    return main >= minMainNodes + 2 && main > forks.reduce((sum, { beside }) => sum + beside + 1, kept);
  };
  while (forks.length > 0 && !fits()) {
    const long = forks.find(({ length, beside }) => length > minBranchNodes || beside > Math.max(1, length - 1));
    if (!long) forks.pop();
    else if (long.beside >= long.length && long.beside > 1) long.beside--;
    else long.length--;
  }
  return forks;
}

/** Gives the nodes their ids as areas: along the way, a secondary path after its stretch of the main one. */
function renumber({ graph, steps }: Derivation, setPiece: readonly number[]): Topology {
  const { main, forks, loops } = pathsOf(graph);
  const kept = main.flatMap((id) => [
    ...(forks.find(({ to }) => to === id)?.branch ?? []),
    id,
    ...(loops.find(({ from }) => from === id)?.branch ?? []),
  ]);
  const order = [...new Set([...kept, ...steps.flatMap(({ nodes }) => Object.values(nodes))])];
  const derivation = steps.map(({ production, nodes }) => ({
    production,
    nodes: Object.fromEntries(Object.entries(nodes).map(([key, id]) => [key, order.indexOf(id)])),
  }));
  const { nodes, arcs } = graphsOf(derivation)[derivation.length - 1];
  const final = { nodes: nodes.toSorted((a, b) => a.id - b.id), arcs };
  return { ...final, ...pathsOf(final), derivation, setPiece: setPiece.map((id) => order.indexOf(id)) };
}

/** Where storeys are narrow, a set piece has one to itself, with the firm ground at its ends if it needs any. */
function turnsFor({ nodes, opensStorey, needsLanding }: Reservation, isRoomy: boolean): number[] {
  if (opensStorey) return [0];
  if (isRoomy || nodes === 0) return [];
  return needsLanding ? [-1, nodes + 1] : [0, nodes];
}

/** Shortcuts and drops, each on arcs that serve nothing else. `plain` has the nodes that those arcs leave from. */
function addDirections(
  derivation: Derivation,
  plain: Set<number>,
  size: number,
  tuning: PlatformerTuning,
  random: Random,
): void {
  const times = (nodesEach: number, chance: number): number =>
    Array.from({ length: Math.ceil(size / nodesEach) }).filter(() => random.chance(chance)).length;
  const claim = (match: Binding | undefined): unknown => match && [match.a, match.b].map((id) => plain.delete(id));
  for (let left = times(NODES_PER_SHORTCUT, tuning.shortcutChance); left > 0; left--)
    claim(derivation.apply('link-same-path', ({ a, b }) => plain.has(a) && plain.has(b)));
  for (let left = times(NODES_PER_DROP, tuning.dropChance); left > 0; left--)
    claim(derivation.apply('change-direction', ({ a }) => plain.has(a)));
}

/**
 * Fernández et al., section 3.1: the main path, then the secondary paths, then the directions.
 * A stretch of the main path serves one thing at most, so that the graph can be built. Gives nothing if `size` nodes
 * are too few for what is asked.
 */
export function growTopology(
  size: number,
  tuning: PlatformerTuning,
  random: Random,
  demands: Demands = ONE_STOREY,
  reservation: Reservation = NO_SET_PIECE,
): Topology | undefined {
  const { ownPaths, isRoomy, lastArcs } = demands;
  const nodes = ownPaths.reduce((left, length) => left - length, size);
  const setPiece = {
    arcs: reservation.nodes + Number(reservation.needsLanding),
    turns: turnsFor(reservation, isRoomy),
  };
  const storeysOf = (areas: number): number =>
    Math.max(1, (isRoomy ? Math.round : Math.ceil)(areas / demands.areasPerStorey));
  // The end is never part of a set piece.
  const keptLast = Math.max(lastArcs, Number(reservation.nodes > 0 && !reservation.needsLanding));
  const kept = setPiece.arcs + keptLast + Math.max(ownPaths.length, storeysOf(nodes) > 1 ? 2 : 0);
  const forks = isRoomy ? planForks(nodes, kept, ownPaths.length, tuning, random) : [];
  const mainNodes = forks.reduce((left, { length }) => left - length, nodes);
  const spans = forks.map(({ beside }) => beside + 1);
  const contents: Contents = {
    arcs: mainNodes - 1,
    forks: spans,
    setPiece,
    lastArcs: keptLast,
    storeysOf,
    leastTurns: ownPaths.length,
  };
  const isShort = isRoomy && forks.length + ownPaths.length < tuning.minSecondaryPaths;
  if (isShort || mainNodes < tuning.minMainNodes + 2 || mainNodes <= setPiece.arcs + keptLast + ownPaths.length)
    return undefined;

  const derivation = new Derivation(random);
  const spare = random.chance(tuning.deleteChance) ? 1 : 0;
  derivation.apply('start');
  for (let node = 0; node < mainNodes - 2 + spare; node++) derivation.apply('add-linear');
  if (spare) derivation.apply('delete');

  const { main } = pathsOf(derivation.graph);
  const arrangement = arrange(contents, random);
  for (const [index, { length }] of forks.entries()) {
    const first = arrangement.forks[index];
    const entry = derivation.apply('add-non-linear', ({ a }) => a === main[first]);
    for (let node = 1; node < length; node++) derivation.apply('add-linear-branch');
    const drop = random.chance(tuning.dropChance) ? random.pick(['into', 'out of']) : undefined;
    derivation.apply(
      drop === 'out of' ? 'link-paths-one-way' : 'link-paths',
      ({ b }) => b === main[first + spans[index]],
    );
    if (entry && drop === 'into') derivation.applyTo('change-direction', { a: entry.a, b: entry.t });
  }
  const turns = arrangement.turns.map((arc) => {
    return { a: main[arc], b: main[arc + 1], isSetPiece: arc === arrangement.setPiece && reservation.opensStorey };
  });
  demands.grow(derivation, turns);
  if (isRoomy) addDirections(derivation, new Set(arrangement.plain.map((arc) => main[arc])), size, tuning, random);
  derivation.apply('end');
  if (derivation.graph.nodes.length !== size) return undefined;
  return renumber(derivation, main.slice(arrangement.setPiece + 1, arrangement.setPiece + 1 + reservation.nodes));
}
