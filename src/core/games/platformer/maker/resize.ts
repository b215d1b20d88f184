import { clamp, type Point } from '../../../numbers.ts';
import type { Format3Level } from '../stored/level.ts';
import { boundsOf } from './draft.ts';
import { fitted } from './fit.ts';
import { isInside, mapThings, shifted } from './things.ts';

export const EDGES = ['left', 'right', 'top', 'bottom'] as const;
export type Edge = (typeof EDGES)[number];

/** A level is at least a screenful, and no larger than can be proven. */
const SIZE = { least: 12, columns: 1000, rows: 300 };

/** How far growing moves all that is in a level. */
export function shiftOf(edge: Edge, tiles: number): Point {
  return { x: edge === 'left' ? tiles : 0, y: edge === 'top' ? tiles : 0 };
}

/** Adds tiles that carry on the edge, or cuts some off with all that is in them. Nothing if that passes a limit. */
export function grow(level: Format3Level, edge: Edge, tiles: number): Format3Level | undefined {
  const old = boundsOf(level);
  const isAcross = edge === 'left' || edge === 'right';
  const [width, height] = isAcross ? [old.width + tiles, old.height] : [old.width, old.height + tiles];
  const [size, most] = isAcross ? [width, SIZE.columns] : [height, SIZE.rows];
  if (tiles > 0 ? size > most : size < SIZE.least) return undefined;

  const shift = shiftOf(edge, tiles);
  const rows = Array.from({ length: height }, (_, y) => {
    const row = level.tiles[clamp(y - shift.y, 0, old.height - 1)];
    return Array.from({ length: width }, (_, x) => row[clamp(x - shift.x, 0, old.width - 1)]).join('');
  });
  const grown = { ...level, tiles: rows };
  return mapThings(grown, (before, { list }) => {
    const item = shifted(before, shift);
    if (isInside(grown, item) || (tiles > 0 && !isInside(level, before))) return item;
    if (list !== 'start' && list !== 'goal') return undefined;
    const nearest = { x: clamp(item.x, 0, width - 1), y: clamp(item.y, 0, height - 1) };
    return fitted(grown, list, item, nearest) ?? nearest;
  });
}
