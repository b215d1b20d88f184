import { roundTo } from '../../../numbers.ts';
import { reachUnder } from '../abilities/jump.ts';
import { AIR } from '../physics/tile-map.ts';
import { type Envelope, measureJump, SPARE_TILES } from './envelope.ts';
import type { Foothold, Footholds } from './footholds.ts';

/** A tile of height counts for this much distance. */
export const CLIMB_COST = 0.5;

/** A jump at the very limit of the hero's reach costs this many tiles more. */
const RISK_COST = 6;
const BLOCKED = -1;

export interface Jump {
  /** In tiles of running. */
  readonly cost: number;
  readonly locks: number;
}

/**
 * Estimates from the tiles alone whether a jump can be made: up, across and down through open tiles, within the reach
 * that the room overhead leaves. It guides the search and the simulated players, and proves nothing.
 */
export class JumpEstimator {
  readonly envelope: Envelope;
  /** How far the hero can rise under a ceiling that they just fit under. */
  private readonly spareHeadroom: number;
  private readonly reaches = new Map<number, number>();

  constructor(private readonly footholds: Footholds) {
    this.envelope = measureJump(footholds.physics);
    this.spareHeadroom = roundTo(footholds.size.rows - footholds.physics.height, 6);
  }

  /** To have the hero's feet at a tile. `slack` is how far short of it they may stay. */
  estimate(from: Foothold, column: number, row: number, slack = 0): Jump | undefined {
    const across = Math.abs(column - from.column);
    const rise = from.row - row;
    const height = from.spring ?? this.envelope.height;
    if (rise - slack > height - 0.2) return undefined;
    if (from.side && (column - from.column) * from.side > -2) return undefined;

    for (let level = Math.max(rise, Math.floor(height)); level >= Math.max(0, rise); level--) {
      const locks = this.locksAlong(from, column, row, from.row - level - 1);
      if (locks === BLOCKED) continue;
      const isFree = level >= Math.floor(height) && this.isOpenAcross(from.column, column, from.row - level - 2);
      const reach = this.reachOf(from, isFree ? height : Math.min(height, level + this.spareHeadroom), rise - slack);
      const strain = Math.max(0, across - 1) / reach;
      if (across - 1 > reach - SPARE_TILES) return undefined;
      return {
        cost: 1 + 1.05 * across + CLIMB_COST * Math.abs(rise) + RISK_COST * strain * strain * strain * strain,
        locks,
      };
    }
    return undefined;
  }

  /** Up from the foothold to the row `top`, along it, and down. A plank lets the hero up but not down. */
  private locksAlong(from: Foothold, column: number, row: number, top: number): number {
    const { footholds } = this;
    const way = Math.sign(column - from.column);
    let locks = 0;
    for (let at = top; at < from.row; at++) if (!footholds.isOpen(from.column, at)) return BLOCKED;
    for (let at = from.column; at !== column; at += way) {
      if (!footholds.isOpen(at, top)) return BLOCKED;
      locks |= footholds.locksAt(at, top);
    }
    for (let at = top; at < row; at++) {
      if (at > top ? footholds.tiles.at(column, at) !== AIR : !footholds.isOpen(column, at)) return BLOCKED;
      locks |= footholds.locksAt(column, at);
    }
    return locks;
  }

  private isOpenAcross(from: number, to: number, row: number): boolean {
    for (let at = Math.min(from, to); at <= Math.max(from, to); at++) if (!this.footholds.isOpen(at, row)) return false;
    return true;
  }

  /** The widest gap that a jump clears if it peaks at `peak` and ends `rise` higher than it began. */
  private reachOf({ spring }: Foothold, peak: number, rise: number): number {
    if (spring !== undefined || peak !== this.envelope.height)
      return reachUnder(this.envelope.physics, peak, rise, spring);
    if (!this.reaches.has(rise)) this.reaches.set(rise, this.envelope.reach(rise));
    return this.reaches.get(rise) as number;
  }
}
