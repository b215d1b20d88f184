import { type Point, tilesIn } from '../../../numbers.ts';
import type { Format3Level } from '../stored/level.ts';
import { boundsOf } from './draft.ts';
import { tileOf } from './paint.ts';
import { centreOf, itemOf, thingsOf } from './things.ts';

/** The tiles that differ, and those of the things that came, went or changed. */
export function changesBetween(before: Format3Level, after: Format3Level): Point[] {
  const items = [before, after].map((level) => thingsOf(level).map((thing) => itemOf(level, thing)));
  const texts = items.map((list) => new Set(list.map((item) => JSON.stringify(item))));
  const things = items.flatMap((list, side) => list.filter((item) => !texts[1 - side].has(JSON.stringify(item))));
  const tiles = tilesIn(boundsOf(after)).filter(({ x, y }) => before.tiles[y]?.[x] !== after.tiles[y][x]);
  return [...tiles, ...things.map((item) => tileOf(centreOf(item)))];
}
