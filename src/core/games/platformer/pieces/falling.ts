import * as v from 'valibot';
import type { Box, Point } from '../../../numbers.ts';
import { comesDownOn, grown } from './contact.ts';
import { across, mass, WOOD } from './figures.ts';
import type { Chart, Moment, Piece, PieceType, Setting } from './piece.ts';

const DROP_TICKS = 40;
const DROP_TILES = 12;

/** Ground that gives way soon after it is stood on, and comes back. */
export interface FallingPlatform {
  readonly kind: 'falling';
}

type FallingState = 'steady' | 'shaking' | 'falling' | 'gone';

export interface FallingShown {
  readonly platforms: {
    readonly area: number;
    readonly kind: 'falling';
    readonly state: FallingState;
    /** How much of the state has passed, from 0 to 1. */
    readonly progress: number;
    readonly box: Box;
  };
}

export interface FallingEvent {
  readonly type: 'shake' | 'crumble' | 'restore';
  readonly area: number;
  readonly at: Point;
}

/** It remembers the tick at which it was stood on. */
class FallingPiece implements Piece<FallingShown, FallingEvent> {
  readonly kind = 'falling';
  readonly index: number;
  readonly bounds: Box;
  readonly initial: number = -Infinity;

  constructor(private readonly setting: Setting) {
    this.index = setting.index;
    this.bounds = grown(setting.ground, 1, 2);
  }

  touch(now: Moment, events?: FallingEvent[]): void {
    const { ground, zone: area = 0, rules } = this.setting;
    const { x, y, width } = ground;
    if (!comesDownOn(now, x + width / 2, width, y, y)) return;
    const since = this.sinceTouch(now);
    const isSteady = since >= rules.crumbleTicks + rules.restoreTicks;
    if (!isSteady && since >= rules.crumbleTicks) return;
    now.hero.land(y);
    now.zone = area;
    if (!isSteady) return;
    now.remember<number>(this, now.tick);
    events?.push({ type: 'shake', area, at: now.middle });
  }

  show(now: Moment): FallingShown {
    const { ground, zone: area = 0, rules } = this.setting;
    const { x, y, width } = ground;
    const shown = (state: FallingState, progress: number, down = 0): FallingShown => ({
      platforms: { area, kind: 'falling', state, progress, box: { x, y: y + down, width, height: 1 } },
    });
    const since = this.sinceTouch(now);
    const away = since - rules.crumbleTicks;
    if (away >= rules.restoreTicks) return shown('steady', 0);
    if (away < 0) return shown('shaking', since / rules.crumbleTicks);
    const drop = away / DROP_TICKS;
    if (drop < 1) return shown('falling', drop, DROP_TILES * drop * drop);
    return shown('gone', (away - DROP_TICKS) / (rules.restoreTicks - DROP_TICKS));
  }

  announce(_: Moment, now: Moment, events: FallingEvent[]): void {
    const { ground, zone: area = 0, rules } = this.setting;
    const away = this.sinceTouch(now) - rules.crumbleTicks;
    if (away !== 0 && away !== rules.restoreTicks) return;
    const at = { x: ground.x + ground.width / 2, y: ground.y };
    events.push({ type: away === 0 ? 'crumble' : 'restore', area, at });
  }

  reset(now: Moment): void {
    now.remember<number>(this, this.initial);
  }

  chart(chart: Chart): void {
    const { x, y, width } = this.setting.ground;
    chart.ledge(x, y, width);
  }

  private sinceTouch(now: Moment): number {
    return now.tick - now.recall<number>(this);
  }
}

export const falling: PieceType<FallingPlatform, FallingShown, FallingEvent> = {
  skills: { falling: ['movesY', 'timed'] },
  format: 1,
  isGround: true,
  schema: v.object({ kind: v.literal('falling') }),
  create: (_, setting) => new FallingPiece(setting),
  place: (kind) => ({ kind }),
  signs: (spec) => across('%'.repeat(spec.width), spec),
  svg: ({ x, y, width }) =>
    mass(Array.from({ length: width }, (_, at) => `M${x + at + 0.15} ${y}h.7l-.15 .8h-.4z`).join(''), WOOD, 0.15),
};
