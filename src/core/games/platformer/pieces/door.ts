import * as v from 'valibot';
import type { Box, Point } from '../../../numbers.ts';
import { PALETTE } from '../../../palette.ts';
import { gapTo, grown, middleOf } from './contact.ts';
import { COLUMN, ROW } from './fields.ts';
import { block, down, shape } from './figures.ts';
import type { Chart, Errand, Moment, Piece, PieceType, Setting } from './piece.ts';

export const DOOR_TILES = 3;

/** With the key it opens from this far, so that a hero at a run is not held up. */
const OPENING_TILES = 2;
const OPENING_TICKS = 18;
const SKIN = 1e-6;

/** It stands in the column `x` on the row `y`, and bars the way until the hero brings the key. */
export interface Door extends Point {
  readonly kind: 'door';
}

export interface DoorShown {
  readonly pieces: {
    readonly kind: 'door';
    readonly box: Box;
    readonly phase: 'locked' | 'opening' | 'open';
    readonly progress: number;
  };
}

export interface DoorEvent {
  readonly type: 'unlock' | 'locked';
  readonly kind: 'door';
  readonly at: Point;
}

/** It remembers the tick at which it was unlocked. */
class DoorPiece implements Piece<DoorShown, DoorEvent> {
  readonly kind = 'door';
  readonly index: number;
  readonly bounds: Box;
  readonly initial: number = Infinity;
  private readonly box: Box;

  constructor(
    { x, y }: Door,
    private readonly setting: Setting,
  ) {
    this.index = setting.index;
    this.box = { x, y: y - DOOR_TILES, width: 1, height: DOOR_TILES };
    this.bounds = grown(this.box, OPENING_TILES + 1, 1);
  }

  touch(now: Moment, events?: DoorEvent[]): void {
    const { hero, xBefore, yBefore } = now;
    const { box } = this;
    const gap = gapTo(hero, box);
    if (gap > OPENING_TILES || now.recall<number>(this) < Infinity) return;
    if (this.key?.isDone(now)) {
      now.remember<number>(this, now.tick);
      events?.push({ type: 'unlock', kind: 'door', at: middleOf(box) });
    } else if (gap < -SKIN && yBefore <= box.y) {
      hero.land(box.y);
    } else if (gap < -SKIN) {
      if (gapTo({ ...hero, x: xBefore }, box) > SKIN) events?.push({ type: 'locked', kind: 'door', at: middleOf(box) });
      if (xBefore < box.x + 0.5) hero.stopAgainst(box.x, 1);
      else hero.stopAgainst(box.x + 1, -1);
    }
  }

  show(now: Moment): DoorShown {
    const since = now.tick - now.recall<number>(this);
    const phase = since < 0 ? 'locked' : since < OPENING_TICKS ? 'opening' : 'open';
    return {
      pieces: { kind: 'door', box: this.box, phase, progress: Math.min(1, Math.max(0, since) / OPENING_TICKS) },
    };
  }

  chart(chart: Chart): void {
    chart.gate(this.box, this.key);
  }

  private get key(): Errand | undefined {
    return this.setting.pieces.find(({ kind }) => kind === 'key')?.errand;
  }
}

export const door: PieceType<Door, DoorShown, DoorEvent> = {
  skills: { door: [] },
  format: 2,
  schema: v.object({ kind: v.literal('door'), x: COLUMN, y: ROW }),
  create: (spec, setting) => new DoorPiece(spec, setting),
  signs: ({ x, y }) => down('D'.repeat(DOOR_TILES), { x, y: y - DOOR_TILES }),
  svg: ({ x, y }) => [
    block({ x: x - 0.15, y: y - DOOR_TILES, width: 1.3, height: DOOR_TILES }, PALETTE.coin),
    shape(`M${x + 0.4} ${y - 1.5}a.3.3 0 1 1 .2 0l.15.6h-.5z`, PALETTE.ink),
  ],
};
