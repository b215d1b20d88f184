import type { Point } from '../../numbers.ts';
import { isSolid, TILE } from './tiles.ts';

/** A stretch of ground: its first column, and the row of the ground in each. */
export interface Surface {
  readonly x: number;
  readonly floor: readonly number[];
}

/** The level format's limits. */
const AREA_WIDTH = { least: 2, most: 100 };
/** Ground that steps by more rows than this is another surface. */
const TALLEST_STEP = 2;
/** Something that has been painted over is lifted out by at most this many rows. */
const DEEPEST_BURIAL = 4;

export function rowOf({ x, floor }: Surface, column: number): number | undefined {
  return floor[column - x];
}

/** Where one can stand among a level's tiles. */
export class Ground {
  readonly width: number;
  readonly height: number;

  constructor(readonly tiles: readonly ArrayLike<string>[]) {
    [this.width, this.height] = [tiles[0].length, tiles.length];
  }

  isSolid(x: number, y: number): boolean {
    return isSolid(this.tiles[y]?.[x]);
  }

  isPit(x: number, y: number): boolean {
    return this.tiles[y]?.[x] === TILE.pit;
  }

  carries(x: number, y: number): boolean {
    return this.isSolid(x, y) || this.tiles[y]?.[x] === TILE.plank;
  }

  isTop(x: number, y: number): boolean {
    return this.carries(x, y) && !this.isSolid(x, y - 1) && !this.isPit(x, y - 1);
  }

  /** The rows of a column on which one can stand, from the top down. */
  topsOf(x: number): number[] {
    return [...this.tiles.keys()].filter((y) => y > 0 && this.isTop(x, y));
  }

  /** The row that something in a tile comes to stand on, if any. */
  rowUnder({ x, y }: Point): number | undefined {
    if (this.isSolid(x, y)) {
      for (let row = y; row > Math.max(0, y - DEEPEST_BURIAL); row--) if (this.isTop(x, row)) return row;
      return undefined;
    }
    for (let row = Math.max(0, y + 1); row < this.height && !this.isPit(x, row); row++) {
      if (this.carries(x, row)) return this.isTop(x, row) ? row : undefined;
    }
    return undefined;
  }

  /** The level ground that a place is on, from its first column up to the one after its last. */
  stretchAt({ x, y }: Point): [left: number, right: number] {
    let [left, right] = [Math.floor(x), Math.floor(x) + 1];
    while (this.isTop(left - 1, y)) left--;
    while (this.isTop(right, y)) right++;
    return [left, right];
  }

  /** Whether a surface is the top of rock with open sky beneath it, and so no plank, roof or upper floor. */
  isIsland({ x, floor }: Surface): boolean {
    return floor.every((top, at) => {
      let row = top;
      while (this.isSolid(x + at, row)) row++;
      return row > top && this.tiles[row]?.[x + at] !== TILE.backdrop;
    });
  }

  /** All the ground, in stretches. */
  surfaces(): Surface[] {
    const all: { x: number; floor: number[] }[] = [];
    let open: typeof all = [];
    for (let x = 0; x < this.tiles[0].length; x++) {
      const carriedOn: typeof all = [];
      for (let y = 0; y < this.tiles.length; y++) {
        if (!this.isTop(x, y)) continue;
        const surface = open.find(
          (each) =>
            !carriedOn.includes(each) &&
            each.floor.length < AREA_WIDTH.most &&
            Math.abs(each.floor[each.floor.length - 1] - y) <= TALLEST_STEP,
        ) ?? { x, floor: [] };
        if (surface.floor.push(y) === 1) all.push(surface);
        carriedOn.push(surface);
      }
      open = carriedOn;
    }
    return all.filter(({ floor }) => floor.length >= AREA_WIDTH.least);
  }
}
