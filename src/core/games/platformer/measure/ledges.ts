import type { Point } from '../../../numbers.ts';
import { TICKS_PER_SECOND } from '../../round.ts';
import { BEAT_TICKS, type Move } from '../abilities/ability.ts';
import { Footholds } from '../navigation/footholds.ts';
import { feetOf, hasFoothold } from '../navigation/route.ts';
import type { Hero } from '../physics/hero.ts';
import { AIR, PIT, SOLID } from '../physics/tile-map.ts';
import type { LevelIndex } from '../simulation/level-index.ts';
import { Simulation } from '../simulation/simulation.ts';

export type Heading = 1 | -1;

/** As long as this, or as this many times the rise of a floating hero's jump. */
const LONGEST_FLIGHT = { ticks: 300, rises: 6 };
/** From this far below a ledge, a double jump may still reach it. */
const RESCUE_TILES = 5;

/** A row of tiles that can be walked along unhurt, or one place on a wall or over a spring. */
export interface Ledge {
  /** Its first and last column, and the row of the feet. */
  readonly left: number;
  right: number;
  readonly row: number;
  /** For one off the ground, the hero as they first came to it. */
  readonly arrival?: Simulation;
}

/** Where a move ends: on a ledge, at the goal or in harm. Nothing is a place that is on no ledge. */
export type Landing = { readonly ledge: Ledge; readonly column: number } | 'goal' | 'harm' | undefined;

export function endOf({ left, right }: Ledge, heading: Heading): number {
  return heading === 1 ? right : left;
}

/** The ledges of a still level, and the real moves between them. */
export class Ledges {
  readonly all: Ledge[] = [];
  readonly footholds: Footholds;
  readonly ticksPerTile: number;
  private readonly onGround: (Ledge | undefined)[] = [];
  /** For each column, the row below which nothing nearby can stop a fall. */
  private readonly lowest: Int32Array;
  private readonly inAir = new Map<string, Ledge>();

  constructor(readonly level: LevelIndex) {
    this.footholds = new Footholds(level);
    this.ticksPerTile = TICKS_PER_SECOND / level.physics.runSpeed;
    this.lowest = new Int32Array(level.tiles.width);
    const { goal } = level.layout;
    const drift = Math.ceil(level.physics.runSpeed * (level.layout.abilities?.length ? 2 : 1));
    for (const { column, row } of [...this.footholds.all, { column: goal.x, row: goal.y + 1 }])
      for (let at = Math.max(0, column - drift); at <= column + drift && at < this.lowest.length; at++)
        this.lowest[at] = Math.max(this.lowest[at], row);
    for (const [id, { column, row, on, spring }] of this.footholds.all.entries()) {
      if (on === 'wall' || on === 'air' || spring || this.hurtsAt(column, row)) continue;
      const ledge = this.at(column - 1, row) ?? { left: column, right: column, row };
      if (ledge.left === column) this.all.push(ledge);
      ledge.right = column;
      this.onGround[id] = ledge;
    }
  }

  at(column: number, row: number): Ledge | undefined {
    const id = this.footholds.at(column, row);
    return id < 0 ? undefined : this.onGround[id];
  }

  /** Whether a hero who comes to a foothold is thrown by a spring, holds on to a wall or takes a crystal. */
  isPerch(column: number, row: number): boolean {
    const id = this.footholds.at(column, row);
    return (
      id >= 0 && (['wall', 'air'].includes(this.footholds.all[id].on) || this.footholds.all[id].spring !== undefined)
    );
  }

  /**
   * The hero as a move begins, or nothing if it is too late or too early for one. `tick` counts from the moment that they run
   * through the middle of the ledge's last tile, or come to a place off the ground.
   */
  takeOff(ledge: Ledge, heading: Heading, tick: number): Simulation | undefined {
    const { arrival } = ledge;
    const simulation = arrival
      ? arrival.clone()
      : this.runningOn(ledge, heading, Math.max(0, -tick) / this.ticksPerTile);
    if (!simulation || (arrival && tick < 0)) return undefined;
    const { hero } = simulation;
    const input = arrival ? '.' : heading === 1 ? 'R' : 'L';
    for (let left = tick; left > 0; left--) {
      const { x, y } = hero;
      simulation.step(input);
      const isOver = arrival ? hero.grounded : !hero.grounded && hero.coyoteLeft < 2;
      if (simulation.harm || (isOver && left > 1) || (hero.x === x && hero.y === y && left > 1)) return undefined;
    }
    return simulation;
  }

