import * as v from 'valibot';
import { between } from '../../../check.ts';
import { type Box, clamp, type Point } from '../../../numbers.ts';
import { TICKS_PER_SECOND } from '../../round.ts';
import { gapTo, grown } from './contact.ts';
import { COLUMN, ROW } from './fields.ts';
import { across, line } from './figures.ts';
import type { Chart, Moment, Piece, PieceType, Setting } from './piece.ts';

export const SPRING_WIDTH = 2;

const RECOIL_TICKS = 24;
/** Any faster, and the hero could pass through a tile in one tick. */
const FASTEST = 0.9 * TICKS_PER_SECOND;

/** A pad on the row `y`, from the column `x` on, that throws whoever steps on it `height` tiles up. */
export interface Spring extends Point {
  readonly kind: 'spring';
  readonly height: number;
}

export interface SpringShown {
  /** `progress` is 0 at a launch, and 1 at rest. */
  readonly pieces: { readonly kind: 'spring'; readonly box: Box; readonly progress: number };
}

export interface LaunchEvent {
  readonly type: 'launch';
  readonly kind: 'spring';
  readonly at: Point;
}

/** It remembers the tick of its last launch. */
class SpringPiece implements Piece<SpringShown, LaunchEvent> {
  readonly kind = 'spring';
  readonly index: number;
  readonly bounds: Box;
  readonly initial: number = -Infinity;
  private readonly box: Box;
  private readonly speed: number;

  constructor(
    private readonly spec: Spring,
    private readonly setting: Setting,
  ) {
    this.index = setting.index;
    this.box = { x: spec.x, y: spec.y - 0.4, width: SPRING_WIDTH, height: 0.4 };
    this.bounds = grown(this.box, 1);
    this.speed = Math.min(FASTEST, Math.sqrt(2 * setting.physics.gravity * spec.height));
  }

  touch(now: Moment, events?: LaunchEvent[]): void {
    const { hero } = now;
    const { x, y } = this.spec;
    if (!hero.grounded || hero.y !== y || gapTo(hero, this.box) > 0) return;
    // From its very edge, the throw could end under the ledge that it is meant to clear.
    hero.x = clamp(hero.x, x + hero.physics.width / 2, x + SPRING_WIDTH - hero.physics.width / 2);
    hero.launch(this.speed);
    const at = { x: x + SPRING_WIDTH / 2, y };
    now.markFoothold(at);
    now.remember<number>(this, now.tick);
    events?.push({ type: 'launch', kind: 'spring', at });
  }

  show(now: Moment): SpringShown {
    const progress = Math.min(1, (now.tick - now.recall<number>(this)) / RECOIL_TICKS);
    return { pieces: { kind: 'spring', box: this.box, progress } };
  }

  chart(chart: Chart): void {
    chart.spring(
      this.spec.x,
      this.spec.y,
      SPRING_WIDTH,
      (this.speed * this.speed) / (2 * this.setting.physics.gravity),
    );
  }
}

export const spring: PieceType<Spring, SpringShown, LaunchEvent> = {
  skills: { spring: [] },
  format: 2,
  schema: v.object({ kind: v.literal('spring'), x: COLUMN, y: ROW, height: between(1, 16) }),
  create: (spec, setting) => new SpringPiece(spec, setting),
  signs: ({ x, y }) => across('A'.repeat(SPRING_WIDTH), { x, y: y - 1 }),
  svg: ({ x, y }) => line(`M${x + 0.2} ${y - 0.2}h1.6m-1.3-.6l.5-.5.5.5`, '#14855e', 0.45),
};
