import FlatQueue from 'flatqueue';
import type { Point } from '../../../../numbers.ts';
import { reachUnder } from '../../abilities/jump.ts';
import { measureJump } from '../../navigation/envelope.ts';
import { NOWHERE } from '../../navigation/footholds.ts';
import type { NavigationGraph } from '../../navigation/graph.ts';
import { departuresOf, tileAt } from '../../navigation/reach.ts';
import { AIR, PIT, PLANK, SOLID } from '../../physics/tile-map.ts';

const FORBIDDEN = 1000;
const DEEPEST_FALL = 7;
/** A jump leaves this much of its reach to spare. */
const SPARE_TILES = 1.2;
/** Of two ways with as many changes, the one with the shorter jumps is taken. In changes. */
const STRAIN_COST = 0.2;
/** New ground is made wider than the one tile that is planned. */
const GROUND_COST = 1.8;
const LINK_COST = 0.001;

/** The tiles to clear, and those to put ground in. */
export interface Changes {
  readonly dug: readonly Point[];
  readonly built: readonly Point[];
}

export interface Wish {
  readonly from: Point;
  readonly to: readonly Point[];
  /** The locks that are open on the way. */
  readonly opened: number;
  mayChange(tile: Point): boolean;
}

/** From one tile to stand in to another: up by `lift`, `across`, and down to `rise` above the first. */
interface Hop {
  readonly across: number;
  readonly rise: number;
  readonly lift: number;
  readonly strain: number;
}

type Rectangle = readonly [left: number, top: number, right: number, bottom: number];

/** Each with the least headroom that it needs. */
function hopsOf({ footholds: { physics } }: NavigationGraph): Hop[] {
  const { step, height, reach } = measureJump(physics);
  const hops: Hop[] = [];
  for (let rise = -DEEPEST_FALL; rise <= step; rise++) {
    for (let far = rise === 0 ? 1 : 0; far <= 1 || far - 1 <= reach(rise) - SPARE_TILES; far++) {
      let lift = Math.max(rise, far > 1 ? 1 : 0);
      while (far > 1 && lift < height && reachUnder(physics, lift, rise) - SPARE_TILES < far - 1) lift++;
      const strain = (Math.max(0, far - 1) / reach(rise)) ** 2;
      for (const across of new Set([far, -far])) hops.push({ across, rise, lift, strain });
    }
  }
  return hops;
}

/** The room that a hop needs, besides where the hero already is. Both edges of each rectangle are in it. */
function roomFor({ x, y }: Point, { across, rise, lift }: Hop, rows: number, columns: number): Rectangle[] {
  const [top, end, more] = [y - lift, x + across, columns - 1];
  const [left, right] = across > 0 ? [x + 1 + more, end + more] : [end, x - 1];
  return [
    [x, top - rows + 1, x + more, y - rows],
    [left, top - rows + 1, right, top],
    [end, top + 1, end + more, y - rise],
  ];
}

/** Sums a cost over any rectangle in one step. Above the level there is none. */
function summed(width: number, height: number, costOf: (x: number, y: number) => number): (room: Rectangle) => number {
  const sums = new Float64Array((width + 1) * (height + 1));
  const at = (x: number, y: number): number => sums[Math.max(0, y) * (width + 1) + Math.min(x, width)];
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++)
      sums[(y + 1) * (width + 1) + x + 1] = costOf(x, y) + at(x, y + 1) + at(x + 1, y) - at(x, y);
  return ([left, top, right, bottom]) =>
    right < left || bottom < top
      ? 0
      : at(right + 1, bottom + 1) - at(left, bottom + 1) - at(right + 1, top) + at(left, top);
}

/**
 * The fewest tiles to change for a way to be there: a shortest path over the tiles that could be stood in, on which
 * the graph's links are free, and any other hop costs the rock in its way and the ground that it lacks.
 */
export function planChanges(graph: NavigationGraph, { from, to, opened, mayChange }: Wish): Changes | undefined {
  const { footholds } = graph;
  const { tiles, size } = footholds;
  const { width, height } = tiles;
  const blocks = (x: number, y: number): boolean => (tiles.at(x, y) & (SOLID | PIT)) !== 0;
  const carries = (x: number, y: number): boolean => (tiles.at(x, y) & (SOLID | PLANK)) !== AIR;
  const priceOf = (x: number, y: number): number => (mayChange({ x, y }) ? 1 : FORBIDDEN);
  const digging = summed(width, height, (x, y) =>
    footholds.locksAt(x, y) & ~opened ? FORBIDDEN : blocks(x, y) ? priceOf(x, y) : 0,
  );
  const [hops, departures] = [hopsOf(graph), departuresOf(graph, opened)];
  // Straight up, the hero passes through the ground that they end on, so it must be a plank.
  const needsGround = (x: number, y: number, { across, rise }: Hop): boolean =>
    across === 0 && rise > 0 ? tiles.at(x, y + 1) !== PLANK : !carries(x, y + 1);

  const costs = new Float64Array(width * height).fill(FORBIDDEN);
  const steps = new Map<number, { from: Point; hop?: Hop }>();
  const open = new FlatQueue<Point>();
  const indexOf = ({ x, y }: Point): number => y * width + x;
  const offer = (x: number, y: number, cost: number, before: Point, hop?: Hop): void => {
    if (y < 0 || cost >= costs[y * width + x]) return;
    costs[y * width + x] = cost;
    steps.set(y * width + x, { from: before, hop });
    open.push({ x, y }, cost);
  };
  const [targets, settled] = [new Set(to.map(indexOf)), new Uint8Array(width * height)];
  costs[indexOf(from)] = 0;
  let at: Point | undefined = from;
  for (; at && !targets.has(indexOf(at)); at = open.pop()) {
    if (settled[indexOf(at)]++) continue;
    const [cost, foothold] = [costs[indexOf(at)], footholds.at(at.x, at.y + 1)];
    for (const next of departures[foothold] ?? [])
      offer(tileAt(graph, next).x, tileAt(graph, next).y, cost + LINK_COST, at);
    const isAloft =
      foothold !== NOWHERE && footholds.all[foothold].on !== 'solid' && footholds.all[foothold].on !== 'thin';
    if (isAloft && !steps.get(indexOf(at))?.hop) continue;
    for (const hop of hops) {
      const [x, y] = [at.x + hop.across, at.y - hop.rise];
      if (x < 0 || x >= width || y < 0 || y >= height - 1 || settled[y * width + x]) continue;
      let changes = needsGround(x, y, hop) ? GROUND_COST * priceOf(x, y + 1) : 0;
      if (cost + changes >= costs[y * width + x]) continue;
      for (const room of roomFor(at, hop, size.rows, size.columns)) changes += digging(room);
      // Between two footholds, the graph knows better what needs no change.
      if (changes > 0 || foothold === NOWHERE)
        offer(x, y, cost + changes + LINK_COST + STRAIN_COST * hop.strain, at, hop);
    }
  }
  if (!at) return undefined;

  const [dug, built]: Point[][] = [[], []];
  for (let step = steps.get(indexOf(at)); step; at = step.from, step = steps.get(indexOf(at))) {
    if (!step.hop) continue;
    if (needsGround(at.x, at.y, step.hop)) built.push({ x: at.x, y: at.y + 1 });
    for (const [left, top, right, bottom] of roomFor(step.from, step.hop, size.rows, size.columns))
      for (let y = top; y <= bottom; y++) for (let x = left; x <= right; x++) if (blocks(x, y)) dug.push({ x, y });
  }
  return { dug, built };
}