  /** Plays a move up to the next foothold. */
  land(from: Simulation, move: Move): Landing {
    const simulation = from.clone();
    const { hero } = simulation;
    let hasFlown = false;
    const { jumpSpeed, gravity } = hero.physics;
    const longest = Math.max(LONGEST_FLIGHT.ticks, (LONGEST_FLIGHT.rises * TICKS_PER_SECOND * jumpSpeed) / gravity);
    for (let tick = 0; tick < longest; tick++) {
      const beat = Math.floor(tick / BEAT_TICKS);
      simulation.step(move[Math.min(beat, move.length - 1)]);
      if (simulation.won) return 'goal';
      if (simulation.harm || this.isLost(hero)) return 'harm';
      const endsBeat = (tick + 1) % BEAT_TICKS === 0;
      if (hero.grounded && (hasFlown || (endsBeat && beat >= move.length))) return this.under(hero);
      hasFlown ||= !hero.grounded;
      const isPerched =
        simulation.sinceFoothold === 0 && (endsBeat || tick > BEAT_TICKS || !hasFoothold(from) || from.hero.grounded);
      if (isPerched && !hero.grounded) return this.perch(simulation);
    }
    return undefined;
  }

  /** A wall or a crystal with no ground under it only puts a fall off. */
  isHarm(landing: Landing): boolean {
    if (typeof landing !== 'object' || !landing.ledge.arrival) return landing === 'harm';
    return this.isDrop(landing.column, landing.ledge.row);
  }

  /** Whether a fall from a tile hurts. */
  isDrop(column: number, from: number): boolean {
    const { tiles } = this.level;
    let row = from;
    while (row < tiles.height && tiles.at(column, row) === AIR) row++;
    return row >= tiles.height || tiles.at(column, row) === PIT;
  }

  private isLost({ x, y, vy }: Hero): boolean {
    const lowest = this.lowest[Math.floor(x)] || this.level.tiles.height;
    return vy > 0 && y > lowest + (this.level.layout.abilities?.length ? RESCUE_TILES : 1);
  }

  private under(feet: Point): Landing {
    for (const side of [0, -1, 1]) {
      const column = Math.floor(feet.x + side * (this.level.physics.width / 2 + 0.01));
      const ledge = this.at(column, Math.round(feet.y));
      if (ledge) return { ledge, column };
    }
    return undefined;
  }

  private perch(arrival: Simulation): Landing {
    const { x, y } = feetOf(arrival);
    const [column, row] = [Math.floor(x), Math.round(y)];
    const key = `${column} ${row}`;
    if (!this.inAir.has(key)) {
      // The next jump needs a fresh press, and should not hang on who came here first.
      arrival.hero.buttons = 0;
      arrival.hero.x = x;
      this.inAir.set(key, { left: column, right: column, row, arrival });
    }
    return { ledge: this.inAir.get(key) as Ledge, column };
  }

  /**
   * As fast as the room behind allows, `back` tiles before the middle of the last one. The ledge is taken to go on backwards,
   * so that a window tells of the jump alone. That the ledge is short counts when the hero lands on it.
   */
  private runningOn(ledge: Ledge, heading: Heading, back: number): Simulation | undefined {
    const { physics, tiles } = this.level;
    const room = ledge.right - ledge.left + 0.5 - back;
    const simulation = Simulation.at(this.level, { x: endOf(ledge, heading), y: ledge.row - 1, heading });
    const { hero } = simulation;
    hero.x -= heading * back;
    for (const side of [-1, 1] as const) {
      const wall = endOf(ledge, side) + side;
      const limit = wall + 0.5 - (side * (1 + physics.width)) / 2;
      if (room >= 0 && tiles.at(wall, ledge.row - 1) === SOLID && side * (hero.x - limit) > 0) hero.x = limit;
    }
    const half = physics.width / 2;
    if (room < 0 && tiles.hasRock(hero.x - half, hero.y - physics.height, hero.x + half, hero.y)) return undefined;
    hero.vx = heading * Math.min(physics.runSpeed, Math.sqrt(2 * physics.acceleration * Math.max(0.5, room)));
    return simulation;
  }

  private hurtsAt(column: number, row: number): boolean {
    if (this.level.piecesNear(column + 0.5, row).length === 0) return false;
    const simulation = Simulation.at(this.level, { x: column, y: row - 1 });
    for (const piece of this.level.piecesNear(column + 0.5, row)) piece.touch(simulation);
    return simulation.harm !== undefined;
  }
}
