import { TILE } from '../tiles.ts';

/** What a tile does to a body. They are bits, so that several tiles can be tested at once. */
export const AIR = 0;
export const SOLID = 1;
export const PLANK = 2;
export const PIT = 4;

const MATTER = new Uint8Array(128);
MATTER[TILE.rock.charCodeAt(0)] = SOLID;
MATTER[TILE.crate.charCodeAt(0)] = SOLID;
MATTER[TILE.plank.charCodeAt(0)] = PLANK;
MATTER[TILE.pit.charCodeAt(0)] = PIT;

/** A level's tiles, for collisions. */
export class TileMap {
  readonly width: number;
  readonly height: number;
  private readonly matter: Uint8Array;

  constructor(rows: readonly string[]) {
    this.width = rows[0].length;
    this.height = rows.length;
    this.matter = new Uint8Array(this.width * this.height);
    for (const [y, row] of rows.entries()) {
      for (let x = 0; x < this.width; x++) this.matter[y * this.width + x] = MATTER[row.charCodeAt(x)];
    }
  }

  /** Whether any solid tile, or any of another `matter`, lies within these edges. One that only touches them does not. */
  hasRock(left: number, top: number, right: number, bottom: number, matter = SOLID): boolean {
    for (let row = Math.floor(top + 1e-6); row < bottom - 1e-6; row++)
      for (let column = Math.floor(left + 1e-6); column < right - 1e-6; column++)
        if (this.at(column, row) === matter) return true;
    return false;
  }

  /** The level's sides are walls, and it is open above and below. */
  at(column: number, row: number): number {
    if (column < 0 || column >= this.width) return SOLID;
    return row < 0 || row >= this.height ? AIR : this.matter[row * this.width + column];
  }
}
