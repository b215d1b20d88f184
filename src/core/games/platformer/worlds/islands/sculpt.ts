import type { Random } from '../../../../random.ts';
import { isStone, LANDING_TILES } from '../../areas/slots.ts';
import { EMERGED_TILES } from '../../pieces/enemy/motion.ts';
import type { Canvas } from '../../terrain/canvas.ts';
import { baseOf, groundNear, rightOf, type Site } from '../../terrain/site.ts';
import type { Sizes } from '../../terrain/sizes.ts';
import { TILE } from '../../tiles.ts';

export const DEEPEST_KEEL = 7;

/** For a place along an island, from 0 to 1, the share of its keel's depth that hangs there. */
const KEELS: readonly ((along: number) => number)[] = [
  (along) => 1 - Math.abs(2 * along - 1),
  (along) => 4 * along * (1 - along),
  (along) => Math.min(along / 0.3, (1 - along) / 0.7),
  (along) => Math.min(along / 0.7, (1 - along) / 0.3),
  (along) => Math.max(1 - Math.abs(along - 0.3) / 0.3, 0.7 - (0.7 * Math.abs(along - 0.75)) / 0.25),
];

/** For each column of an island, how many rows of rock it has below the first. Endless rock reaches the bottom. */
export type Underside = (width: number, random: Random) => number[];

const eachColumn = (width: number, depthAt: (at: number) => number): number[] =>
  Array.from({ length: width }, (_, at) => depthAt(at));

const keel: Underside = (width, random) => {
  const shape = random.pick(KEELS);
  const depth = Math.min(DEEPEST_KEEL, 1 + width * (0.35 + 0.25 * random.next()));
  return eachColumn(width, (at) => Math.max(1, Math.round(0.3 + depth * shape((at + 0.5) / width))));
};

/** What makes one level's rock unlike another's. */
export const UNDERSIDES = {
  keel,
  /** A keel on a pillar. */
  stalk(width, random) {
    const depths = keel(width, random);
    const thickness = isStone(width) ? width - 2 : 2 + Math.floor(width / 7);
    const left = isStone(width)
      ? 1
      : Math.max(2, Math.min(width - 2 - thickness, depths.indexOf(Math.max(...depths)) - 1));
    return depths.fill(Infinity, left, left + thickness);
  },
  shelf: (width) => eachColumn(width, () => 1),
  /** A cliff all the way down, under a lip of turf. */
  mesa: (width) => eachColumn(width, (at) => (width > 4 && (at === 0 || at === width - 1) ? 1 : Infinity)),
  /** A deck on legs, with an arch between each two. */
  viaduct(width) {
    const arches = Math.max(1, Math.round((width - 3) / 6));
    const legs = isStone(width)
      ? [(width >> 1) - 1]
      : eachColumn(arches + 1, (leg) => 1 + Math.round((leg * (width - 4)) / arches));
    const fromLeg = (at: number): number => Math.min(...legs.map((leg) => Math.max(leg - at, at - leg - 1)));
    return eachColumn(width, (at) => (fromLeg(at) <= 0 ? Infinity : fromLeg(at) === 1 ? 2 : 1));
  },
} satisfies Record<string, Underside>;

export interface Sculpting {
  readonly canvas: Canvas;
  readonly sizes: Sizes;
  readonly random: Random;
}

/** The row above which an area's rock must end in a column, for the hero to pass below. Jumps over gaps get more room. */
function ceilingAt(column: number, below: readonly Site[], { headroom }: Sizes): number {
  const limits = below.map((site) => {
    const overGap = column < site.x + LANDING_TILES || column >= rightOf(site) - LANDING_TILES;
    return groundNear(site, column, overGap ? 3 : 1) - headroom + (overGap ? 0 : 1);
  });
  return Math.min(...limits);
}

/** Paints an area's rock, and gives the row below it. One that has others below it hangs clear of them. */
export function sculptIsland(
  site: Site,
  underside: Underside,
  below: readonly Site[],
  { canvas, sizes, random }: Sculpting,
): number {
  const { x, floor } = site;
  const width = floor.length;
  const depths = underside(width, random);
  const bottoms = floor.map((_, at) => {
    const base = baseOf(site, at);
    const slope = floor[0] + ((floor[width - 1] - floor[0]) * (at + 0.5)) / width;
    const depth = below.length > 0 && depths[at] === Infinity ? 1 : depths[at];
    const wanted = Math.max(base + 2, depth > 2 ? Math.round(slope) + 1 + depth : base + 1 + depth);
    return Math.min(canvas.height, Math.max(base + 1, Math.min(wanted, ceilingAt(x + at, below, sizes))));
  });
  for (const [at, bottom] of bottoms.entries()) canvas.fill(x + at, floor[at], bottom, TILE.rock);
  return Math.max(...bottoms);
}

/** Paints an overhang on a back wall above an island, unless its top could be reached from one of the others. */
export function sculptRoof(site: Site, others: readonly Site[], { canvas, sizes, random }: Sculpting): void {
  const { x, floor } = site;
  const underside = Math.min(...floor) - sizes.headroom;
  const reach = Math.ceil(sizes.reach(0));
  const middle = x + Math.floor(floor.length / 2);
  const neighbours = Math.min(...others.map((other) => groundNear(other, middle, middle - x + reach)));
  if (neighbours - sizes.height - EMERGED_TILES <= underside - 2) return;

  const left = LANDING_TILES - 1 + random.below(2);
  const right = floor.length - LANDING_TILES + 1 - random.below(2);
  const crown = random.between(1, 2);
  for (let at = left; at < right; at++) {
    const inset = Math.min(at - left, right - 1 - at);
    const lip = inset === 0 ? 1 : 0;
    canvas.fill(x + at, underside - 2 - Math.min(crown, Math.floor(inset / 2)), underside - lip, TILE.rock);
    if (inset >= 1) canvas.fill(x + at, underside, floor[at], TILE.backdrop);
  }
}
