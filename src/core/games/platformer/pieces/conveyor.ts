import * as v from 'valibot';
import { between, wholeBetween } from '../../../check.ts';
import type { Box, Point } from '../../../numbers.ts';
import { PALETTE } from '../../../palette.ts';
import { TICKS_PER_SECOND } from '../../round.ts';
import { grown } from './contact.ts';
import { COLUMN, ROW } from './fields.ts';
import { across, block, line } from './figures.ts';
import type { Carrier, Moment, Piece, PieceType } from './piece.ts';

/** A belt over the floor tiles of the row `y`, from the column `x` on. `speed` is in tiles a second, to the right. */
export interface Conveyor extends Point {
  readonly kind: 'conveyor';
  readonly width: number;
  readonly speed: number;
}

export interface ConveyorShown {
  readonly pieces: { readonly kind: 'conveyor'; readonly box: Box; readonly speed: number };
}

class ConveyorPiece implements Piece<ConveyorShown, never>, Carrier {
  readonly kind = 'conveyor';
  readonly bounds: Box;
  private readonly box: Box;

  constructor(private readonly spec: Conveyor) {
    this.box = { x: spec.x, y: spec.y, width: spec.width, height: 1 };
    this.bounds = grown(this.box, 1);
  }

  carryX(): number {
    return this.spec.speed / TICKS_PER_SECOND;
  }

  carryY(): number {
    return 0;
  }

  touch(now: Moment): void {
    const { hero } = now;
    const { x, y, width } = this.spec;
    if (hero.grounded && hero.y === y && hero.x >= x && hero.x < x + width) now.carrier = this;
  }

  show(): ConveyorShown {
    return { pieces: { kind: 'conveyor', box: this.box, speed: this.spec.speed } };
  }
}

export const conveyor: PieceType<Conveyor, ConveyorShown, never> = {
  skills: { conveyor: [] },
  format: 2,
  schema: v.object({
    kind: v.literal('conveyor'),
    x: COLUMN,
    y: ROW,
    width: wholeBetween(1, 100),
    speed: between(-12, 12),
  }),
  create: (spec) => new ConveyorPiece(spec),
  signs: ({ x, y, width, speed }) => across((speed < 0 ? '<' : '>').repeat(width), { x, y: y - 1 }),
  svg({ x, y, width, speed }) {
    const tip = 0.3 * Math.sign(speed);
    const chevrons = Array.from({ length: width }, (_, at) => `M${x + at + 0.5 - tip / 2} ${y}l${tip} .3 ${-tip} .3`);
    return [
      block({ x, y: y - 0.25, width, height: 1.1 }, PALETTE.ink, 0.5),
      line(chevrons.join(''), PALETTE.coin, 0.18),
    ];
  },
};
