import { type Box, lerp, type Point } from '../../../../core/numbers.ts';
import type { Pen } from '../../props.ts';
import type { TileGrid } from '../../terrain/tile-grid.ts';
import { type Luck, type Slab, type Terrace, terracesOf } from './slabs.ts';

/** The rock hangs in tiers, from the back to the front: a colour, and the share of the whole depth that it reaches. */
const TIERS = [
  ['#66506b', 1],
  ['#8a6670', 0.7],
  ['#ad7f72', 0.44],
] as const;
const COLOURS = {
  soil: '#cf9d74',
  pebble: '#ffe9c433',
  shade: '#2c1d4526',
  rib: '#7b5d70',
  grass: '#62bd5c',
  lit: '#9be06c',
};

/** A pillar goes on this far below the level, and fades into the mist. Ground in the last row must still be plain to see. */
const MIST_TILES = 3;
/** The front tiers end this near the top, however deep a pillar goes. */
const DEEPEST_TIER = 9;

export function boundsOf({ x, tops, bottoms }: Slab, levelHeight: number): Box {
  const [top, bottom] = [Math.min(...tops) - 0.3, Math.max(...bottoms)];
  return {
    x: x - 0.4,
    y: top,
    width: tops.length + 0.8,
    height: bottom - top + (bottom < levelHeight ? 0.8 : MIST_TILES),
  };
}

function rounded(points: readonly Point[], radius: number): Path2D {
  const path = new Path2D();
  for (const [at, corner] of points.entries()) {
    const [from, to] = [at + points.length - 1, at + 1].map((beside) => {
      const { x, y } = points[beside % points.length];
      const share = Math.min(0.5, radius / Math.hypot(x - corner.x, y - corner.y));
      return { x: lerp(corner.x, x, share), y: lerp(corner.y, y, share) };
    });
    path.lineTo(from.x, from.y);
    path.quadraticCurveTo(corner.x, corner.y, to.x, to.y);
  }
  return path;
}

/** A craggy edge from left to right, that keeps close to a depth for each column. */
function crags(x: number, depths: readonly number[], luck: Luck, salt: number): Point[] {
  const points: Point[] = [];
  for (const [at, depth] of depths.entries()) {
    const before = depths[at - 1] ?? depth;
    const isCliff = Math.abs(depth - before) > 2.5;
    if (at > 0 && (isCliff || luck(x + at, salt) < 0.45)) {
      points.push({ x: x + at, y: Math.min(depth, before) - 0.25 * luck(x + at, salt + 1) + (isCliff ? 0.9 : 0) });
    }
    points.push({ x: x + at + 0.3 + 0.4 * luck(x + at, salt + 2), y: depth - 0.1 + 0.45 * luck(x + at, salt + 3) });
  }
  return points;
}

function paintRock(pen: Pen, slab: Slab, bounds: Box, grid: TileGrid, luck: Luck): void {
  const { x, tops, bottoms } = slab;
  const right = x + tops.length;
  const surface = terracesOf(slab).flatMap(({ x, y, width }) => [
    { x, y },
    { x: x + width, y },
  ]);
  const shoulder = (at: number): number => Math.max(tops[at] + 0.6, bottoms[at] - 0.8);
  const underside = [{ x, y: shoulder(0) }, ...crags(x, bottoms, luck, 0), { x: right, y: shoulder(tops.length - 1) }];
  const outline = rounded([...surface, ...underside.toReversed()], 0.3);
  Object.assign(pen, { fillStyle: TIERS[0][0] }).fill(outline);
  // Round a hollow an island is several slabs, and no sky may show where they meet.
  for (const [at, side] of [
    [0, -1],
    [tops.length - 1, 1],
  ]) {
    for (let y = tops[at]; y < Math.min(bottoms[at], grid.height); y++)
      if (grid.isRock(x + at + side, y) && x + at + side >= 0 && x + at + side < grid.width)
        pen.fillRect(x + at + 0.15 + 0.45 * side, y, 0.7, 1.02);
  }

  pen.globalCompositeOperation = 'source-atop';
  const ground = tops.map((_, at) => (tops[at] + Math.max(...tops.slice(Math.max(0, at - 1), at + 2))) / 2);
  const tiers = TIERS.slice(1).map(([colour, share]) => ({
    colour,
    depths: ground.map((top, at) => top + 0.3 + share * Math.min(DEEPEST_TIER, bottoms[at] - top)),
  }));
  shadeFacets(pen, underside);
  paintFluting(pen, slab, luck);
  const soil = { colour: COLOURS.soil, depths: ground.map((top) => top + 0.95) };
  for (const [index, { colour, depths }] of [...tiers, soil].entries()) {
    const edge = [
      { x: x - 1, y: depths[0] - 0.5 },
      ...crags(x, depths, luck, 4 * (index + 1)),
      { x: right + 1, y: depths[depths.length - 1] - 0.5 },
    ];
    const tier = rounded([{ x: right + 1, y: bounds.y - 1 }, { x: x - 1, y: bounds.y - 1 }, ...edge], 0.3);
    Object.assign(pen, { fillStyle: colour }).fill(tier);
    if (colour !== COLOURS.soil) shadeFacets(pen, edge);
  }

  pen.beginPath();
  for (const [at, top] of tops.entries()) {
    for (let y = top + 0.8; y < bottoms[at] - 0.5; y += 1.1) {
      const [size, chance, across, down] = [0, 1, 2, 3].map((salt) => luck(x + at, 100 + 4 * Math.floor(y) + salt));
      const side = 0.14 + 0.14 * size;
      if (chance < 0.26) pen.roundRect(x + at + 0.5 * across, y + 0.5 * down, side * 1.9, side, side);
    }
  }
  Object.assign(pen, { fillStyle: COLOURS.pebble }).fill();
}

