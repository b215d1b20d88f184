import * as v from 'valibot';
import type { Box, Point } from '../../../numbers.ts';
import { PALETTE } from '../../../palette.ts';
import { gapTo, grown, middleOf } from './contact.ts';
import { COLUMN, ROW } from './fields.ts';
import { across, figure, line } from './figures.ts';
import type { Errand, Moment, Piece, PieceType, Setting } from './piece.ts';

/** It floats in the tile at `x`, `y`, and opens every door of its level. */
export interface Key extends Point {
  readonly kind: 'key';
}

export interface KeyShown {
  readonly pieces: { readonly kind: 'key'; readonly box: Box; readonly taken: boolean };
}

export interface KeyEvent {
  readonly type: 'key';
  readonly kind: 'key';
  readonly at: Point;
}

/** It remembers whether it is taken, and stays taken after a harm. */
class KeyPiece implements Piece<KeyShown, KeyEvent> {
  readonly kind = 'key';
  readonly index: number;
  readonly bounds: Box;
  readonly initial: boolean = false;
  readonly errand: Errand;
  private readonly box: Box;

  constructor({ x, y }: Key, { index }: Setting) {
    this.index = index;
    this.box = { x, y, width: 1, height: 1 };
    this.bounds = grown(this.box, 1);
    this.errand = { at: { x: x + 0.5, y: y + 1 }, isDone: (now) => now.recall<boolean>(this) };
  }

  touch(now: Moment, events?: KeyEvent[]): void {
    if (gapTo(now.hero, this.box) > 0 || now.recall<boolean>(this)) return;
    now.remember<boolean>(this, true);
    events?.push({ type: 'key', kind: 'key', at: middleOf(this.box) });
  }

  show(now: Moment): KeyShown {
    return { pieces: { kind: 'key', box: this.box, taken: now.recall<boolean>(this) } };
  }
}

export const key: PieceType<Key, KeyShown, KeyEvent> = {
  skills: { key: [] },
  format: 2,
  most: 1,
  schema: v.object({ kind: v.literal('key'), x: COLUMN, y: ROW }),
  create: (spec, setting) => new KeyPiece(spec, setting),
  signs: (spec) => across('k', spec),
  svg({ x, y }) {
    const key = 'M-.2 0a.35.35 0 1 0 0 .01H.9v.4M.5 0v.3';
    return figure({ x: x + 0.5, y: y + 0.4 }, line(key, PALETTE.ink, 0.42), line(key, PALETTE.coin, 0.22));
  },
};
