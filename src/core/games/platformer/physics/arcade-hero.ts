import { clamp } from '../../../numbers.ts';
import { TICKS_PER_SECOND } from '../../round.ts';
import { JUMP } from '../buttons.ts';
import { ArcadeStep } from './arcade-step.ts';
import { Hero, type Physics } from './hero.ts';
import { type HeroSpec, jumpSpeedOf } from './hero-spec.ts';
import type { TileMap } from './tile-map.ts';

const TICK = 1 / TICKS_PER_SECOND;
/** Arcade's own limit, in pixels a second. */
const FASTEST = 10_000;

/** It holds nothing from one use to the next, and sharing it spares a search an object each tick. */
const step = new ArcadeStep();

export function arcadePhysics(spec: HeroSpec): Physics {
  const { tile, run, acceleration = 2 * run * TICKS_PER_SECOND, fallSpeed = FASTEST, coyoteMs = 0 } = spec;
  return {
    spec,
    width: spec.width / tile,
    height: spec.height / tile,
    runSpeed: run / tile,
    acceleration: acceleration / tile,
    gravity: spec.gravity / tile,
    fallSpeed: fallSpeed / tile,
    jumpSpeed: jumpSpeedOf(spec) / tile,
    coyoteTicks: Math.floor((coyoteMs * TICKS_PER_SECOND) / 1000),
    airControl: 1,
    apexGravity: 1,
    jumpTicks: 0,
    bufferTicks: 0,
    cornerTiles: 0,
  };
}

/** Somebody's own hero, who moves tick for tick as their body does in Phaser's Arcade physics. */
export class ArcadeHero extends Hero {
  private wasHeld = false;
  /** Their own game may not know yet that they stand. A new Arcade body does not until it has taken a step. */
  private mayBeAloft = true;

  private get spec(): HeroSpec {
    return this.physics.spec as HeroSpec;
  }

  clone(): Hero {
    const copy = this.copyInto(new ArcadeHero(this.physics, this.x, this.y));
    copy.wasHeld = this.wasHeld;
    copy.mayBeAloft = this.mayBeAloft;
    return copy;
  }

  run(direction: number): void {
    const wanted = direction * this.physics.runSpeed;
    const change = this.spec.acceleration === undefined ? Infinity : this.physics.acceleration * TICK;
    this.vx = clamp(wanted, this.vx - change, this.vx + change);
  }

  fall(): void {
    const isHeld = (this.buttons & JUMP) !== 0;
    if (this.wasHeld && !isHeld && this.vy < 0) this.vy *= this.spec.jumpCut ?? 1;
    this.wasHeld = isHeld;
    if (isHeld && this.mayBeAloft) this.doubts++;
    this.vy = Math.min(this.vy + this.physics.gravity * TICK, this.physics.fallSpeed);
  }

  move(tiles: TileMap, carryX: number, carryY: number): boolean {
    const { spec } = this;
    const { tile } = spec;
    const left = this.x * tile - spec.width / 2;
    const top = this.y * tile - spec.height;
    const dx = this.vx * tile * TICK + carryX * tile;
    const dy = this.vy * tile * TICK + carryY * tile;
    // One who starts inside rock is pushed out differently if their game takes a step before the first key.
    const half = this.physics.width / 2;
    if (this.mayBeAloft && tiles.hasRock(this.x - half, this.y - this.physics.height, this.x + half, this.y))
      this.doubts++;
    if (!step.take(tiles, spec, left, top, dx, dy)) this.doubts++;
    this.x += (step.left - left) / tile;
    this.y += (step.top - top) / tile;
    this.mayBeAloft = step.mayLandLate;
    this.grounded = false;
    if (step.stoppedAcross) this.vx = 0;
    if (step.stoppedUpright < 0) this.vy = 0;
    if (step.stoppedUpright > 0) this.land(Math.round(this.y));
    return step.stoppedUpright < 0;
  }
}
