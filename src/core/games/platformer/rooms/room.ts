import type { AbilityName } from '../abilities/names.ts';
import type { Sizes } from '../terrain/sizes.ts';
import { TILE, type Tile } from '../tiles.ts';

/** A pit's foot is this far below the lowest place that the hero passes over it. */
const PIT_DEPTH = 3;
/** A ceiling stays high this far to either side of what needs it. */
const CEILING_COLUMNS = 4;

export interface Column {
  /** The height of its ground, or of its pit's foot. */
  ground: number;
  isPit: boolean;
  /** Under the open sky, its rock reaches at least this low. */
  foot?: number;
  /** The height up to which it must be open. */
  readonly clear: number;
}

/** Tiles in some columns. One that hangs goes on up to any ceiling. */
export interface Block {
  readonly along: number;
  readonly width: number;
  readonly bottom: number;
  readonly top: number;
  readonly tile: Tile;
  readonly hangs?: boolean;
}

export interface RoomPiece {
  readonly kind: 'crystal' | 'cracked' | 'spring';
  readonly along: number;
  readonly bottom: number;
  /** Of a stack of blocks, or of a spring's throw. */
  readonly height: number;
}

/**
 * The way from one area to the next, made to ask for abilities. It is drawn column by column along the way, in heights
 * above the ground that it begins on.
 */
export class Room {
  name = '';
  needs: readonly AbilityName[] = [];
  readonly columns: Column[] = [];
  readonly blocks: Block[] = [];
  readonly pieces: RoomPiece[] = [];
  /** The height of the hero's feet where the drawing has got to. */
  height = 0;
  /** The open rows that the next columns have above that. */
  headroom: number;
  /** Whether the next gaps get a floor, from which steps lead back. */
  isSafe = false;

  constructor(readonly sizes: Sizes) {
    this.headroom = sizes.headroom;
  }

  get length(): number {
    return this.columns.length;
  }

  /** The heights of all its ground and of the tops of its blocks. */
  get extent(): number[] {
    return [...this.columns.map(({ ground }) => ground), ...this.blocks.map(({ top }) => top)];
  }

  /** The least height of each column's ceiling. */
  get ceiling(): number[] {
    const clears = this.columns.map(({ clear }) => clear);
    return clears.map((_, at) =>
      Math.max(...clears.slice(Math.max(0, at - CEILING_COLUMNS), at + CEILING_COLUMNS + 1)),
    );
  }

  /** Ground, which ends any gap before it. */
  ground(width: number, rise = 0): this {
    this.height += rise;
    this.closeGap();
    return this.add(width, false);
  }

  /** Ground that is `rise` higher, with a face all the way down. */
  wall(width: number, rise: number): this {
    const foot = this.height - 1;
    this.ground(width, rise);
    for (const column of this.columns.slice(-width)) column.foot = foot;
    return this;
  }

  /** Open air, at the end of which the hero is `rise` higher. */
  gap(width: number, rise = 0): this {
    this.height += Math.max(0, rise);
    this.add(width, true);
    this.height += Math.min(0, rise);
    return this;
  }

  /** Rock over the last `width` columns, from `bottom` above the hero's feet to the ceiling, or in the open to `top`. */
  hang(width: number, bottom: number, top: number): this {
    return this.block(width, bottom, top, TILE.rock, true);
  }

  /** Tiles in the last `width` columns. */
  block(width: number, bottom: number, top: number, tile: Tile, hangs = false): this {
    const { length, height } = this;
    this.blocks.push({ along: length - width, width, bottom: height + bottom, top: height + top, tile, hangs });
    return this;
  }

  /** A plank in the last `width` columns, to stand on at `rise` above the hero's feet. */
  plank(width: number, rise: number): this {
    return this.block(width, rise - 1, rise, TILE.plank);
  }

  /** A piece in the last column, whose foot is `rise` above the hero's feet. */
  put(kind: RoomPiece['kind'], height = 1, rise = 0): this {
    this.pieces.push({ kind, along: this.length - 1, bottom: this.height + rise, height });
    return this;
  }

  private add(width: number, isPit: boolean): this {
    const { height, headroom } = this;
    for (let left = width; left > 0; left--) this.columns.push({ ground: height, isPit, clear: height + headroom });
    return this;
  }

  /** A floor lies too far below the landing for a plain jump. */
  private closeGap(): void {
    const { columns, sizes, isSafe, height } = this;
    const from = columns.findLastIndex(({ isPit }) => !isPit) + 1;
    const gap = columns.slice(from);
    const takeOff = columns[from - 1]?.ground ?? 0;
    const lowest = Math.min(takeOff, height, ...gap.map(({ ground }) => ground));
    const floor = Math.min(lowest - 1, height - Math.floor(sizes.height + 1.7));
    for (const [at, column] of gap.entries()) {
      column.isPit = !isSafe;
      column.ground = isSafe ? Math.max(floor, takeOff - sizes.step * Math.floor(at / 2 + 1)) : lowest - PIT_DEPTH;
    }
  }
}
