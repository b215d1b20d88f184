import { type Box, lerp, type Point } from '../../../numbers.ts';
import { Ground } from '../ground.ts';
import type { Format3Level } from '../stored/level.ts';
import { TILE, type Tile } from '../tiles.ts';
import { fitted } from './fit.ts';
import { stands } from './new-piece.ts';
import { centreOf, isPiece, mapThings, type Thing } from './things.ts';

export function tileOf({ x, y }: Point): Point {
  return { x: Math.floor(x), y: Math.floor(y) };
}

/** The box that has these tiles at two of its corners. */
export function boxBetween(a: Point, b: Point): Box {
  const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)];
  return { x, y, width: Math.abs(a.x - b.x) + 1, height: Math.abs(a.y - b.y) + 1 };
}

/** Both ends and all between, so that a quick stroke has no holes. */
export function tilesOfLine(from: Point, to: Point): Point[] {
  const steps = Math.max(1, Math.abs(to.x - from.x), Math.abs(to.y - from.y));
  const between = (side: 'x' | 'y', step: number): number => Math.round(lerp(from[side], to[side], step / steps));
  return Array.from({ length: steps + 1 }, (_, step) => ({ x: between('x', step), y: between('y', step) }));
}

export function isOpen(tile: string | undefined): boolean {
  return tile === TILE.air || tile === TILE.backdrop;
}

/** What erasing leaves: the sky, or the back wall where that is nearer. */
export function openTileAt(tiles: readonly string[], { x, y }: Point): string {
  for (let far = 0; far < Math.max(tiles.length, tiles[0].length); far++) {
    const open = [tiles[y - far]?.[x], tiles[y][x - far], tiles[y][x + far], tiles[y + far]?.[x]].find(isOpen);
    if (open) return open;
  }
  return TILE.air;
}

/** Tiles outside the level are passed over. */
export function withTiles(level: Format3Level, tiles: readonly Point[], signAt: (tile: Point) => string): Format3Level {
  const rows = new Map<number, string[]>();
  for (const tile of tiles) {
    const { x, y } = tile;
    if (level.tiles[y]?.[x] === undefined) continue;
    if (!rows.has(y)) rows.set(y, [...level.tiles[y]]);
    (rows.get(y) as string[])[x] = signAt(tile);
  }
  return { ...level, tiles: level.tiles.map((row, y) => rows.get(y)?.join('') ?? row) };
}

/** What has lost its ground comes down, what is buried comes up or goes, and a patrol ends at a new wall or edge. */
export function settle(before: Format3Level, level: Format3Level): Format3Level {
  const [old, ground] = [new Ground(before.tiles), new Ground(level.tiles)];
  const settled = (item: Point, { list }: Thing): Point | undefined => {
    const centre = tileOf(centreOf(item));
    const isBuried = ground.isSolid(centre.x, centre.y) && !old.isSolid(centre.x, centre.y);
    if (isPiece(item) && item.kind === 'wall') return isBuried || !ground.isSolid(item.x, centre.y) ? undefined : item;
    if (isPiece(item) ? !stands(item.kind) : list === 'coins') return isBuried ? undefined : item;

    const y = isPiece(item) ? item.y : item.y + 1;
    const reach = 'reach' in item ? Number(item.reach) : 0;
    const under = tilesOfLine(tileOf({ x: centre.x - reach, y }), tileOf({ x: centre.x + reach + 0.5, y }));
    if (!under.some(({ x }) => old.isTop(x, y) && !ground.isTop(x, y))) return item;
    let row = y - 1;
    // The start and the goal cannot go, so they come up through any depth.
    while ((list === 'start' || list === 'goal') && row > 0 && ground.isSolid(centre.x, row)) row--;
    // Over a new gap it waits in the air, as the ground may be about to be drawn again.
    return fitted(level, list, item, { x: centre.x, y: row }) ?? (ground.isSolid(centre.x, y - 1) ? undefined : item);
  };
  return mapThings(level, settled);
}

/** The sky and the back wall take only each other's place. */
export function paint(level: Format3Level, tiles: readonly Point[], tile: Tile): Format3Level {
  const signAt = ({ x, y }: Point): string => (isOpen(tile) && !isOpen(level.tiles[y][x]) ? level.tiles[y][x] : tile);
  return settle(level, withTiles(level, tiles, signAt));
}

export function eraseTiles(level: Format3Level, tiles: readonly Point[]): Format3Level {
  return settle(
    level,
    withTiles(level, tiles, (tile) => openTileAt(level.tiles, tile)),
  );
}
