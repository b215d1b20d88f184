import type { Box, Point } from '../../../numbers.ts';
import type { AbilityName } from '../abilities/names.ts';
import type { Physics } from '../physics/hero.ts';
import { PIT, PLANK, SOLID, type TileMap } from '../physics/tile-map.ts';
import type { Chart, Errand } from '../pieces/piece.ts';
import type { LevelIndex } from '../simulation/level-index.ts';

export const NOWHERE = -1;

/** The lock of a gate that nothing opens. */
const FOR_GOOD = 0x80;
/** A hero on an enemy, or between the rows of a lift, counts as on the foothold at most this far below. */
const SEARCH_ROWS = 5;

/** A tile in which the hero can stay long enough to begin a move. `row` is that of their feet. */
export interface Foothold {
  readonly column: number;
  readonly row: number;
  /** `thin` can be jumped through from below. `track` is where a lift passes without stopping, and `air` a crystal. */
  readonly on: 'solid' | 'thin' | 'track' | 'wall' | 'air';
  readonly isLift?: boolean;
  /** How high a spring here throws. */
  spring?: number;
  /** Which side a wall is on. */
  readonly side?: 1 | -1;
  /** Those that must be open for a move to begin here. */
  readonly locks?: number;
}

/** Every foothold of a level: on its tiles, and wherever its pieces say. */
export class Footholds implements Chart {
  readonly all: Foothold[] = [];
  readonly tiles: TileMap;
  readonly physics: Physics;
  readonly abilities: readonly AbilityName[];
  /** Each has a lock, which is the bit of its index. */
  readonly errands: readonly Errand[];
  /** The whole tiles that the hero needs. */
  readonly size: { readonly columns: number; readonly rows: number };
  private readonly ids: Int32Array;
  private readonly locks: Uint8Array;
  /** For each tile, 0 if it is not open, and otherwise a number that it shares with the open tiles beside it. */
  private readonly runs: Int32Array;

  constructor({ tiles, pieces, physics, abilities, layout }: LevelIndex) {
    this.abilities = layout.abilities ?? [];
    this.physics = physics;
    this.tiles = tiles;
    this.size = { columns: Math.ceil(physics.width), rows: Math.ceil(physics.height) };
    this.errands = pieces.flatMap(({ errand }) => errand ?? []);
    this.ids = new Int32Array(tiles.width * tiles.height).fill(NOWHERE);
    this.locks = new Uint8Array(tiles.width * tiles.height);
    this.runs = new Int32Array(tiles.width * tiles.height);
    for (let row = 0, at = 0; row < tiles.height; row++) {
      for (let column = 0; column < tiles.width; column++, at++)
        if (this.hasRoom(column, row)) this.runs[at] = (column > 0 && this.runs[at - 1]) || at + 1;
    }
    for (let row = 0; row < tiles.height; row++) {
      for (let column = 0; column < tiles.width; column++) {
        const ground = tiles.at(column, row);
        if (ground & (SOLID | PLANK) && this.isOpen(column, row - 1))
          this.add({ column, row, on: ground === SOLID ? 'solid' : 'thin' });
      }
    }
    for (const piece of pieces) piece.chart?.(this);
    for (const ability of abilities) ability.chart?.(this, tiles);
  }

  at(column: number, row: number): number {
    return this.isInside(column, row) ? this.ids[row * this.tiles.width + column] : NOWHERE;
  }

  /** The one or two that a pair of feet is on or over. */
  under({ x, y }: Point): number[] {
    const [left, right] = [Math.floor(x - 0.5), Math.floor(x + 0.5)];
    for (let row = Math.ceil(y - 0.01); row < y + SEARCH_ROWS; row++) {
      const [a, b] = [this.at(left, row), this.at(right, row)];
      if (a !== NOWHERE && b !== NOWHERE) return [a, b];
      if (a !== NOWHERE && x - left < 1 + this.physics.width / 2) return [a];
      if (b !== NOWHERE && right - x < this.physics.width / 2) return [b];
      if (this.size.columns === 1) continue;
      const held = [-1, 1].map((side) => this.at(Math.floor(x + side * (this.physics.width / 2 - 1e-6)), row));
      if (held.some((id) => id !== NOWHERE)) return [Math.max(...held)];
    }
    return [];
  }

