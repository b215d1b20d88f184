import * as v from 'valibot';
import { type Box, lerp, type Point } from '../../../numbers.ts';
import { comesDownOn, contains, grown, middleOf, sightOf } from './contact.ts';
import { type Cycle, cycleOf, MUSIC_BEAT_TICKS, tickInCycle } from './cycle.ts';
import { CYCLE } from './fields.ts';
import { across, block } from './figures.ts';
import type { Chart, Moment, Piece, PieceType, Setting, Slot } from './piece.ts';

/** After a swap the old colour lasts this long, so that the hero can step across on the beat. */
const OVERLAP_TICKS = 18;
const BLOCKS_IN_A_ROW = 3;

/** Ground that is a row of blocks, each of the colour 0 or 1. Each colour is there for half of the cycle. */
export interface Blocks extends Cycle {
  readonly kind: 'blocks';
  readonly colours: string;
}

export interface BlocksShown {
  readonly pieces: {
    readonly kind: 'blocks';
    readonly box: Box;
    readonly colours: string;
    readonly solid: readonly [boolean, boolean];
    /** From 0 to 1 in the time before a swap. */
    readonly warning: number;
  };
}

export interface SwapEvent {
  readonly type: 'swap';
  readonly kind: 'blocks';
  readonly at: Point;
}

/** They carry the hero from above only, so one that appears can never shut them in. */
class BlocksPiece implements Piece<BlocksShown, SwapEvent> {
  readonly kind = 'blocks';
  readonly bounds: Box;
  private readonly box: Box;
  private readonly earshot: Box;

  constructor(
    private readonly spec: Blocks,
    private readonly setting: Setting,
  ) {
    this.box = { ...setting.ground, height: 1 };
    this.bounds = grown(this.box, 1, 2);
    this.earshot = grown(sightOf(setting.ground, setting.sightRows), 4, 0);
  }

  touch(now: Moment): void {
    const { hero, tick } = now;
    const { x, y, width } = this.box;
    if (!comesDownOn(now, x + width / 2, width, y, y)) return;
    const holds = (foot: number): boolean => this.isSolid(this.spec.colours[Math.floor(foot - x)], tick);
    if (!holds(hero.x - hero.physics.width / 2) && !holds(hero.x + hero.physics.width / 2)) return;
    hero.land(y);
    now.zone = this.setting.zone ?? 0;
  }

  show({ tick }: Moment): BlocksShown {
    const { warningTicks } = this.setting.rules;
    const half = this.spec.period / 2;
    const warning = Math.max(0, 1 - (half - (tickInCycle(this.spec, tick) % half)) / warningTicks);
    const solid = [this.isSolid('0', tick), this.isSolid('1', tick)] as const;
    return { pieces: { kind: 'blocks', box: this.box, colours: this.spec.colours, solid, warning } };
  }

  announce(_: Moment, now: Moment, events: SwapEvent[]): void {
    if (tickInCycle(this.spec, now.tick) % (this.spec.period / 2) === 0 && contains(this.earshot, now.hero))
      events.push({ type: 'swap', kind: 'blocks', at: middleOf(this.box) });
  }

  chart(chart: Chart): void {
    chart.ledge(this.box.x, this.box.y, this.box.width);
  }

  private isSolid(colour: string | undefined, tick: number): boolean {
    const half = this.spec.period / 2;
    return colour !== undefined && tickInCycle(this.spec, tick + Number(colour) * half) < half + OVERLAP_TICKS;
  }
}

/** All of a level's blocks swap together. */
function place(kind: 'blocks', { left, right, tempo, random }: Slot): Blocks {
  const width = right - left;
  const rows = Math.max(2, Math.round(width / BLOCKS_IN_A_ROW));
  const first = random.below(2);
  const colours = Array.from({ length: width }, (_, at) => (first + Math.floor((at * rows) / width)) % 2).join('');
  return { kind, colours, ...cycleOf(lerp(180, 110, tempo.share), { delay: 0, random }, 2 * MUSIC_BEAT_TICKS) };
}

export const blocks: PieceType<Blocks, BlocksShown, SwapEvent> = {
  skills: { blocks: ['timed', 'hides'] },
  format: 2,
  isGround: true,
  schema: v.object({
    kind: v.literal('blocks'),
    colours: v.pipe(v.string(), v.regex(/^[01]{1,100}$/, 'must be a 0 or a 1 for each block')),
    ...CYCLE,
  }),
  create: (spec, setting) => new BlocksPiece(spec, setting),
  place,
  faultIn: (box, { colours }) =>
    colours.length === box.width ? undefined : `${colours.length} blocks, but is ${box.width} wide`,
  signs: (spec) => across(spec.colours, spec),
  svg: ({ x, y, colours }) =>
    [...colours].map((colour, at) => {
      const box = { x: x + at + 0.03, y, width: 0.94, height: 0.94 };
      return colour === '0' ? block(box, '#ffbe45', 0.4) : block(box, '#1f8fb0', 0.05);
    }),
};
