import type { Point } from '../../numbers.ts';
import { Random } from '../../random.ts';
import { TILE } from './tiles.ts';

/** A stretch of ground: its first column, and the row of the ground in each. */
export interface Surface {
  readonly x: number;
  readonly floor: readonly number[];
}

/** The level format's limits. */
export const AREA_WIDTH = { least: 2, most: 100 };
/** Ground that steps by more rows than this is another surface. */
const TALLEST_STEP = 2;
/** Something that has been painted over is lifted out by at most this many rows. */
const DEEPEST_BURIAL = 4;

export function rowOf({ x, floor }: Surface, column: number): number | undefined {
  return floor[column - x];
}

/** The same for the same tiles, however much empty room is around them. */
export function hashOfTiles(tiles: readonly string[]): number {
  const painted = tiles.map((row) => row.replaceAll(TILE.air, ' ').trimEnd());
  const margin = Math.min(...painted.map((row) => (row === '' ? Infinity : row.search(/\S/))));
  return new Random(
    painted
      .map((row) => row.slice(margin))
      .join('\n')
      .replace(/^\n+|\n+$/g, ''),
  ).below(2 ** 31);
}

/** Where one can stand among a level's tiles. */
export class Ground {
  constructor(readonly tiles: readonly string[]) {}

  isSolid(x: number, y: number): boolean {
    return this.tiles[y]?.[x] === TILE.rock || this.tiles[y]?.[x] === TILE.crate;
  }

  carries(x: number, y: number): boolean {
    return this.isSolid(x, y) || this.tiles[y]?.[x] === TILE.plank;
  }

  isTop(x: number, y: number): boolean {
    return this.carries(x, y) && !this.isSolid(x, y - 1) && this.tiles[y - 1]?.[x] !== TILE.pit;
  }

  /** The row that something in a tile comes to stand on, if any. */
  rowUnder({ x, y }: Point): number | undefined {
    if (this.isSolid(x, y)) {
      for (let row = y; row > y - DEEPEST_BURIAL; row--) if (this.isTop(x, row)) return row;
      return undefined;
    }
    for (let row = Math.max(0, y + 1); row < this.tiles.length; row++) {
      if (this.carries(x, row)) return this.isTop(x, row) ? row : undefined;
    }
    return undefined;
  }

  /** Whether a surface is the top of rock with open sky beneath it, and so no plank, roof or upper floor. */
  isIsland({ x, floor }: Surface): boolean {
    return floor.every((top, at) => {
      let row = top;
      while (this.isSolid(x + at, row)) row++;
      return row > top && this.tiles[row]?.[x + at] !== TILE.backdrop;
    });
  }

  /** All the ground that is not `isTaken`, in stretches. */
  surfaces(isTaken: (x: number, y: number) => boolean): Surface[] {
    const all: { x: number; floor: number[] }[] = [];
    let open: typeof all = [];
    for (let x = 0; x < this.tiles[0].length; x++) {
      const carriedOn: typeof all = [];
      for (let y = 0; y < this.tiles.length; y++) {
        if (!this.isTop(x, y) || isTaken(x, y)) continue;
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
