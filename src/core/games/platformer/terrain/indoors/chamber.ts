import { floats } from '../../areas/danger.ts';
import { LANDING_TILES } from '../../areas/slots.ts';
import { mouthOf } from '../../rooms/furnish.ts';
import type { Room } from '../../rooms/room.ts';
import { level } from '../../story/set-pieces.ts';
import type { Outline } from '../../story/story.ts';
import { upperAndLower } from '../fork.ts';
import type { Placing } from '../gaps.ts';
import { ditchesAlong } from '../relief.ts';
import { exitOf, groundNear, rightOf, type Site, shifted } from '../site.ts';
import type { Ceiling } from './ceilings.ts';
import type { Exterior } from './roofs.ts';
import { columnOf, type Mouth, type Shaft } from './shaft.ts';

/** A ceiling stays high this far beyond high ground, so that a jump from there meets no wall. */
const JUMP_COLUMNS = 5;
export const TRENCH_ROWS = 2;

/** The outline of a level that is indoors. */
export interface IndoorOutline extends Outline {
  readonly areasPerStorey: number;
  readonly ceiling: Ceiling;
  /** Without one, it is underground. */
  readonly exterior?: Exterior;
  /** The least rock between two storeys. */
  readonly floorTiles: number;
  /** There is no more than that: each ceiling is the underside of the floor above. */
  readonly isHollow?: boolean;
  /** The chance that a gap in a floor leads to the storey below, and not into a pit. */
  holeChance?(pressure: number): number;
}

/** One column of open space, from the row `top` down to the ground. */
export interface Span {
  readonly x: number;
  readonly top: number;
  readonly ground: number;
  /** It ends in a pit one tile deep, or in a hole. One that has nothing below it is a trench. */
  readonly end?: 'pit' | 'hole';
  /** Its ceiling is part of a design, and stays where it is. */
  readonly isFixed?: boolean;
}

/** A piece of open space: a storey, a shaft or a tunnel. */
export interface Chamber {
  readonly spans: readonly Span[];
  readonly entry: Mouth;
  readonly exit: Mouth;
  readonly sites: readonly Site[];
  /** The areas that hang in it, as the upper way of a fork. */
  readonly slabs: readonly number[];
  readonly shaft?: Shaft;
  /** The chambers that it opens into, and so may touch. */
  readonly joins: readonly Chamber[];
}

/** Plain floor before a storey's first area, and after its last. */
export interface Padding {
  readonly before?: number;
  readonly after?: number;
}

/** The ground of each column: that of its area, and between firm areas a pit below all that is near. */
function groundOf(
  { areas, outline, pressure, random }: Placing & { outline: IndoorOutline },
  lower: readonly Site[],
  length: number,
): Omit<Span, 'top'>[] {
  const firm = lower.filter(({ id }) => !floats(areas[id])).sort((a, b) => a.x - b.x);
  // In the first storey a slip costs nothing, however hard the level.
  const holes = firm.map(() => random.chance(outline.holeChance?.(firm[0].id === 0 ? 0 : pressure.share) ?? 0));
  const trenches = firm.map(() => random.chance(pressure.safeGapChance));
  return Array.from({ length }, (_, x): Omit<Span, 'top'> => {
    const next = firm.findIndex((site) => x < rightOf(site));
    if (next < 0) return { x, ground: exitOf(firm[firm.length - 1]) };
    if (next === 0 || x >= firm[next].x) return { x, ground: firm[next].floor[Math.max(0, x - firm[next].x)] };
    const [before, after] = [firm[next - 1], firm[next]];
    const between = lower.filter((site) => site.x > before.x && site.x < after.x);
    const level = Math.max(
      exitOf(before),
      after.floor[0],
      ...between.map(({ floor, dy }) => floor[0] + Math.max(0, dy)),
    );
    if ([...between, after].some(({ id }) => areas[id].sketch.isOverTrench)) return { x, ground: level + TRENCH_ROWS };
    if (holes[next]) return { x, end: 'hole', ground: level };
    if (trenches[next] && between.length === 0) return { x, ground: level + TRENCH_ROWS };
    return { x, end: 'pit', ground: level + (between.length > 0 ? 3 : 2) };
  });
}

