import { type Box, type Point, roundTo } from '../../../numbers.ts';
import { contains, middleOf } from '../pieces/contact.ts';
import { type LevelPiece, pointsOf, typeOf } from '../pieces/registry.ts';
import type { Format3Level } from '../stored/level.ts';

/** The level format's limits. */
export const MOST_THINGS = { pieces: 2000, coins: 2000, checkpoints: 500 };
export const LISTS = ['checkpoints', 'coins', 'pieces'] as const;

export type List = (typeof LISTS)[number];

/** Names anything in a level but a tile. The start and the goal have the index 0. */
export interface Thing {
  readonly list: List | 'start' | 'goal';
  readonly index: number;
}

export function isPiece(item: Point): item is LevelPiece {
  return 'kind' in item;
}

/** Whether a piece's `x` is its middle, and not its first column. */
export function isCentred(piece: LevelPiece): boolean {
  return pointsOf(piece.kind) > 0 && !('width' in piece);
}

export function itemOf(level: Format3Level, { list, index }: Thing): Point {
  return list === 'start' || list === 'goal' ? level[list] : level[list][index];
}

/** From the back to the front. */
export function thingsOf(level: Format3Level): Thing[] {
  const listed = LISTS.flatMap((list) => level[list].map((_, index) => ({ list, index })));
  return [...listed, { list: 'goal', index: 0 }, { list: 'start', index: 0 }];
}

/** The tiles that something takes up. A piece's are those of its characters in a level's text. */
export function boxOf(item: Point): Box {
  if (!isPiece(item)) return { x: item.x, y: item.y, width: 1, height: 1 };
  const signs = typeOf(item.kind).signs(item as never);
  const [xs, ys] = [signs.map(({ x }) => x), signs.map(({ y }) => y)];
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  const box = { x, y, width: Math.max(...xs) - x + 1, height: Math.max(...ys) - y + 1 };
  if (isCentred(item)) return { ...box, x: item.x - 0.5 };
  return 'width' in item ? { ...box, x: item.x, width: item.width } : box;
}

export function centreOf(item: Point): Point {
  return middleOf(boxOf(item));
}

/** The box by which a thing is picked up: a flag and a lamp stand taller than their tile. */
export function outlineOf(level: Format3Level, thing: Thing): Box {
  const box = boxOf(itemOf(level, thing));
  const above = thing.list === 'goal' ? 3 : thing.list === 'checkpoints' ? 1 : 0;
  return { ...box, y: box.y - above, height: box.height + above };
}

/** The smallest of the things at a point, so that a wide one hides none. */
export function thingAt(level: Format3Level, at: Point): Thing | undefined {
  const areaOf = (thing: Thing): number => outlineOf(level, thing).width * outlineOf(level, thing).height;
  const here = thingsOf(level).filter((thing) => contains(outlineOf(level, thing), at));
  return here.sort((a, b) => areaOf(b) - areaOf(a)).at(-1);
}

export function shifted<Item extends Point>(item: Item, by: Point): Item {
  const top = 'top' in item && { top: Number(item.top) + by.y };
  return { ...item, x: roundTo(item.x + by.x, 6), y: item.y + by.y, ...top };
}

/** Changes each thing, and removes those for which `change` gives nothing. The start and the goal always stay. */
export function mapThings(level: Format3Level, change: (item: Point, thing: Thing) => Point | undefined): Format3Level {
  const lists = LISTS.map((list) => [list, level[list].flatMap((item, index) => change(item, { list, index }) ?? [])]);
  const [start, goal] = (['start', 'goal'] as const).map((list) => change(level[list], { list, index: 0 }));
  return { ...level, ...Object.fromEntries(lists), start: start ?? level.start, goal: goal ?? level.goal };
}

/** Puts another in a thing's place, or removes it. */
export function withThing(level: Format3Level, { list, index }: Thing, item?: Point): Format3Level {
  return mapThings(level, (each, thing) => (thing.list === list && thing.index === index ? item : each));
}

export function isInside({ tiles }: Format3Level, item: Point): boolean {
  const { x, y, width, height } = boxOf(item);
  const [columns, rows] = [tiles[0].length, tiles.length];
  const top = 'top' in item ? Number(item.top) : item.y;
  const isAnchored = Math.min(item.x, top) >= 0 && item.x <= columns && item.y <= rows;
  return isAnchored && x >= 0 && y >= 0 && x + width <= columns && y + height <= rows;
}
