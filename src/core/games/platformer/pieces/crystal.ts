import * as v from 'valibot';
import type { Box, Point } from '../../../numbers.ts';
import { PALETTE } from '../../../palette.ts';
import { gapTo, grown, middleOf } from './contact.ts';
import { COLUMN, ROW } from './fields.ts';
import { across, mass } from './figures.ts';
import type { Chart, Moment, Piece, PieceType, Setting } from './piece.ts';

const REGROWING_TICKS = 120;
/** It is taken from this far outside its tile, as it is passed at speed. */
const REACH_TILES = 0.3;

/** It floats in the tile at `x`, `y`, and gives back the dash and the double jump. */
export interface Crystal extends Point {
  readonly kind: 'crystal';
}

export interface CrystalShown {
  /** `progress` is 0 when it is taken, and 1 once it has grown back. */
  readonly pieces: { readonly kind: 'crystal'; readonly box: Box; readonly progress: number };
}

export interface CrystalEvent {
  readonly type: 'refill' | 'regrow';
  readonly kind: 'crystal';
  readonly at: Point;
}

/** It remembers the tick at which it was taken. A hero who has nothing to get back leaves it. */
class CrystalPiece implements Piece<CrystalShown, CrystalEvent> {
  readonly kind = 'crystal';
  readonly index: number;
  readonly bounds: Box;
  readonly initial: number = -Infinity;
  private readonly box: Box;

  constructor({ x, y }: Crystal, { index }: Setting) {
    this.index = index;
    this.box = { x, y, width: 1, height: 1 };
    this.bounds = grown(this.box, 1.5);
  }

  touch(now: Moment, events?: CrystalEvent[]): void {
    const { hero, tick } = now;
    const { box } = this;
    if (hero.spent === 0 || gapTo(hero, box) > REACH_TILES || tick - now.recall<number>(this) < REGROWING_TICKS) return;
    hero.spent = 0;
    now.markFoothold({ x: box.x + 0.5, y: box.y + 1 });
    now.remember<number>(this, tick);
    events?.push({ type: 'refill', kind: 'crystal', at: middleOf(box) });
  }

  show(now: Moment): CrystalShown {
    const progress = Math.min(1, (now.tick - now.recall<number>(this)) / REGROWING_TICKS);
    return { pieces: { kind: 'crystal', box: this.box, progress } };
  }

  announce(_: Moment, now: Moment, events: CrystalEvent[]): void {
    if (now.tick - now.recall<number>(this) === REGROWING_TICKS)
      events.push({ type: 'regrow', kind: 'crystal', at: middleOf(this.box) });
  }

  reset(now: Moment): void {
    now.remember<number>(this, this.initial);
  }

  chart(chart: Chart): void {
    chart.refill(this.box.x, this.box.y + 1);
  }
}

export const crystal: PieceType<Crystal, CrystalShown, CrystalEvent> = {
  skills: { crystal: [] },
  format: 3,
  schema: v.object({ kind: v.literal('crystal'), x: COLUMN, y: ROW }),
  create: (spec, setting) => new CrystalPiece(spec, setting),
  signs: (spec) => across('$', spec),
  svg: ({ x, y }) => mass(`M${x + 0.5} ${y - 0.15}l.45.65-.45.65-.45-.65z`, PALETTE.safe, 0.2),
};
