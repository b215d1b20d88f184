import * as v from 'valibot';
import { wholeBetween } from '../../../check.ts';
import type { Box, Point } from '../../../numbers.ts';
import { useWall, type WallEvent } from '../abilities/wall-jump.ts';
import { grown } from './contact.ts';
import { COLUMN, MOST, ROW } from './fields.ts';
import { block, down } from './figures.ts';
import type { Chart, Moment, Piece, PieceType } from './piece.ts';

/** Marks the solid tiles of the column `x`, from the row `y` down. They lie to the `side` of a hero who grips them. */
export interface Wall extends Point {
  readonly kind: 'wall';
  readonly height: number;
  readonly side: 1 | -1;
}

export interface WallShown {
  readonly pieces: { readonly kind: 'wall'; readonly box: Box; readonly side: 1 | -1 };
}

/** A hero in the air beside it slides down slowly, and can jump off it. */
class WallPiece implements Piece<WallShown, WallEvent> {
  readonly kind = 'wall';
  readonly bounds: Box;
  private readonly box: Box;
  private readonly face: number;

  constructor(private readonly spec: Wall) {
    this.box = { x: spec.x, y: spec.y, width: 1, height: spec.height };
    this.bounds = grown(this.box, 1);
    this.face = spec.side === 1 ? spec.x : spec.x + 1;
  }

  touch(now: Moment, events?: WallEvent[]): void {
    const { hero } = now;
    const { y, height, side } = this.spec;
    if (hero.y > y && hero.y - hero.physics.height < y + height) useWall(now, this.face, side, events);
  }

  show(): WallShown {
    return { pieces: { kind: 'wall', box: this.box, side: this.spec.side } };
  }

  chart(chart: Chart): void {
    const { x, y, height, side } = this.spec;
    chart.wall(x - side, y, y + height, side);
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
  create: (spec) => new WallPiece(spec),
  signs: ({ x, y, height, side }) => down('|'.repeat(height), { x: x - side, y }),
  svg: ({ x, y, height, side }) => block({ x: x + (side === 1 ? -0.2 : 0.5), y, width: 0.7, height }, '#35d69b'),
};
