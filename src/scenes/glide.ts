import { type Point, samePoint } from '../core/numbers.ts';

const apart = (a: Point, b: Point): number => Math.abs(a.x - b.x) + Math.abs(a.y - b.y);

/** A little faster than the turns come, so that a held key looks like one smooth run and the lag never grows. */
const HASTE = 1.08;

/** Slides from cell to cell behind the rules, never by more than one cell and never through a wall. */
export class Glide implements Point {
  x: number;
  y: number;
  /** The way that it last went. */
  heading: Point = { x: 0, y: 0 };
  private target: Point;

  constructor(
    start: Point,
    private readonly turnsPerSecond: number,
  ) {
    ({ x: this.x, y: this.y } = start);
    this.target = start;
  }

  get moving(): boolean {
    return !samePoint(this, this.target);
  }

  follow(cell: Point, seconds: number): void {
    if (!samePoint(cell, this.target)) {
      const isStep = apart(cell, this.target) === 1;
      if (isStep) this.heading = { x: cell.x - this.target.x, y: cell.y - this.target.y };
      if (!isStep || apart(this, cell) > 1) ({ x: this.x, y: this.y } = isStep ? this.target : cell);
      this.target = cell;
    }
    const left = apart(this, cell);
    const stride = seconds * this.turnsPerSecond * HASTE;
    this.x = stride >= left ? cell.x : this.x + ((cell.x - this.x) * stride) / left;
    this.y = stride >= left ? cell.y : this.y + ((cell.y - this.y) * stride) / left;
  }
}
