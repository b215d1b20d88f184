import type { Tile } from '../../../../core/games/platformer/tiles.ts';

/** Tiles of one kind that hang together, as a run of rows in each of its columns. `bottoms` are the rows just below. */
export interface Slab {
  readonly x: number;
  readonly tops: number[];
  readonly bottoms: number[];
}

/** A stretch of a slab's top that is all at one height. */
export interface Terrace {
  readonly x: number;
  readonly y: number;
  readonly width: number;
}

/** From 0 to 1, and fixed by a column and a salt: a part of an island looks the same whatever becomes of the rest. */
export type Luck = (x: number, salt: number) => number;

/** The columns of a slab from `left` up to `right`. */
export function sliceOf({ x, tops, bottoms }: Slab, left: number, right: number): Slab {
  const [from, to] = [Math.max(0, left - x), right - x];
  return { x: x + from, tops: tops.slice(from, to), bottoms: bottoms.slice(from, to) };
}

export function slabsOf(tiles: readonly string[], tile: Tile): Slab[] {
  const slabs: Slab[] = [];
  let growing: Slab[] = [];
  for (let x = 0; x < tiles[0].length; x++) {
    const grown: Slab[] = [];
    for (let top = 0; top < tiles.length; top++) {
      if (tiles[top][x] !== tile) continue;
      let bottom = top;
      while (tiles[bottom]?.[x] === tile) bottom++;
      const touches = (slab: Slab): boolean =>
        !grown.includes(slab) && slab.tops[x - 1 - slab.x] < bottom && slab.bottoms[x - 1 - slab.x] > top;
      const slab = growing.find(touches) ?? { x, tops: [], bottoms: [] };
      if (slab.x === x) slabs.push(slab);
      slab.tops.push(top);
      slab.bottoms.push(bottom);
      grown.push(slab);
      top = bottom;
    }
    growing = grown;
  }
  return slabs;
}

export function terracesOf({ x, tops }: Slab): Terrace[] {
  const starts = [...tops.keys()].filter((at) => tops[at] !== tops[at - 1]);
  return starts.map((at, index) => ({ x: x + at, y: tops[at], width: (starts[index + 1] ?? tops.length) - at }));
}
