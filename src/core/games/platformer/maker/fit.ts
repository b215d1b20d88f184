import { clamp, type Point, roundTo } from '../../../numbers.ts';
import { Ground } from '../ground.ts';
import type { Enemy } from '../pieces/enemy/motion.ts';
import { type LevelPiece, typeOf } from '../pieces/registry.ts';
import type { Wall } from '../pieces/wall.ts';
import { groundOfPiece } from '../simulation/level-index.ts';
import type { Format3Level } from '../stored/level.ts';
import { stands } from './new-piece.ts';
import { boxOf, isCentred, isInside, isPiece, type Thing } from './things.ts';

/** In ticks for each tile, for a walker that has had no room to show its pace. */
const USUAL_STRIDE = 24;

/** The row that is meant by pointing at a tile: a plank's own, or the ground's under it. */
export function rowPointedAt(ground: Ground, tile: Point): number | undefined {
  return ground.isTop(tile.x, tile.y) ? tile.y : ground.rowUnder(tile);
}

/** The same walker at the same speed, between other ends. */
export function patrolling<Walker extends Enemy>(
  walker: Walker,
  from: number,
  to: number,
  level: Format3Level,
): Walker {
  const { warningTicks } = level.rules;
  const reach = roundTo((to - from) / 2, 2);
  const x = roundTo(from + reach, 2);
  if (reach === walker.reach) return { ...walker, x };
  const stride = walker.reach > 0 ? (walker.period / 2 - warningTicks) / (2 * walker.reach) : USUAL_STRIDE;
  const period = 2 * Math.round(warningTicks + 2 * reach * clamp(stride, 4, 120));
  return { ...walker, x, reach, period, offset: walker.offset % period };
}

/** It lies along the face of the rock that is in the tile or beside it, for as far as that face goes. */
function onWall(wall: Wall, ground: Ground, { x, y }: Point): Wall | undefined {
  const faces = [wall.side, -wall.side].flatMap((side) => [x + side, x].map((column) => ({ side, column })));
  const isFace = (column: number, side: number, row: number): boolean =>
    ground.isSolid(column, row) && !ground.isSolid(column - side, row);
  const face = faces.find(({ column, side }) => isFace(column, side, y));
  if (!face) return undefined;
  let [top, bottom] = [y, y + 1];
  for (let step = 0; step < 2 * wall.height && bottom - top < wall.height; step++) {
    if (step % 2 === 0 && isFace(face.column, face.side, top - 1)) top--;
    if (step % 2 === 1 && isFace(face.column, face.side, bottom)) bottom++;
  }
  return { ...wall, x: face.column, y: top, height: bottom - top, side: face.side as 1 | -1 };
}

function standing(piece: LevelPiece, level: Format3Level, ground: Ground, x: number, y: number): LevelPiece {
  const [left, right] = ground.stretchAt({ x, y });
  if ('reach' in piece) {
    const ends = [-1, 1].map((side) => clamp(x + 0.5 + side * piece.reach, left + 0.5, right - 0.5));
    return patrolling({ ...piece, y }, ends[0], ends[1], level);
  }
  if ('top' in piece) {
    let top = y - 2;
    while (top > 0 && y - top < (typeOf(piece.kind).hangsWithin ?? 0) && !ground.isSolid(x, top - 1)) top--;
    return { ...piece, x: x + 0.5, y, top };
  }
  if (isCentred(piece)) return { ...piece, x: x + 0.5, y };
  const width = Math.min(boxOf(piece).width, right - left);
  return { ...piece, x: clamp(x - (width >> 1), left, right - width), y, ...('width' in piece && { width }) };
}

function fittedPiece(piece: LevelPiece, level: Format3Level, ground: Ground, tile: Point): LevelPiece | undefined {
  if (piece.kind === 'wall') return onWall(piece, ground, tile);
  if (stands(piece.kind)) {
    const y = rowPointedAt(ground, tile);
    return y === undefined ? undefined : standing(piece, level, ground, tile.x, y);
  }
  const { width, height } = boxOf(piece);
  const x = clamp(tile.x - (width >> 1), 0, level.tiles[0].length - width);
  let y = tile.y - (height >> 1);
  // A tall one does not sink into the ground.
  while (y + height - 1 > tile.y && ground.isSolid(tile.x, y + height - 1)) y--;
  return ground.isSolid(tile.x, tile.y) ? undefined : { ...piece, x, y };
}

/** Whether a level may hold it. */
export function isAllowed(level: Format3Level, item: Point): boolean {
  return isInside(level, item) && !(isPiece(item) && typeOf(item.kind).faultIn?.(groundOfPiece(item, level), item));
}

/** Something as it would be if it were let go in a tile: most things come down on the ground. Nothing if it has no place there. */
export function fitted(level: Format3Level, list: Thing['list'], item: Point, tile: Point): Point | undefined {
  const ground = new Ground(level.tiles);
  let fit: Point | undefined;
  if (isPiece(item)) fit = fittedPiece(item, level, ground, tile);
  else if (list === 'coins') fit = ground.isSolid(tile.x, tile.y) ? undefined : { x: tile.x, y: tile.y };
  else fit = { ...item, x: tile.x, y: (rowPointedAt(ground, tile) ?? 0) - 1 };
  return fit && isAllowed(level, fit) ? fit : undefined;
}
