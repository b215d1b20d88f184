import type { Point } from '../../../numbers.ts';
import { directionOf } from '../buttons.ts';
import type { Rules } from '../tuning.ts';
import type { HeroSpec } from './hero-spec.ts';
import type { TileMap } from './tile-map.ts';

/** A hero's size and speeds, in tiles, seconds and ticks. */
export interface Physics
  extends Pick<
    Rules,
    | 'runSpeed'
    | 'acceleration'
    | 'airControl'
    | 'gravity'
    | 'apexGravity'
    | 'fallSpeed'
    | 'jumpSpeed'
    | 'jumpTicks'
    | 'coyoteTicks'
    | 'bufferTicks'
    | 'cornerTiles'
  > {
  readonly width: number;
  readonly height: number;
  /** Set if the hero is somebody's own, and moves as an Arcade body. */
  readonly spec?: HeroSpec;
}

/**
 * A body in play: `x` is its middle and `y` its feet. A subclass says how it runs, falls and meets tiles, and the
 * abilities do all else to it.
 */
export abstract class Hero {
  // Fields that start as numbers are stored unboxed, which a search that steps millions of ticks notices.
  x = 0;
  y = 0;
  vx = 0;
  vy = 0;
  facing: 1 | -1 = 1;
  grounded = true;
  /** The buttons that are held, and those of them that went down in this tick. */
  buttons = 0;
  pressed = 0;
  /** Set for a tick by whatever slows the hero's fall. */
  sliding = false;
  /** The ticks left in which a jump still works, a press of it still counts, and holding it still lifts. */
  coyoteLeft = 0;
  bufferLeft = 0;
  liftLeft = 0;
  /** The buttons whose one use in the air is spent. */
  spent = 0;
  /** Set for a tick by a wall that can be jumped off. */
  isByWall = false;
  /** The ticks left of a dash with its rest, and in which a press of it still counts. */
  dashLeft = 0;
  dashBufferLeft = 0;
  dashWay: 1 | -1 = 1;
  /** The ticks so far whose outcome could differ in the hero's own game. A proof avoids them. */
  doubts = 0;
  private pushLeft = 0;

  constructor(
    readonly physics: Physics,
    x: number,
    y: number,
  ) {
    this.x = x;
    this.y = y;
  }

  abstract clone(): Hero;
  /** Sets this tick's speed across. */
  abstract run(direction: number): void;
  /** Sets this tick's speed down, unless an ability has. */
  abstract fall(): void;
  /** Moves by this tick's speed, and by as far as the ground itself moved. Says whether the head hit a ceiling. */
  abstract move(tiles: TileMap, carryX: number, carryY: number): boolean;

  get middle(): Point {
    return { x: this.x, y: this.y - this.physics.height / 2 };
  }

  /** Takes this tick's buttons, and runs by them. */
  hold(buttons: number): void {
    const direction = this.pushLeft > 0 ? this.facing : directionOf(buttons);
    if (this.pushLeft > 0) this.pushLeft--;
    this.pressed = buttons & ~this.buttons;
    this.buttons = buttons;
    this.sliding = false;
    this.run(direction);
    if (direction !== 0) this.facing = direction;
  }

  /** A jump, or the bounce off a beaten enemy, which the button stretches in the same way. */
  jump(): void {
    this.vy = -this.physics.jumpSpeed;
    this.liftLeft = this.physics.jumpTicks;
    this.coyoteLeft = 0;
    this.bufferLeft = 0;
    this.grounded = false;
  }

  /** Straight up, to a height that the button does not change. */
  launch(speed: number): void {
    this.jump();
    this.vx = 0;
    this.vy = -speed;
    this.liftLeft = 0;
    this.pushLeft = 0;
  }

  /** Runs the hero one way at full speed for some ticks, whichever way is held. */
  push(direction: 1 | -1, ticks: number): void {
    this.vx = direction * this.physics.runSpeed;
    this.facing = direction;
    this.pushLeft = ticks;
  }

  /** Stops the hero's side against an upright face at `x`, which lies to their `side`. */
  stopAgainst(x: number, side: number): void {
    this.x = x - (side * this.physics.width) / 2;
    this.vx = 0;
  }

  land(y: number): void {
    this.pushLeft = 0;
    this.y = y;
    this.vy = 0;
    this.liftLeft = 0;
    this.spent = 0;
    this.grounded = true;
  }

  protected copyInto<Copy extends Hero>(copy: Copy): Copy {
    copy.vx = this.vx;
    copy.vy = this.vy;
    copy.facing = this.facing;
    copy.grounded = this.grounded;
    copy.buttons = this.buttons;
    copy.coyoteLeft = this.coyoteLeft;
    copy.bufferLeft = this.bufferLeft;
    copy.liftLeft = this.liftLeft;
    copy.spent = this.spent;
    copy.isByWall = this.isByWall;
    copy.dashLeft = this.dashLeft;
    copy.dashBufferLeft = this.dashBufferLeft;
    copy.dashWay = this.dashWay;
    copy.pushLeft = this.pushLeft;
    copy.sliding = this.sliding;
    copy.doubts = this.doubts;
    return copy;
  }
}
