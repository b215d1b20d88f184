import { type Point, samePoint } from '../../../numbers.ts';
import { type PieceKind, typeOf } from '../pieces/registry.ts';
import type { Format3Level } from '../stored/level.ts';
import { fitted } from './fit.ts';
import { newPiece } from './new-piece.ts';
import { isPiece, itemOf, MOST_THINGS, type Thing, withThing } from './things.ts';

export type Placeable = PieceKind | 'start' | 'goal' | 'coin' | 'checkpoint';

/** A level, and the thing in it that has just been put there. */
export interface Placement {
  readonly level: Format3Level;
  readonly thing: Thing;
}

export function moveThing(level: Format3Level, thing: Thing, tile: Point): Placement | undefined {
  const item = fitted(level, thing.list, itemOf(level, thing), tile);
  return item && { level: withThing(level, thing, item), thing };
}

/**
 * Nothing if it has no place in that tile. If the level may have no more of the kind, the oldest is moved.
 * `fields` take the place of a new piece's usual ones.
 */
export function place(level: Format3Level, what: Placeable, tile: Point, fields?: object): Placement | undefined {
  if (what === 'start' || what === 'goal') return moveThing(level, { list: what, index: 0 }, tile);
  const isPoint = what === 'coin' || what === 'checkpoint';
  const list = isPoint ? (`${what}s` as const) : 'pieces';
  const item = fitted(level, list, isPoint ? tile : { ...newPiece(what, level.rules), ...fields }, tile);
  if (!item) return undefined;

  const items: readonly Point[] = level[list];
  const alike = items.filter((each) => !isPiece(each) || each.kind === what);
  const isFull = !isPoint && alike.length >= (typeOf(what).most ?? Infinity);
  const replaced = isFull ? alike[0] : alike.find((each) => samePoint(each, item));
  const index = replaced ? items.indexOf(replaced) : items.length;
  if (index >= MOST_THINGS[list]) return undefined;
  return { level: { ...level, [list]: items.toSpliced(index, 1, item) }, thing: { list, index } };
}
