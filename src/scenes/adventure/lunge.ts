import type { Point } from '../../core/numbers.ts';

const SECONDS = 0.18;

/** A quick dart towards something and back: a blow, or with a negative reach a flinch. */
export class Lunge {
  private way: Point = { x: 0, y: 0 };
  private progress = 1;

  /** From 0 at rest to 1 at full stretch. */
  get stretch(): number {
    return this.progress > 0 && this.progress < 1 ? Math.sin(Math.PI * this.progress ** 0.6) : 0;
  }

  start(from: Point, to: Point, reach: number, delaySeconds = 0): void {
    this.way = { x: (to.x - from.x) * reach, y: (to.y - from.y) * reach };
    this.progress = -delaySeconds / SECONDS;
  }

  /** Gives how far the body is from its place. */
  advance(seconds: number): Point {
    this.progress += seconds / SECONDS;
    return { x: this.way.x * this.stretch, y: this.way.y * this.stretch };
  }
}
