import * as v from 'valibot';
import { wholeBetween } from '../../../check.ts';
import type { Box, Point } from '../../../numbers.ts';
import { PALETTE } from '../../../palette.ts';
import { isDashing } from '../abilities/dash.ts';
import { gapTo, grown, keepOut, middleOf } from './contact.ts';
import { COLUMN, MOST, ROW } from './fields.ts';
import { block, down, line, WOOD } from './figures.ts';
import type { Chart, Moment, Piece, PieceType, Setting } from './piece.ts';

/** A stack of blocks in the column `x`, from the row `y` down. It is solid until a dash breaks it, all at once. */
export interface Cracked extends Point {
  readonly kind: 'cracked';
  readonly height: number;
}

export interface CrackedShown {
  readonly pieces: { readonly kind: 'cracked'; readonly box: Box; readonly broken: boolean };
}

export interface ShatterEvent {
  readonly type: 'shatter';
  readonly kind: 'cracked';
  readonly at: Point;
}

/** It remembers whether it is broken, and stays broken after a harm. */
class CrackedPiece implements Piece<CrackedShown, ShatterEvent> {
  readonly kind = 'cracked';
  readonly index: number;
  readonly bounds: Box;
  readonly initial: boolean = false;
  private readonly box: Box;

  constructor({ x, y, height }: Cracked, { index }: Setting) {
    this.index = index;
    this.box = { x, y, width: 1, height };
    this.bounds = grown(this.box, 1);
  }

  touch(now: Moment, events?: ShatterEvent[]): void {
    const { box } = this;
    if (gapTo(now.hero, box) > -1e-6 || now.recall<boolean>(this)) return;
    if (isDashing(now.hero) && now.yBefore > box.y) {
      now.remember<boolean>(this, true);
      events?.push({ type: 'shatter', kind: 'cracked', at: middleOf(box) });
    } else {
      keepOut(now, box);
    }
  }

  show(now: Moment): CrackedShown {
    return { pieces: { kind: 'cracked', box: this.box, broken: now.recall<boolean>(this) } };
  }

  chart(chart: Chart): void {
    chart.ledge(this.box.x, this.box.y, 1);
    chart.gate(this.box, 'dash');
  }
}

export const cracked: PieceType<Cracked, CrackedShown, ShatterEvent> = {
  skills: { cracked: [] },
  format: 3,
  schema: v.object({ kind: v.literal('cracked'), x: COLUMN, y: ROW, height: wholeBetween(1, MOST.track) }),
  create: (spec, setting) => new CrackedPiece(spec, setting),
  signs: (spec) => down('&'.repeat(spec.height), spec),
  svg: ({ x, y, height }) => [
    block({ x, y, width: 1, height }, WOOD, 0.1),
    line(`M${x + 0.35} ${y}${'l.3.5-.3.5'.repeat(height)}`, PALETTE.ink, 0.12),
  ],
};
