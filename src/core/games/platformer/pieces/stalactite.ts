import * as v from 'valibot';
import { between } from '../../../check.ts';
import { type Box, lerp, type Point, roundTo } from '../../../numbers.ts';
import { TICKS_PER_SECOND } from '../../round.ts';
import { gapTo, grown } from './contact.ts';
import { ACROSS, MOST, ROW } from './fields.ts';
import { across, DANGER, shape } from './figures.ts';
import type { Moment, Piece, PieceType, Setting, Slot } from './piece.ts';

const [WIDTH, HEIGHT] = [0.7, 1.2];
/** In tiles a tick, each tick. */
const GRAVITY = 0.02;
const HIGHEST = 6;

/** It hangs from the row `top` over the ground at `y`, and comes loose when the hero is within `sight` tiles across. */
export interface Stalactite extends Point {
  readonly kind: 'stalactite';
  readonly top: number;
  readonly sight: number;
}

type Phase = 'rest' | 'warning' | 'attack' | 'gone';

export interface StalactiteShown {
  readonly pieces: {
    readonly kind: 'stalactite';
    readonly box: Box;
    readonly phase: Phase;
    readonly progress: number;
    readonly top: number;
  };
}

export interface StalactiteEvent {
  readonly type: 'warning' | 'attack' | 'impact';
  readonly kind: 'stalactite';
  readonly at: Point;
}

const EVENTS = { rest: undefined, warning: 'warning', attack: 'attack', gone: 'impact' } as const;

function fallTicksOf(top: number, ground: number): number {
  return Math.ceil(Math.sqrt((2 * Math.max(0.1, ground - top - HEIGHT)) / GRAVITY));
}

/** It shakes, drops, shatters and grows back. It remembers the tick at which it came loose. */
class StalactitePiece implements Piece<StalactiteShown, StalactiteEvent> {
  readonly kind = 'stalactite';
  readonly index: number;
  readonly bounds: Box;
  readonly initial: number = -Infinity;
  private readonly fallTicks: number;

  constructor(
    private readonly spec: Stalactite,
    private readonly setting: Setting,
  ) {
    const { x, y, top, sight } = spec;
    this.index = setting.index;
    this.bounds = grown({ x, y: top, width: 0, height: y - top }, Math.max(1, sight), 1);
    this.fallTicks = fallTicksOf(top, y);
  }

  touch(now: Moment): void {
    const { hero } = now;
    const { x, y, top, sight } = this.spec;
    const phase = this.phaseAt(now);
    if (phase === 'rest' && Math.abs(hero.x - x) < sight && hero.y > top && hero.y <= y + 1) {
      now.react<number>(this, now.tick);
    } else if (phase === 'attack') {
      now.threaten('stalactite', gapTo(hero, this.boxAt(now)));
    }
  }

  show(now: Moment): StalactiteShown {
    const { warningTicks, restoreTicks } = this.setting.rules;
    const falling = this.ticksFalling(now);
    const phase = this.phaseAt(now);
    const progress = {
      rest: 0,
      warning: 1 + falling / warningTicks,
      attack: falling / this.fallTicks,
      gone: (falling - this.fallTicks) / restoreTicks,
    }[phase];
    return { pieces: { kind: 'stalactite', box: this.boxAt(now), phase, progress, top: this.spec.top } };
  }

  announce(before: Moment, now: Moment, events: StalactiteEvent[]): void {
    const phase = this.phaseAt(now);
    const type = EVENTS[phase];
    const { x, y, top } = this.spec;
    if (type && phase !== this.phaseAt(before))
      events.push({ type, kind: 'stalactite', at: { x, y: phase === 'gone' ? y : top } });
  }

  reset(now: Moment): void {
    now.remember<number>(this, this.initial);
  }

  private ticksFalling(now: Moment): number {
    return now.tick - now.recall<number>(this) - this.setting.rules.warningTicks;
  }

  private phaseAt(now: Moment): Phase {
    const falling = this.ticksFalling(now);
    if (falling < 0) return 'warning';
    if (falling < this.fallTicks) return 'attack';
    return falling < this.fallTicks + this.setting.rules.restoreTicks ? 'gone' : 'rest';
  }

  private boxAt(now: Moment): Box {
    const falling = this.phaseAt(now) === 'attack' ? this.ticksFalling(now) : 0;
    const y = this.spec.top + (GRAVITY * falling * falling) / 2;
    return { x: this.spec.x - WIDTH / 2, y, width: WIDTH, height: HEIGHT };
  }
}

/** An easy one falls behind a hero who keeps running. The harder the level, the more of them fall right on one. */
function place(kind: 'stalactite', { left, right, y, top, delay, tempo, random }: Slot): Stalactite {
  const onRunner = ((tempo.warningTicks + fallTicksOf(top, y) - 2) * tempo.runSpeed) / TICKS_PER_SECOND;
  const isAimed = delay === undefined && random.chance(tempo.share);
  const sight = isAimed ? onRunner : onRunner - lerp(4.5, 2, tempo.share);
  return { kind, x: (left + right) / 2, y, top, sight: roundTo(Math.max(1, sight), 1) };
}

export const stalactite: PieceType<Stalactite, StalactiteShown, StalactiteEvent> = {
  skills: { stalactite: ['movesY', 'cannotBeBeaten', 'cannotBeStoodOn'] },
  format: 2,
  hangsWithin: HIGHEST,
  schema: v.object({ kind: v.literal('stalactite'), x: ACROSS, y: ROW, top: ROW, sight: between(0, MOST.track) }),
  create: (spec, setting) => new StalactitePiece(spec, setting),
  place,
  faultIn: (_, { y, top }) =>
    y - top >= 2 && y - top <= MOST.track
      ? undefined
      : `a stalactite that is not 2 to ${MOST.track} rows above its ground`,
  signs: ({ x, top }) => across('v', { x, y: top }),
  svg: ({ x, top }) => shape(`M${x - 0.6} ${top}h1.2l-.6 1.8z`, DANGER),
};
