import type { Arc, Graph } from './graph.ts';

/** Two ways from one node of the main path to a later one. */
export interface Fork {
  readonly from: number;
  readonly to: number;
  /** The nodes in between, on each way. */
  readonly main: readonly number[];
  readonly branch: readonly number[];
}

/** A graph read as paths, which is how the later stages lay it out. */
export interface Paths {
  /** From the start to the end. */
  readonly main: readonly number[];
  readonly forks: readonly Fork[];
  /** Secondary paths with no main way beside them: they end where they began, or one node on. */
  readonly loops: readonly Fork[];
  /** The main path, cut wherever it goes up or down to another storey. */
  readonly storeys: readonly (readonly number[])[];
  /** The nodes that a link on the main path skips. */
  readonly skipped: readonly number[];
}

export function arcBetween(arcs: readonly Arc[], from: number, to: number): Arc | undefined {
  return arcs.find((arc) => arc.from === from && arc.to === to);
}

export function storeysOf(path: readonly number[], arcs: readonly Arc[]): number[][] {
  const storeys: number[][] = [];
  for (const [at, id] of path.entries()) {
    const via = arcBetween(arcs, path[at - 1], id)?.via;
    if (at === 0 || (via && via !== 'gate' && via !== 'room')) storeys.push([]);
    storeys[storeys.length - 1].push(id);
  }
  return storeys;
}

export function pathsOf({ nodes, arcs }: Graph): Paths {
  const labels = new Map(nodes.map(({ id, label }) => [id, label]));
  const isBranch = (id: number): boolean => labels.get(id) === 'branch';
  const after = new Map<number, number[]>(nodes.map(({ id }) => [id, []]));
  for (const { from, to } of arcs) after.get(from)?.push(to);
  const next = (id: number): number[] => after.get(id) ?? [];

  const main = nodes.filter(({ label }) => label === 'start').map(({ id }) => id);
  const skipped: number[] = [];
  for (const id of main) {
    const [first, second] = next(id).filter((to) => !isBranch(to));
    if (first === undefined) break;
    const nearer = second !== undefined && next(second).includes(first) ? second : first;
    if (second !== undefined) skipped.push(nearer);
    main.push(nearer);
  }
  const secondary = main.flatMap((from) => {
    const branch = next(from).filter(isBranch);
    if (branch.length === 0) return [];
    for (const id of branch) branch.push(...next(id).filter(isBranch));
    const [to] = next(branch[branch.length - 1]);
    return [{ from, to, branch, main: main.slice(main.indexOf(from) + 1, main.indexOf(to)) }];
  });
  const forks = secondary.filter((path) => path.main.length > 0);
  const loops = secondary.filter((path) => path.main.length === 0);
  return { main, forks, loops, storeys: storeysOf(main, arcs), skipped };
}

export function isDrop(arcs: readonly Arc[], from: number, to: number): boolean {
  return arcBetween(arcs, from, to)?.twoWay === false;
}