  /** Whether the hero can have their feet in a tile, with room above it and to one side or the other. */
  isOpen(column: number, row: number): boolean {
    return this.isInside(column, row) ? this.runs[row * this.tiles.width + column] !== 0 : this.hasRoom(column, row);
  }

  /** Whether the tiles of a row are open all the way between two of the level's columns. */
  isOpenAcross(from: number, to: number, row: number): boolean {
    if (this.isInside(from, row) && this.isInside(to, row)) {
      const run = this.runs[row * this.tiles.width + from];
      return run !== 0 && run === this.runs[row * this.tiles.width + to];
    }
    for (let at = Math.min(from, to); at <= Math.max(from, to); at++) if (!this.isOpen(at, row)) return false;
    return true;
  }

  private hasRoom(column: number, row: number): boolean {
    if (!this.isClear(column, row)) return false;
    const { columns } = this.size;
    let clear = 1;
    for (let at = column + 1; clear < columns && this.isClear(at, row); at++) clear++;
    for (let at = column - 1; clear < columns && this.isClear(at, row); at--) clear++;
    return clear === columns;
  }

  /** The locks that keep the hero out of a tile. */
  locksAt(column: number, row: number): number {
    return this.isInside(column, row) ? this.locks[row * this.tiles.width + column] : 0;
  }

  ledge(x: number, y: number, width: number): void {
    for (let column = x; column < x + width; column++) this.add({ column, row: y, on: 'thin' });
  }

  lift(x: number, y: number, width: number, dy: number): void {
    for (let row = Math.min(y, y + dy); row <= Math.max(y, y + dy); row++) {
      const on = row === y || row === y + dy ? 'thin' : 'track';
      for (let column = x; column < x + width; column++) this.add({ column, row, on, isLift: true });
    }
  }

  spring(x: number, y: number, width: number, height: number): void {
    for (let column = x; column < x + width; column++) {
      const id = this.at(column, y);
      if (id !== NOWHERE) this.all[id].spring = height;
    }
  }

  wall(column: number, top: number, bottom: number, side: 1 | -1, needs?: AbilityName): void {
    const locks = needs && this.lockOf(needs);
    for (let row = top + 1; row <= bottom; row++) this.add({ column, row, on: 'wall', side, locks });
  }

  refill(column: number, row: number): void {
    this.add({ column, row, on: 'air' });
  }

  /** An ability has the lock of its pickup, and none if the hero begins with it. */
  lockOf(opener: Errand | AbilityName | undefined): number {
    if (typeof opener !== 'string') return opener ? 1 << this.errands.indexOf(opener) : FOR_GOOD;
    const pickups = this.errands.flatMap(({ gives }, at) => (gives === opener ? 1 << at : []));
    return pickups[0] ?? (this.abilities.includes(opener) ? 0 : FOR_GOOD);
  }

  gate({ x, y, width, height }: Box, until: Errand | AbilityName | undefined): void {
    for (let row = y; row < y + height; row++) {
      for (let column = x; column < x + width; column++) {
        if (this.isInside(column, row)) this.locks[row * this.tiles.width + column] |= this.lockOf(until);
      }
    }
  }

  private isClear(column: number, row: number): boolean {
    for (let at = row - this.size.rows + 1; at <= row; at++)
      if (this.tiles.at(column, at) & (SOLID | PIT)) return false;
    return true;
  }

  private add(foothold: Foothold): void {
    const { column, row } = foothold;
    if (!this.isInside(column, row) || this.at(column, row) !== NOWHERE || !this.isOpen(column, row - 1)) return;
    this.ids[row * this.tiles.width + column] = this.all.push(foothold) - 1;
  }

  private isInside(column: number, row: number): boolean {
    return column >= 0 && column < this.tiles.width && row >= 0 && row < this.tiles.height;
  }
}