/** A room's open space. */
export function spansOf(room: Room, mouth: Mouth): Span[] {
  const { ceiling } = room;
  return room.columns.map(({ ground, isPit }, at) => ({
    x: columnOf(mouth, at),
    top: mouth.y - ceiling[at],
    ground: mouth.y - ground,
    end: isPit ? 'pit' : undefined,
  }));
}

/** The open space round the sites of one storey. It begins at the origin, and leads to the right. */
export function chamberAround(
  placing: Placing & { outline: IndoorOutline },
  placed: readonly Site[],
  { before = 0, after = 0 }: Padding = {},
): Chamber {
  const { topology, areas, outline, sizes, random } = placing;
  const sites = placed.map((site) => shifted(site, before, 0));
  const last = sites[sites.length - 1];
  const length = rightOf(last) + after;
  const own = topology.forks.filter(({ from }) => sites.some(({ id }) => id === from));
  const upper = own.flatMap((fork) => upperAndLower(fork, sites).upper);
  const grounds = groundOf(
    placing,
    sites.filter((site) => !upper.includes(site)),
    length,
  );

  const lowest = grounds.map(({ ground, end }) => (end ? Infinity : ground) - sizes.headroom);
  for (const site of sites) {
    const rows = Math.max(sizes.headroom, areas[site.id].sketch.leastCeiling ?? 0);
    for (let x = Math.max(0, site.x - JUMP_COLUMNS); x < Math.min(length, rightOf(site) + JUMP_COLUMNS); x++) {
      const isOver = x >= site.x && x < rightOf(site);
      lowest[x] = Math.min(lowest[x], groundNear(site, x, JUMP_COLUMNS) - (isOver ? rows : sizes.headroom));
    }
  }
  for (const site of sites) {
    const { room } = areas[site.id].sketch;
    for (const span of room ? spansOf(room, mouthOf(room, site)) : [])
      [grounds[span.x], lowest[span.x]] = [span, span.top];
  }
  const tops = outline.ceiling(lowest, random);
  const ditches = [
    ...ditchesAlong(before, placing),
    ...level(length - before - after),
    ...ditchesAlong(after, placing),
  ];
  const spans = grounds.map((span): Span => ({ ...span, ground: span.ground + ditches[span.x], top: tops[span.x] }));
  for (const { id, x, floor } of sites) {
    const { ceiling } = areas[id].sketch;
    if (ceiling === undefined) continue;
    const inset = ceiling < sizes.headroom ? LANDING_TILES : 0;
    for (let at = x + inset; at < x + floor.length - inset; at++)
      spans[at] = { ...spans[at], top: Math.min(...floor) - ceiling, isFixed: true };
  }
  const [entry, exit] = [{ x: 0, y: 0, heading: 1 } as const, { x: length, y: exitOf(last), heading: 1 } as const];
  return { spans, entry, exit, sites, slabs: upper.map(({ id }) => id), joins: [] };
}

/** A chamber that was drawn from the origin to the right, put so that it begins at a mouth. */
export function placedAt(chamber: Chamber, entry: Mouth): Chamber {
  const { y, heading } = entry;
  return {
    ...chamber,
    entry,
    exit: { x: entry.x + heading * chamber.exit.x, y: y + chamber.exit.y, heading },
    spans: chamber.spans.map(({ x, top, ground, end, isFixed }) => {
      return { x: columnOf(entry, x), top: top + y, ground: ground + y, end, isFixed };
    }),
    sites: chamber.sites.map((site) => {
      const { floor } = shifted(site, 0, y);
      return {
        ...site,
        x: columnOf(entry, site.x, rightOf(site) - site.x),
        floor: heading === 1 ? floor : floor.toReversed(),
        heading,
      };
    }),
  };
}

/** Level space with no area in it, `rows` high. */
export function tunnel(entry: Mouth, length: number, rows: number, joins: readonly Chamber[], isFixed = true): Chamber {
  const spans = Array.from({ length }, (_, at) => ({
    x: columnOf(entry, at),
    top: entry.y - rows,
    ground: entry.y,
    isFixed,
  }));
  return { spans, entry, exit: { ...entry, x: entry.x + entry.heading * length }, sites: [], slabs: [], joins };
}
