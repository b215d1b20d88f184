import * as v from 'valibot';
import { wholeBetween } from '../../../check.ts';
import type { Box, Point } from '../../../numbers.ts';
import { APEX_SPEED, HERO_HEIGHT, HERO_WIDTH } from '../physics/hero.ts';
import { grown } from './contact.ts';
import { COLUMN, MOST, ROW } from './fields.ts';
import type { Chart, Moment, Piece, PieceType, Setting } from './piece.ts';

/** A jump off a wall carries the hero this long whichever way is held, so jump alone climbs a chimney. */
export const WALL_PUSH_TICKS = 18;

/** In tiles a second. */
const SLIDE_SPEED = 2.5;
/** A jump still works from this far off the wall, which forgives turning away first. */
const JUMP_TILES = 0.5;
const GRIP_TILES = 0.15;

/** Marks the solid tiles of the column `x`, from the row `y` down. They lie to the `side` of a hero who grips them. */
export interface Wall extends Point {
  readonly kind: 'wall';
  readonly height: number;
  readonly side: 1 | -1;
}

export interface WallShown {
  readonly pieces: { readonly kind: 'wall'; readonly box: Box; readonly side: 1 | -1 };
}

export interface WallEvent {
  readonly type: 'grip' | 'wallJump';
  readonly kind: 'wall';
  readonly at: Point;
}

/** A hero in the air beside it slides down slowly, and can jump off it. */
class WallPiece implements Piece<WallShown, WallEvent> {
  readonly kind = 'wall';
  readonly bounds: Box;
  private readonly box: Box;
  private readonly face: number;

  constructor(
    private readonly spec: Wall,
    private readonly setting: Setting,
  ) {
    this.box = { x: spec.x, y: spec.y, width: 1, height: spec.height };
    this.bounds = grown(this.box, 1);
    this.face = spec.side === 1 ? spec.x : spec.x + 1;
  }

  touch(now: Moment, events?: WallEvent[]): void {
    const { hero } = now;
    const { y, height, side } = this.spec;
    const gap = this.gapAt(hero.x);
    if (hero.grounded || gap > JUMP_TILES || gap < -GRIP_TILES) return;
    if (hero.y <= y || hero.y - HERO_HEIGHT >= y + height) return;
    if (hero.wantsToJump) {
      hero.jump(this.setting.rules);
      hero.push(side === 1 ? -1 : 1, WALL_PUSH_TICKS, this.setting.rules);
      events?.push({ type: 'wallJump', kind: 'wall', at: { x: this.face, y: now.middle.y } });
    } else if (gap <= GRIP_TILES && hero.vx * side >= 0) {
      hero.vy = Math.min(hero.vy, SLIDE_SPEED);
      hero.sliding = hero.vy > 0;
      if (hero.vy > -APEX_SPEED) now.markFoothold({ x: hero.x, y: hero.y });
      if (this.gapAt(now.xBefore) > GRIP_TILES)
        events?.push({ type: 'grip', kind: 'wall', at: { x: this.face, y: now.middle.y } });
    }
  }

  show(): WallShown {
    return { pieces: { kind: 'wall', box: this.box, side: this.spec.side } };
  }

  chart(chart: Chart): void {
    const { x, y, height, side } = this.spec;
    chart.wall(x - side, y, y + height, side);
  }

  private gapAt(x: number): number {
    return (this.face - x) * this.spec.side - HERO_WIDTH / 2;
  }
}

export const wall: PieceType<Wall, WallShown, WallEvent> = {
  skills: { wall: [] },
  format: 2,
  schema: v.object({
    kind: v.literal('wall'),
    x: COLUMN,
    y: ROW,
    height: wholeBetween(1, MOST.track),
    side: v.picklist([1, -1], 'must be 1 or -1'),
  }),
  create: (spec, setting) => new WallPiece(spec, setting),
};
