export interface Point {
  readonly x: number;
  readonly y: number;
}

/** A rectangle, by its top-left corner. */
export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export function clamp(value: number, min: number, max: number): number {
  return Math.min(max, Math.max(min, value));
}

export function lerp(from: number, to: number, share: number): number {
  return from + (to - from) * share;
}

/** Closes on `to` at `rate`, in 1/s, by the same path at any frame rate. */
export function ease(from: number, to: number, rate: number, seconds: number): number {
  return lerp(from, to, 1 - Math.exp(-rate * seconds));
}

/** Also the way to use `exp`, `log`, `sin` or `pow` in a level: engines differ in their last digit. */
export function roundTo(value: number, decimals: number): number {
  const scale = Number(`1e${decimals}`);
  return Math.round(value * scale) / scale + 0;
}

export function samePoint(a: Point, b: Point): boolean {
  return a.x === b.x && a.y === b.y;
}

/** The first of the items that cost least. */
export function leastBy<Item>(items: readonly Item[], costOf: (item: Item) => number): Item {
  const costs = items.map(costOf);
  return items[costs.indexOf(Math.min(...costs))];
}

/** The tiles of a box whose corners are whole numbers, row by row. */
export function tilesIn({ x, y, width, height }: Box): Point[] {
  return Array.from({ length: width * height }, (_, at) => ({ x: x + (at % width), y: y + Math.floor(at / width) }));
}
