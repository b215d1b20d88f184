import { TICKS_PER_SECOND } from '../../round.ts';
import { DOWN, JUMP } from '../buttons.ts';
import { Hero } from './hero.ts';
import { PLANK, SOLID, type TileMap } from './tile-map.ts';

export const HERO_WIDTH = 0.7;
export const HERO_HEIGHT = 0.9;

const HALF = HERO_WIDTH / 2;
const TICK = 1 / TICKS_PER_SECOND;
/** Keeps a body that touches a tile out of it. */
const SKIN = 1e-6;
/** Below this vertical speed a jump is at its apex. */
export const APEX_SPEED = 4;
const DIVE = 4 / 3;

function approach(value: number, target: number, step: number): number {
  return value < target ? Math.min(target, value + step) : Math.max(target, value - step);
}

/** Our own hero, who gathers speed, hangs at the top of a jump and slips round corners. */
export class FlowpathHero extends Hero {
  clone(): Hero {
    return this.copyInto(new FlowpathHero(this.physics, this.x, this.y));
  }

  run(direction: number): void {
    const { airControl, runSpeed, acceleration } = this.physics;
    const grip = this.grounded ? 1 : airControl;
    this.vx = approach(this.vx, direction * runSpeed, acceleration * grip * TICK);
  }

  fall(): void {
    const { apexGravity, fallSpeed, gravity } = this.physics;
    const lightness = this.buttons & JUMP && Math.abs(this.vy) < APEX_SPEED ? apexGravity : 1;
    this.vy = approach(this.vy, fallSpeed * (this.buttons & DOWN ? DIVE : 1), gravity * lightness * TICK);
  }

  move(tiles: TileMap, carryX: number, carryY: number): boolean {
    this.moveAcross(tiles, carryX);
    return this.moveUpOrDown(tiles, carryY);
  }

  /** Feet that only clip a ledge are lifted onto it. */
  private moveAcross(tiles: TileMap, carry: number): void {
    const { cornerTiles } = this.physics;
    const step = this.vx * TICK + carry;
    if (step === 0) return;
    this.x += step;
    const column = Math.floor(step > 0 ? this.x + HALF - SKIN : this.x - HALF + SKIN);
    const low = Math.floor(this.y - SKIN);
    const high = Math.floor(this.y - HERO_HEIGHT + SKIN);
    if (tiles.at(column, low) !== SOLID && tiles.at(column, high) !== SOLID) return;
    if (this.y - low <= cornerTiles / 2 && this.fits(tiles, this.x, low)) {
      this.y = low;
      return;
    }
    this.x = step > 0 ? column - HALF : column + 1 + HALF;
    this.vx = 0;
  }

  /** A head that only clips a corner slips round it. */
  private moveUpOrDown(tiles: TileMap, carry: number): boolean {
    const before = this.y;
    this.y += this.vy * TICK + carry;
    this.grounded = false;
    if (this.y >= before) {
      const row = Math.floor(this.y);
      const left = tiles.at(Math.floor(this.x - HALF + SKIN), row);
      const right = tiles.at(Math.floor(this.x + HALF - SKIN), row);
      const stops = this.buttons & DOWN ? SOLID : SOLID | PLANK;
      if (before <= row + SKIN && ((left | right) & stops) !== 0) this.land(row);
      return false;
    }
    if (this.fits(tiles, this.x, this.y)) return false;
    const edge = Math.round(this.x);
    const aside = this.x < edge ? edge - HALF : edge + HALF;
    if (Math.abs(aside - this.x) <= this.physics.cornerTiles && this.fits(tiles, aside, this.y)) {
      this.x = aside;
      return false;
    }
    this.y = Math.floor(this.y - HERO_HEIGHT + SKIN) + 1 + HERO_HEIGHT;
    this.vy = 0;
    this.liftLeft = 0;
    return true;
  }

  private fits(tiles: TileMap, x: number, y: number): boolean {
    const left = Math.floor(x - HALF + SKIN);
    const right = Math.floor(x + HALF - SKIN);
    const high = Math.floor(y - HERO_HEIGHT + SKIN);
    const low = Math.floor(y - SKIN);
    const above = tiles.at(left, high) | tiles.at(right, high);
    return ((above | tiles.at(left, low) | tiles.at(right, low)) & SOLID) === 0;
  }
}
