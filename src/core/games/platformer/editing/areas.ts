import type { Properties, TiledObject } from '../../../formats/tiled/sheet.ts';
import type { Box, Point } from '../../../numbers.ts';
import { capacityOf, WIDEST_ISLAND } from '../areas/slots.ts';
import { type Ground, rowOf, type Surface } from '../ground.ts';
import type { Area } from '../stored/level.ts';
import { TILE } from '../tiles.ts';

/** An area before it has its pieces and its number. */
export interface Patch extends Surface {
  readonly box: Box;
  /** Those of its rectangle. Ground that has none has no properties. */
  readonly properties: Properties;
  /** Whether it is just as its rectangle says. */
  readonly isIntact?: boolean;
  /** The object of a platform, which has no tiles. */
  readonly platform?: TiledObject;
}

/** Ground this near above an area's own, such as the top of a crate, is part of it. */
const SHELF_ROWS = 3;
const AREA_WIDTH = { least: 2, most: 100 };

/** What a map must say about an area, besides its box, for it to come back as it was. */
export function propertiesOfArea({ id, role, capacity, target, heading, box, floor }: Area): Properties {
  return {
    area: id,
    role,
    capacity,
    target,
    ...(heading && { heading }),
    floor: floor.map((row) => row - box.y).join(' '),
  };
}

function roundedBox({ x, y, width, height }: Box): Box {
  const [left, top, across, down] = [x, y, width, height].map(Math.round);
  return { x: left, y: top, width: Math.min(across, AREA_WIDTH.most + 1), height: down };
}

export function patchOn({ x, floor }: Surface, properties: Properties = {}): Patch {
  const y = Math.min(...floor);
  return { x, floor, box: { x, y, width: floor.length, height: Math.max(...floor) - y + 1 }, properties };
}

export function patchOfPlatform(platform: TiledObject): Patch {
  const rounded = roundedBox(platform);
  const box = { ...rounded, width: Math.max(AREA_WIDTH.least, rounded.width) };
  const floor = Array<number>(box.width).fill(box.y);
  return { x: box.x, floor, box, properties: platform.properties, isIntact: true, platform };
}

/** What is left of an area's ground after painting: it may have risen, sunk, been cut in two or gone. */
export function patchesOfRectangle(rectangle: TiledObject, ground: Ground, isUnpainted: boolean): Patch[] {
  const { properties } = rectangle;
  const box = roundedBox(rectangle);
  const written = String(properties.floor).split(' ').map(Number);
  const wanted = Array.from(
    { length: box.width },
    (_, at) => box.y + ((written.length === box.width && written[at]) || 0),
  );
  const floor = wanted.map((y, at) => {
    const x = box.x + at;
    if (ground.carries(x, y) && (isUnpainted || ground.tiles[y - 1]?.[x] === TILE.crate)) return y;
    const row = ground.rowUnder({ x, y: y - 1 });
    return row !== undefined && row < box.y + Math.max(1, box.height) ? row : undefined;
  });
  if (box.width >= AREA_WIDTH.least && floor.every((row, at) => row === wanted[at])) {
    return [{ x: box.x, floor: wanted, box, properties, isIntact: true }];
  }
  const runs: { x: number; floor: number[] }[] = [];
  for (const [at, row] of floor.entries()) {
    if (row === undefined) continue;
    if (floor[at - 1] === undefined) runs.push({ x: box.x + at, floor: [] });
    runs[runs.length - 1].floor.push(row);
  }
  return runs.filter((run) => run.floor.length >= AREA_WIDTH.least).map((run) => patchOn(run, properties));
}

export function holds(patch: Patch, { x, y }: Point): boolean {
  const row = rowOf(patch, Math.floor(x));
  return !patch.platform && row !== undefined && y <= row && y >= row - SHELF_ROWS;
}

/** The patch whose ground is nearest under a pair of feet. */
export function patchUnder(patches: readonly Patch[], feet: Point): Patch | undefined {
  const depthOf = (patch: Patch): number => rowOf(patch, Math.floor(feet.x)) ?? Infinity;
  return patches.filter((patch) => holds(patch, feet)).sort((a, b) => depthOf(a) - depthOf(b))[0];
}

/** The start must have a safe area to itself, so its patch is cut short of each of `others`, where there is room. */
export function cutAround(patch: Patch, start: number, others: readonly number[]): Patch[] {
  const { x, floor, properties } = patch;
  const before = Math.max(...others.filter((column) => column < start));
  const after = Math.min(...others.filter((column) => column > start));
  const cuts = [Math.ceil((before + start + 1) / 2), Math.floor((start + after + 1) / 2)].filter(Number.isFinite);
  const edges = [x, ...cuts, x + floor.length];
  const parts = edges
    .slice(1)
    .map((end, at) => patchOn({ x: edges[at], floor: floor.slice(edges[at] - x, end - x) }, properties));
  return parts.length > 1 && parts.every((part) => part.floor.length >= AREA_WIDTH.least) ? parts : [patch];
}

export function capacityOfPatch({ isIntact, properties: { capacity }, floor }: Patch): number {
  return isIntact && typeof capacity === 'number' ? capacity : capacityOf(Math.min(floor.length, WIDEST_ISLAND));
}
