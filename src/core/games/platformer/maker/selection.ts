import { type Box, type Point, samePoint, tilesIn } from '../../../numbers.ts';
import { contains } from '../pieces/contact.ts';
import { typeOf } from '../pieces/registry.ts';
import type { Format3Level } from '../stored/level.ts';
import { TILE } from '../tiles.ts';
import { boundsOf } from './draft.ts';
import { isAllowed } from './fit.ts';
import { openTileAt, settle, withTiles } from './paint.ts';
import { centreOf, isPiece, LISTS, type List, MOST_THINGS, mapThings, shifted } from './things.ts';

/** A part of a level, measured from its own corner. The start and the goal are in it only while it is being moved. */
export interface Clip extends Pick<Format3Level, 'tiles' | List>, Partial<Pick<Format3Level, 'start' | 'goal'>> {}

/** The part of a box that is in the level, if any. */
export function within(level: Format3Level, box: Box): Box | undefined {
  const bounds = boundsOf(level);
  const [x, y] = [Math.max(0, box.x), Math.max(0, box.y)];
  const width = Math.min(bounds.width, box.x + box.width) - x;
  const height = Math.min(bounds.height, box.y + box.height) - y;
  return width > 0 && height > 0 ? { x, y, width, height } : undefined;
}

function partOf<Item extends Point>(items: readonly Item[], box: Box): Item[] {
  return items.filter((item) => contains(box, centreOf(item))).map((item) => shifted(item, { x: -box.x, y: -box.y }));
}

/** `box` must lie in the level. */
export function copy(level: Format3Level, box: Box): Clip {
  const tiles = level.tiles.slice(box.y, box.y + box.height).map((row) => row.slice(box.x, box.x + box.width));
  const { pieces, coins, checkpoints } = level;
  return { tiles, pieces: partOf(pieces, box), coins: partOf(coins, box), checkpoints: partOf(checkpoints, box) };
}

/** Each row becomes all sky or all back wall, whichever it has more of, so that the two meet in a straight line. */
function emptied(level: Format3Level, box: Box): Format3Level {
  const part = within(level, box);
  if (!part) return level;
  const signs = [openTileAt(level.tiles, part)];
  for (const row of level.tiles.slice(part.y, part.y + part.height)) {
    const count = (tile: string): number =>
      row.slice(Math.max(0, part.x - 1), part.x + part.width + 1).split(tile).length;
    const lead = count(TILE.backdrop) - count(TILE.air);
    signs.push(lead === 0 ? signs[signs.length - 1] : lead > 0 ? TILE.backdrop : TILE.air);
  }
  const bare = withTiles(level, tilesIn(part), ({ y }) => signs[y - part.y + 1]);
  return mapThings(bare, (item) => (contains(box, centreOf(item)) ? undefined : item));
}

export function clear(level: Format3Level, box: Box): Format3Level {
  return settle(level, emptied(level, box));
}

/** A level without a part, and that part with the start or the goal if they stand in it. Pasting it ends the move. */
export function lift(level: Format3Level, box: Box): { rest: Format3Level; clip: Clip } {
  const [[start], [goal]] = [partOf([level.start], box), partOf([level.goal], box)];
  return { rest: clear(level, box), clip: { ...copy(level, box), start, goal } };
}

/** It takes the place of all that was there. What falls outside the level, or would be one too many, is left out. */
export function paste(level: Format3Level, clip: Clip, corner: Point): Format3Level {
  const box = { ...boundsOf(clip), x: corner.x, y: corner.y };
  const tiled = withTiles(level, tilesIn(box), ({ x, y }) => clip.tiles[y - box.y][x - box.x]);
  const rest = settle(
    level,
    mapThings(tiled, (item) => (contains(box, centreOf(item)) ? undefined : item)),
  );
  const placed = (items: readonly (Point | undefined)[]): Point[] =>
    items.flatMap((item) => (item ? shifted(item, corner) : [])).filter((item) => isAllowed(level, item));
  const isExtra = (item: Point): boolean =>
    isPiece(item) &&
    rest.pieces.filter(({ kind }) => kind === item.kind).length >= (typeOf(item.kind).most ?? Infinity);
  const lists = LISTS.map((list) => {
    const isNew = (item: Point): boolean => isPiece(item) || !rest[list].some((other) => samePoint(other, item));
    const added = placed(clip[list]).filter((item) => isNew(item) && !isExtra(item));
    return [list, [...rest[list], ...added].slice(0, MOST_THINGS[list])];
  });
  const [[start = rest.start], [goal = rest.goal]] = [placed([clip.start]), placed([clip.goal])];
  return { ...rest, ...Object.fromEntries(lists), start, goal };
}
