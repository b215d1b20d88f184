import * as v from 'valibot';
import { wholeBetween } from '../../../check.ts';
import { tag } from '../../../formats/markup.ts';
import type { Box, Point } from '../../../numbers.ts';
import { PALETTE } from '../../../palette.ts';
import { TICKS_PER_SECOND } from '../../round.ts';
import { comesDownOn, grown } from './contact.ts';
import { type Cycle, cycleOf, tickInCycle } from './cycle.ts';
import { CYCLE, MOST } from './fields.ts';
import { across, block, dashes } from './figures.ts';
import type { Carrier, Chart, Moment, Piece, PieceType, Setting } from './piece.ts';

const SHORTEST_TRIP_TICKS = 50;

/** Ground that shuttles between its place and the same shifted by `dx` and `dy`. */
export interface MovingPlatform extends Cycle {
  readonly kind: 'moving';
  readonly dx: number;
  readonly dy: number;
}

export interface MovingShown {
  readonly platforms: {
    readonly area: number;
    readonly kind: 'moving';
    readonly state: 'moving';
    /** How far along its track it is, from 0 to 1. */
    readonly progress: number;
    readonly box: Box;
  };
}

export interface BoardEvent {
  readonly type: 'board';
  readonly area: number;
  readonly at: Point;
}

/** It carries the hero from above only, so it can never crush them. */
class MovingPiece implements Piece<MovingShown, BoardEvent>, Carrier {
  readonly kind = 'moving';
  readonly lendsSpeed = true;
  readonly bounds: Box;

  constructor(
    private readonly track: MovingPlatform,
    private readonly setting: Setting,
  ) {
    const { x, y, width } = setting.ground;
    const { dx, dy } = track;
    this.bounds = grown({ x, y: y + Math.min(0, dy), width: width + dx, height: Math.abs(dy) }, 1, 2);
  }

  carryX(tick: number): number {
    return this.track.dx * (this.travelAt(tick) - this.travelAt(tick - 1));
  }

  carryY(tick: number): number {
    return this.track.dy * (this.travelAt(tick) - this.travelAt(tick - 1));
  }

  touch(now: Moment, events?: BoardEvent[]): void {
    const { ground, zone: area = 0 } = this.setting;
    const { x, y, width } = ground;
    const { dx, dy } = this.track;
    const travel = this.travelAt(now.tick);
    const top = y + dy * travel;
    if (!comesDownOn(now, x + dx * travel + width / 2, width, y + dy * this.travelAt(now.tick - 1), top)) return;
    now.hero.land(top);
    now.carrier = this;
    now.zone = area;
    if (now.carrierBefore !== this) events?.push({ type: 'board', area, at: now.middle });
  }

  show({ tick }: Moment): MovingShown {
    const { ground: box, zone: area = 0 } = this.setting;
    const progress = this.travelAt(tick);
    const [x, y] = [box.x + this.track.dx * progress, box.y + this.track.dy * progress];
    return {
      platforms: { area, kind: 'moving', state: 'moving', progress, box: { x, y, width: box.width, height: 1 } },
    };
  }

  chart(chart: Chart): void {
    const { x, y, width } = this.setting.ground;
    const { dx, dy } = this.track;
    if (dy === 0) chart.ledge(x, y, width + dx);
    else chart.lift(x, y, width + dx, dy);
  }

  /** From 0 to 1. It eases into each end, which gives time to step on and off. */
  private travelAt(tick: number): number {
    const share = 1 - Math.abs((2 * tickInCycle(this.track, tick)) / this.track.period - 1);
    return share * share * (3 - 2 * share);
  }
}

export const moving: PieceType<MovingPlatform, MovingShown, BoardEvent> = {
  skills: { moving: ['movesX', 'movesY'] },
  format: 1,
  isGround: true,
  schema: v.object({
    kind: v.literal('moving'),
    dx: wholeBetween(0, MOST.track),
    dy: wholeBetween(-MOST.track, MOST.track),
    ...CYCLE,
  }),
  create: (spec, setting) => new MovingPiece(spec, setting),
  place(kind, slot) {
    const { dx, dy, tempo } = slot;
    const tripTicks = Math.max(SHORTEST_TRIP_TICKS, (Math.abs(dx + dy) * TICKS_PER_SECOND) / tempo.platformSpeed);
    return { kind, dx, dy, ...cycleOf(2 * tripTicks, slot) };
  },
  signs: (spec) => across('~'.repeat(spec.width), spec),
  svg: ({ x, y, width, dx, dy }) => [
    dashes(`M${x + width / 2} ${y + 0.35}l${dx} ${dy}`, PALETTE.goal, 0.25),
    tag('g', { opacity: 0.3 }, block({ x: x + dx, y: y + dy, width, height: 0.7 }, PALETTE.goal, 0.35)),
    block({ x, y, width, height: 0.7 }, PALETTE.goal, 0.35),
  ],
};
