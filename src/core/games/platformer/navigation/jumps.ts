import { clamp, roundTo } from '../../../numbers.ts';
import { reachUnder } from '../abilities/jump.ts';
import { ABILITIES } from '../abilities/registry.ts';
import { AIR } from '../physics/tile-map.ts';
import {
  type Envelope,
  type Extension,
  extendedReach,
  measureJump,
  measureTricks,
  SPARE_TILES,
  withAbilities,
} from './envelope.ts';
import type { Foothold, Footholds } from './footholds.ts';

/** A tile of height counts for this much distance. */
export const CLIMB_COST = 0.5;

/** A jump at the very limit of the hero's reach costs this many tiles more. */
const RISK_COST = 6;
/** Each ability that a jump needs costs this much, so that a route uses one only where it must. */
const TRICK_COST = 3;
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
  /** With all the level's abilities, and without them. */
  readonly envelope: Envelope;
  private readonly plain: Envelope;
  /** Each set of abilities that lengthens a jump, the cheapest first. */
  private readonly tricks: readonly (Extension & Jump)[];
  /** How far the hero can rise under a ceiling that they just fit under. */
  private readonly spareHeadroom: number;
  private readonly reaches = new Map<number, number>();

  constructor(private readonly footholds: Footholds) {
    const { physics, abilities } = footholds;
    this.plain = measureJump(physics);
    this.envelope = withAbilities(this.plain, abilities);
    const useful = abilities.filter((name) => ABILITIES[name].moves(physics).trick);
    this.tricks = [...useful.map((name) => [name]), ...(useful.length > 1 ? [useful] : [])]
      .map((names) => ({
        ...(measureTricks(physics, names) as Extension),
        cost: TRICK_COST * names.length,
        locks: names.reduce((locks, name) => locks | footholds.lockOf(name), 0),
      }))
      .sort((a, b) => a.locks - b.locks || a.cost - b.cost);
    this.spareHeadroom = roundTo(footholds.size.rows - footholds.physics.height, 6);
  }

  /** To have the hero's feet at a tile. `slack` is how far short of it they may stay. */
  estimate(from: Foothold, column: number, row: number, slack = 0): Jump | undefined {
    let jump = from.on === 'air' ? undefined : this.estimateWith(from, column, row, slack);
    for (let at = 0; !jump && at < this.tricks.length; at++)
      jump = this.estimateWith(from, column, row, slack, this.tricks[at]);
    return jump;
  }

  private estimateWith(
    from: Foothold,
    column: number,
    row: number,
    slack: number,
    trick?: Extension & Jump,
  ): Jump | undefined {
    const across = Math.abs(column - from.column);
    const rise = from.row - row;
    const first = from.on === 'air' ? 0 : (from.spring ?? this.plain.height);
    const height = first + (trick?.height ?? 0);
    if (rise - slack > height - (height > 0 ? 0.2 : 0)) return undefined;
    if (from.side && (column - from.column) * from.side > -2) return undefined;

    for (let level = Math.max(rise, Math.floor(height)); level >= Math.max(0, rise); level--) {
      const locks = this.locksAlong(from, column, row, from.row - level - 1);
      if (locks === BLOCKED) continue;
      const isFree =
        level >= Math.floor(height) && this.footholds.isOpenAcross(from.column, column, from.row - level - 2);
      const peak = isFree ? height : Math.min(height, level + this.spareHeadroom);
      const reach = trick
        ? this.trickReachOf(from, Math.min(first, peak), peak, rise - slack, trick)
        : this.reachOf(from, peak, rise - slack);
      const strain = Math.max(0, across - 1) / reach;
      if (across - 1 > reach - SPARE_TILES) return undefined;
      return {
        cost:
          1 +
          1.05 * across +
          CLIMB_COST * Math.abs(rise) +
          RISK_COST * strain * strain * strain * strain +
          (trick?.cost ?? 0),
        locks: locks | (from.locks ?? 0) | (trick?.locks ?? 0),
      };
    }
    return undefined;
  }

  /** Up from the foothold to the row `top`, along it, and down. A plank lets the hero up but not down. */
  private locksAlong(from: Foothold, column: number, row: number, top: number): number {
    const { footholds } = this;
    const way = Math.sign(column - from.column);
    if (!footholds.isOpenAcross(from.column, column, top)) return BLOCKED;
    let locks = 0;
    for (let at = top; at < from.row; at++) if (!footholds.isOpen(from.column, at)) return BLOCKED;
    for (let at = from.column; at !== column; at += way) locks |= footholds.locksAt(at, top);
    for (let at = top; at < row; at++) {
      if (at > top && footholds.tiles.at(column, at) !== AIR) return BLOCKED;
      locks |= footholds.locksAt(column, at);
    }
    return locks;
  }

  /** A ceiling that is less than the trick's own height above its start cuts it short. */
  private trickReachOf(from: Foothold, peak: number, ceiling: number, rise: number, trick: Extension): number {
    const share = trick.height > 0 ? clamp((ceiling - Math.max(0, rise - trick.height)) / trick.height, 0.4, 1) : 1;
    const cut = { height: trick.height, reach: (up: number): number => share * trick.reach(up) };
    if (from.on === 'air') return cut.reach(rise) + this.plain.physics.width;
    return extendedReach((start) => this.reachOf(from, peak, start), peak, cut, rise);
  }

  /** The widest gap that a jump clears if it peaks at `peak` and ends `rise` higher than it began. */
  private reachOf({ spring }: Foothold, peak: number, rise: number): number {
    if (spring !== undefined || peak !== this.plain.height) return reachUnder(this.plain.physics, peak, rise, spring);
    if (!this.reaches.has(rise)) this.reaches.set(rise, this.plain.reach(rise));
    return this.reaches.get(rise) as number;
  }
}
