import FlatQueue from 'flatqueue';
import type { Point } from '../../../numbers.ts';
import { NOWHERE } from './footholds.ts';
import type { NavigationGraph } from './graph.ts';

/** A coin or a key can be taken from a foothold this far to its side, with the feet this far below its tile. */
const [REACH_COLUMNS, REACH_SLACK] = [3, 0.75];
const HIGHEST_THROW = 16;
const FOOTHOLDS_AHEAD = 12;

/** The footholds at which a way ends, each with the distance that is still left from there. */
export type Ends = readonly (readonly [foothold: number, left: number])[];

/** The footholds from which the hero can get their feet to a point, which may be in the air. */
export function endsNear({ footholds, jumps, level }: NavigationGraph, { x, y }: Point): Ends {
  const [column, row] = [Math.floor(x), Math.round(y)];
  const exact = footholds.at(column, row);
  if (exact !== NOWHERE) return [[exact, 0]];
  const ends: [number, number][] = [];
  for (let fromRow = row - 2; fromRow <= row + HIGHEST_THROW; fromRow++) {
    for (let fromColumn = column - REACH_COLUMNS; fromColumn <= column + REACH_COLUMNS; fromColumn++) {
      const id = footholds.at(fromColumn, fromRow);
      const jump = id !== NOWHERE && jumps.estimate(footholds.all[id], column, row, REACH_SLACK + level.excess.y);
      if (jump && jump.locks === 0) ends.push([id, jump.cost]);
    }
  }
  return ends;
}

/** How far it is to one place from every foothold, in tiles of running, with some locks open. */
export class Distances {
  readonly from: Float64Array;
  private readonly next: Int32Array;

  constructor(
    private readonly graph: NavigationGraph,
    ends: Ends,
    opened: number,
    avoids?: (foothold: number) => boolean,
  ) {
    const { arrivals } = graph;
    this.from = new Float64Array(arrivals.length).fill(Infinity);
    this.next = new Int32Array(arrivals.length).fill(NOWHERE);
    const settled = new Uint8Array(arrivals.length);
    const open = new FlatQueue<number>();
    for (const [id, left] of ends) {
      this.from[id] = left;
      open.push(id, left);
    }
    for (let id = open.pop(); id !== undefined; id = open.pop()) {
      if (settled[id]) continue;
      settled[id] = 1;
      for (const { from, cost, locks } of arrivals[id]) {
        const distance = this.from[id] + cost;
        if ((locks & ~opened) !== 0 || distance >= this.from[from] || avoids?.(from)) continue;
        this.from[from] = distance;
        this.next[from] = id;
        open.push(from, distance);
      }
    }
  }

  /** Infinite where no way is known. */
  at(feet: Point): number {
    const { all } = this.graph.footholds;
    const under = this.graph.footholds.under(feet);
    if (under.length !== 1) return under.length === 0 ? Infinity : this.through(this.bestOf(under, feet), feet);
    // Over an edge that the way leads off, the hero is already that much further along it.
    const [id] = under;
    const onward = this.next[id] === NOWHERE ? 0 : Math.sign(all[this.next[id]].column - all[id].column);
    const past = onward * (feet.x - all[id].column - 0.5);
    return past > 0 ? this.from[id] - past : this.through(id, feet);
  }

  /** Which way the route first goes across from here, or 0 if it ends first. */
  headingAt(feet: Point): number {
    const { all } = this.graph.footholds;
    let id = this.bestOf(this.graph.footholds.under(feet), feet);
    for (let ahead = 0; id !== NOWHERE && ahead < FOOTHOLDS_AHEAD; ahead++) {
      const next = this.next[id];
      if (next !== NOWHERE && all[next].column !== all[id].column) return Math.sign(all[next].column - all[id].column);
      id = next;
    }
    return 0;
  }

  /** Between two footholds of one way both are as far, and the later one knows where it goes on. */
  private bestOf([first = NOWHERE, second]: readonly number[], feet: Point): number {
    if (second === undefined) return first;
    const lead = this.through(first, feet) - this.through(second, feet);
    return lead > 1e-9 || (lead > -1e-9 && this.from[second] < this.from[first]) ? second : first;
  }

  private through(id: number, { x }: Point): number {
    return this.from[id] + Math.abs(x - this.graph.footholds.all[id].column - 0.5);
  }
}