/** Long ribs of lighter rock down a pillar, where the front tiers do not reach. */
function paintFluting(pen: Pen, { x, tops, bottoms }: Slab, luck: Luck): void {
  pen.beginPath();
  for (const [at, top] of tops.entries()) {
    if (bottoms[at] - top <= DEEPEST_TIER) continue;
    for (let y = top + 4 + 2 * luck(x + at, 20); y < bottoms[at]; y += 3.4) {
      const [across, width, length] = [0, 1, 2].map((salt) => luck(x + at, 5000 + 3 * Math.floor(y) + salt));
      pen.roundRect(x + at + 0.3 * across, y, 0.3 + 0.3 * width, 1.5 + 1.6 * length, 0.3);
    }
  }
  Object.assign(pen, { fillStyle: COLOURS.rib }).fill();
}

/** The light comes from the left, so each crag has a dark face to the right of its tip. */
function shadeFacets(pen: Pen, edge: readonly Point[]): void {
  pen.beginPath();
  for (let at = 1; at < edge.length - 1; at++) {
    const [tip, next] = [edge[at], edge[at + 1]];
    if (next.y > tip.y - 0.2) continue;
    pen.moveTo(tip.x, tip.y);
    pen.lineTo(next.x, next.y);
    pen.lineTo(lerp(tip.x, next.x, 0.7), next.y - 1 - 0.4 * (tip.y - next.y));
  }
  Object.assign(pen, { fillStyle: COLOURS.shade }).fill();
}

function paintTurf(pen: Pen, { x, y, width }: Terrace, luck: Luck): void {
  const [left, across] = [x - 0.12, width + 0.24];
  const turf = new Path2D();
  turf.roundRect(left, y - 0.04, across, 0.42, 0.2);
  for (let drip = 2 * x; drip < 2 * (x + width); drip++) {
    const from = drip === 2 * x ? left : drip / 2;
    const to = drip === 2 * (x + width) - 1 ? left + across : (drip + 1) / 2;
    turf.roundRect(from, y + 0.02, to - from, 0.48 + 0.3 * luck(drip, 21) ** 2, 0.27);
  }
  pen.save();
  pen.translate(0, 0.15);
  Object.assign(pen, { globalCompositeOperation: 'source-atop', fillStyle: COLOURS.shade }).fill(turf);
  pen.restore();
  Object.assign(pen, { globalCompositeOperation: 'source-over', fillStyle: COLOURS.grass }).fill(turf);
  pen.beginPath();
  pen.roundRect(left + 0.02, y - 0.05, across - 0.04, 0.22, [0.16, 0.16, 0.06, 0.06]);
  Object.assign(pen, { fillStyle: COLOURS.lit }).fill();
}

/** An island's top is exactly its tiles', and its underside nearly. */
export function paintIsland(pen: Pen, slab: Slab, grid: TileGrid, luck: Luck): void {
  const levelHeight = grid.height;
  const bounds = boundsOf(slab, levelHeight);
  const bottoms = slab.bottoms.map((bottom) => (bottom < levelHeight ? bottom : bottom + MIST_TILES));
  paintRock(pen, { ...slab, bottoms }, bounds, grid, luck);
  for (const terrace of terracesOf(slab).sort((a, b) => b.y - a.y)) paintTurf(pen, terrace, luck);
  if (!slab.bottoms.includes(levelHeight)) return;

  const mist = pen.createLinearGradient(0, levelHeight - 1, 0, levelHeight + MIST_TILES - 0.2);
  mist.addColorStop(0, '#0000');
  mist.addColorStop(1, '#000');
  Object.assign(pen, { globalCompositeOperation: 'destination-out', fillStyle: mist });
  pen.fillRect(bounds.x, levelHeight - MIST_TILES, bounds.width, 3 * MIST_TILES);
}
