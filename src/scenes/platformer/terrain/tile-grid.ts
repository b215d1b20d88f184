import { grown } from '../../../core/games/platformer/pieces/contact.ts';
import { TILE } from '../../../core/games/platformer/tiles.ts';
import { type Box, clamp } from '../../../core/numbers.ts';

/** Rock that is further than this from the open is all alike. */
export const DEEPEST = 3;

/** A level's tiles, as a painter asks about them. Beyond an edge of the level, that edge goes on. */
export class TileGrid {
  readonly width: number;
  readonly height: number;
  /** Whether a good part of its floors have a back wall. */
  readonly hasRooms: boolean;

  constructor(private readonly rows: readonly string[]) {
    this.width = rows[0].length;
    this.height = rows.length;
    const under = (tile: string): number =>
      runsIn(
        { x: 0, y: 1, width: this.width, height: this.height - 1 },
        (x, y) => rows[y][x] === TILE.rock && rows[y - 1][x] === tile,
      ).length;
    this.hasRooms = 2 * under(TILE.backdrop) > under(TILE.air);
  }

  at(x: number, y: number): string {
    return this.rows[clamp(y, 0, this.height - 1)][clamp(x, 0, this.width - 1)];
  }

  isAll(tile: string, { x, y, width, height }: Box): boolean {
    for (let row = y; row < y + height; row++) {
      for (let column = x; column < x + width; column++) if (this.at(column, row) !== tile) return false;
    }
    return true;
  }

  /** The tiles that a box touches, to tell whether any has changed. */
  textOf({ x, y, width, height }: Box): string {
    let text = '';
    for (let row = Math.floor(y); row < y + height; row++)
      for (let column = Math.floor(x); column < x + width; column++) text += this.at(column, row);
    return text;
  }

  isRock(x: number, y: number): boolean {
    return this.at(x, y) === TILE.rock;
  }

  /** Rock that can be stood on. */
  isFloor(x: number, y: number): boolean {
    return this.isRock(x, y) && !this.isRock(x, y - 1) && this.at(x, y - 1) !== TILE.pit;
  }

  /** Whether a back wall is seen here. A plank, a crate or a pit is indoors unless there is sky above it. */
  isIndoors(x: number, y: number): boolean {
    if (this.isRock(x, y)) return false;
    let row = Math.min(y, this.height - 1);
    while (row > 0 && this.at(x, row) !== TILE.air && this.at(x, row) !== TILE.backdrop && !this.isRock(x, row)) row--;
    return this.at(x, row) !== TILE.air;
  }

  /** 0 in the open, 1 in rock that touches it even by a corner, and so on up to `DEEPEST`. */
  depthAt(x: number, y: number): number {
    let depth = 0;
    while (depth < DEEPEST && this.isAll(TILE.rock, grown({ x, y, width: 1, height: 1 }, depth))) depth++;
    return depth;
  }
}

/** Each unbroken run along a row of `box` of the tiles that pass a test. */
export function runsIn(box: Box, passes: (x: number, y: number) => boolean): Box[] {
  const runs: Box[] = [];
  for (let y = box.y; y < box.y + box.height; y++) {
    for (let x = box.x; x < box.x + box.width; x++) {
      const from = x;
      while (x < box.x + box.width && passes(x, y)) x++;
      if (x > from) runs.push({ x: from, y, width: x - from, height: 1 });
    }
  }
  return runs;
}
