import * as v from 'valibot';
import type { Box, Point } from '../../../numbers.ts';
import { PALETTE } from '../../../palette.ts';
import { contains, gapTo, grown, sightOf } from './contact.ts';
import { type Cycle, cycleOf, MUSIC_BEAT_TICKS, tickInCycle } from './cycle.ts';
import { ACROSS, CYCLE, MOST, ROW } from './fields.ts';
import { across, DANGER, shape } from './figures.ts';
import type { Moment, Piece, PieceType, Setting, Slot } from './piece.ts';

/** Between two presses in neighbouring slots there is room to stand. */
const [WIDTH, HEAD_HEIGHT] = [1.6, 1];
/** The head rests this far above the ground, or under the ceiling if that is lower. */
const STROKE_TILES = 4;
const TICKS = { attack: 6, hold: 15, rise: 21 };

/** It hangs from the row `top`, and comes down on the ground at `y` once in each cycle, which begins with its warning. */
export interface Press extends Cycle, Point {
  readonly kind: 'press';
  readonly top: number;
}

type Phase = 'warning' | keyof typeof TICKS | 'rest';

export interface PressShown {
  /** `box` is the head, and its rod goes up to `top`. */
  readonly pieces: {
    readonly kind: 'press';
    readonly box: Box;
    readonly phase: Phase;
    readonly progress: number;
    readonly top: number;
  };
}

export interface PressEvent {
  readonly type: 'warning' | 'attack' | 'impact';
  readonly kind: 'press';
  readonly at: Point;
}

const EVENTS: Partial<Record<Phase, PressEvent['type']>> = { warning: 'warning', attack: 'attack', hold: 'impact' };

const strokeOf = ({ y, top }: Press): number => Math.min(STROKE_TILES, y - top - HEAD_HEIGHT);

/** Where the top of the head rests. While the head is lower, all between hurts. */
export const restOf = (press: Press): number => press.y - strokeOf(press) - HEAD_HEIGHT;

class PressPiece implements Piece<PressShown, PressEvent> {
  readonly kind = 'press';
  readonly bounds: Box;
  private readonly earshot: Box;
  private readonly stroke: number;

  constructor(
    private readonly spec: Press,
    private readonly setting: Setting,
  ) {
    const { x, y, top } = spec;
    this.bounds = grown({ x, y: top, width: 0, height: y - top }, 2, 1);
    this.earshot = sightOf(setting.ground, setting.sightRows);
    this.stroke = strokeOf(spec);
  }

  touch(now: Moment): void {
    const { x, y } = this.spec;
    const { phase, progress } = this.phaseAt(now.tick);
    if (phase === 'rest' || phase === 'warning') return;
    const top = restOf(this.spec);
    const height = y - this.liftAt(phase, progress) - top;
    now.threaten('press', gapTo(now.hero, { x: x - WIDTH / 2, y: top, width: WIDTH, height }));
  }

  show({ tick }: Moment): PressShown {
    const { x, y, top } = this.spec;
    const { phase, progress } = this.phaseAt(tick);
    const box = {
      x: x - WIDTH / 2,
      y: y - this.liftAt(phase, progress) - HEAD_HEIGHT,
      width: WIDTH,
      height: HEAD_HEIGHT,
    };
    return { pieces: { kind: 'press', box, phase, progress, top } };
  }

  announce(before: Moment, now: Moment, events: PressEvent[]): void {
    if (!contains(this.earshot, now.hero)) return;
    const { phase } = this.phaseAt(now.tick);
    const type = EVENTS[phase];
    if (type && phase !== this.phaseAt(before.tick).phase)
      events.push({ type, kind: 'press', at: { x: this.spec.x, y: this.spec.y } });
  }

  private phaseAt(tick: number): { phase: Phase; progress: number } {
    const { warningTicks } = this.setting.rules;
    const since = tickInCycle(this.spec, tick) - warningTicks;
    const [down, rising] = [since - TICKS.attack, since - TICKS.attack - TICKS.hold];
    if (since < 0) return { phase: 'warning', progress: 1 + since / warningTicks };
    if (down < 0) return { phase: 'attack', progress: since / TICKS.attack };
    if (rising < 0) return { phase: 'hold', progress: down / TICKS.hold };
    if (rising < TICKS.rise) return { phase: 'rise', progress: rising / TICKS.rise };
    const rested = rising - TICKS.rise;
    return { phase: 'rest', progress: rested / (this.spec.period - warningTicks - since + rested) };
  }

  /** The room under the head. */
  private liftAt(phase: Phase, progress: number): number {
    if (phase === 'attack') return this.stroke * (1 - progress * progress);
    if (phase === 'rise') return this.stroke * progress;
    return phase === 'hold' ? 0 : this.stroke;
  }
}

/** All of a level's presses have one period. Outside a wave each lands on a beat of the music, one beat from its neighbour. */
function place(kind: 'press', { left, right, y, top, delay, tempo, random }: Slot): Press {
  const ticks = tempo.warningTicks + TICKS.attack + TICKS.hold + TICKS.rise + tempo.restTicks / 2;
  const onBeat = MUSIC_BEAT_TICKS * 3 - tempo.warningTicks - TICKS.attack;
  const behind = delay ?? MUSIC_BEAT_TICKS * Math.floor(left / (right - left));
  return {
    kind,
    x: (left + right) / 2,
    y,
    top,
    ...cycleOf(ticks, { delay: onBeat + behind, random }, MUSIC_BEAT_TICKS),
  };
}

export const press: PieceType<Press, PressShown, PressEvent> = {
  skills: { press: ['movesY', 'timed', 'cannotBeBeaten', 'cannotBeStoodOn'] },
  format: 2,
  hangsWithin: 8,
  schema: v.object({ kind: v.literal('press'), x: ACROSS, y: ROW, top: ROW, ...CYCLE }),
  create: (spec, setting) => new PressPiece(spec, setting),
  place,
  faultIn: (_, { y, top }) =>
    y - top >= 2 && y - top <= MOST.track ? undefined : `a press that is not 2 to ${MOST.track} rows above its ground`,
  signs: ({ x, y, top }) => across('P', { x, y: Math.max(top, y - 4) }),
  svg({ x, y, top }) {
    const head = Math.max(top, y - 4);
    return [
      shape(`M${x - 0.2} ${top}V${head}h-.65v1h1.7v-1h-.65V${top}z`, PALETTE.ink),
      shape(`M${x - 0.85} ${head + 1}l.28.6.28-.6.29.6.29-.6.28.6.28-.6z`, DANGER),
    ];
  },
};
