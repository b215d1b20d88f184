import { PLANK } from '../physics/tile-map.ts';
import type { LevelIndex } from '../simulation/level-index.ts';
import { type Foothold, Footholds, NOWHERE } from './footholds.ts';
import { CLIMB_COST, type Jump, JumpEstimator } from './jumps.ts';

/** The camera shows a landing this far below its take-off, and no further. */
export const DEEPEST_JUMP = 8;

/** A row of a deeper fall costs this much, so that a route takes one only if there is no other way. */
const BLIND_COST = 4;
const LIFT_COST = 0.7;

/** A wall is reached with the whole body, and so not from as far below as a ledge is. A crystal is reached with the head. */
const SLACK = { solid: 0, thin: 0, track: 0, wall: -1, air: 0.5 };

const isAloft = (on: Foothold['on']): boolean => on === 'wall' || on === 'air';

export interface Edge extends Jump {
  readonly from: number;
}

/** How the hero may get about a level, whichever way it runs: its footholds, and the steps, jumps and falls between. */
export class NavigationGraph {
  readonly footholds: Footholds;
  readonly jumps: JumpEstimator;
  /** For each foothold, the links that end there. */
  readonly arrivals: readonly Edge[][];
  /** For each foothold, the first of the level row that it is part of. */
  private readonly ledges: number[] = [];
  private readonly corners: readonly boolean[];
  private readonly isEveryWall: boolean;

  constructor(readonly level: LevelIndex) {
    this.footholds = new Footholds(level);
    this.isEveryWall = this.footholds.abilities.includes('wall-jump');
    this.jumps = new JumpEstimator(this.footholds);
    const { all } = this.footholds;
    this.arrivals = all.map(() => []);
    for (const id of all.keys()) this.ledges[id] ??= this.markLedge(id);
    this.corners = all.map((foothold) => this.isCorner(foothold));
    const widest = Math.ceil(this.jumps.envelope.reach(-DEEPEST_JUMP)) + 1;
    for (const id of all.keys()) {
      this.linkNeighbours(id);
      if (!this.corners[id]) continue;
      this.linkJumps(id, widest);
      this.linkFalls(id);
    }
  }

  shareLedge(a: number, b: number): boolean {
    return this.ledges[a] === this.ledges[b];
  }

  isEndOfLedge(id: number): boolean {
    return [-1, 1].some((side) => this.beside(this.footholds.all[id], side) === NOWHERE);
  }

  private link(from: number, to: number, jump: Jump | undefined): void {
    if (jump) this.arrivals[to].push({ from, cost: jump.cost, locks: jump.locks });
  }

  /** The foothold that can be walked to, on one side. */
  private beside({ column, row, on }: Foothold, side: number): number {
    const id = this.footholds.at(column + side, row);
    return isAloft(on) || id === NOWHERE || isAloft(this.footholds.all[id].on) ? NOWHERE : id;
  }

  private markLedge(id: number): number {
    const { all } = this.footholds;
    for (const side of [-1, 1]) {
      for (let at = this.beside(all[id], side); at !== NOWHERE; at = this.beside(all[at], side)) this.ledges[at] = id;
    }
    return id;
  }

  /** Every jump worth making begins or ends at an edge, a spring, a wall, or a floor that can be jumped through. */
  private isCorner(foothold: Foothold): boolean {
    const { column, row, on, spring } = foothold;
    if (on !== 'solid' || spring) return on !== 'track';
    return [-1, 1].some(
      (side) => this.beside(foothold, side) === NOWHERE && this.footholds.isOpen(column + side, row - 1),
    );
  }

  private linkNeighbours(id: number): void {
    const { footholds } = this;
    const foothold = footholds.all[id];
    const { column, row, isLift, on } = foothold;
    for (const side of [-1, 1]) {
      const next = this.beside(foothold, side);
      if (next !== NOWHERE) this.link(id, next, { cost: 1, locks: footholds.locksAt(column + side, row - 1) });
      const upright = footholds.at(column, row + side);
      if (upright === NOWHERE) continue;
      if ((isLift && footholds.all[upright].isLift) || (on === 'wall' && side === 1))
        this.link(id, upright, { cost: LIFT_COST, locks: 0 });
    }
  }

  private linkJumps(id: number, widest: number): void {
    const { footholds, jumps } = this;
    const corner = footholds.all[id];
    for (
      let row =
        corner.row -
        Math.max(
          DEEPEST_JUMP,
          Math.floor(
            corner.spring ?? (footholds.physics.spec || footholds.abilities.length > 0 ? jumps.envelope.height : 0),
          ),
        );
      row <= corner.row + DEEPEST_JUMP;
      row++
    ) {
      for (let column = corner.column - widest; column <= corner.column + widest; column++) {
        const otherId = footholds.at(column, row);
        if (otherId === NOWHERE || this.shareLedge(id, otherId)) continue;
        const other = footholds.all[otherId];
        if (other.on === 'track') continue;
        // With a wall on every rock, most links would be those that come to a wall from behind.
        if (this.isEveryWall && other.side && (column - corner.column) * other.side < 0) continue;
        this.link(id, otherId, jumps.estimate(corner, column, row, this.slackOf(other)));
        if (!this.corners[otherId])
          this.link(otherId, id, jumps.estimate(other, corner.column, corner.row, this.slackOf(corner)));
      }
    }
  }

  /** A hero who jumps off any wall needs no aim for a marked one. */
  private slackOf({ on }: Foothold): number {
    return on === 'wall' && this.isEveryWall ? 0 : SLACK[on];
  }

  /** Straight down: off either edge, or through a plank. */
  private linkFalls(id: number): void {
    const { footholds } = this;
    const foothold = footholds.all[id];
    const canDrop = !footholds.physics.spec && footholds.tiles.at(foothold.column, foothold.row) === PLANK;
    for (const side of [-1, 0, 1]) {
      const column = foothold.column + side;
      if (side === 0 ? !canDrop && !isAloft(foothold.on) : this.beside(foothold, side) !== NOWHERE) continue;
      let row = foothold.row;
      while (row < footholds.tiles.height && footholds.isOpen(column, row - 1)) {
        const below = footholds.at(column, row);
        const depth = row++ - foothold.row;
        if (below === NOWHERE || depth === 0 || footholds.all[below].on === 'track') continue;
        const cost = 2 + CLIMB_COST * depth + (depth > DEEPEST_JUMP ? BLIND_COST * depth : 0);
        this.link(id, below, { cost, locks: footholds.locksAt(column, foothold.row - 1) });
        break;
      }
    }
  }
}
