import FlatQueue from 'flatqueue';
import type { Point } from '../../../numbers.ts';
import { SKILLS } from '../../game.ts';
import type { Envelope } from '../navigation/envelope.ts';
import type { Footholds } from '../navigation/footholds.ts';
import { PLANK, SOLID } from '../physics/tile-map.ts';
import { contains, grown } from '../pieces/contact.ts';
import { type Challenge, oddsOf } from './challenges.ts';
import type { Hazards } from './hazards.ts';
import { challengesOf } from './leap-challenges.ts';
import type { Leaps } from './leaps.ts';
import { endOf, type Heading, type Ledge } from './ledges.ts';

/** In hearts. They only settle ties, in favour of a short route that walks. */
const [TILE_COST, LEAP_COST] = [1e-5, 2e-4];
/** Jumps are looked for from these tiles before a ledge's last, and before a ledge overhead. */
const END_RUN_UPS = [0, 3];
const RUN_UPS = [1, 3];
/** A jump is taken to go as far as one this many rows down, and this much further. */
const [DEEP_ROWS, SPARE_COLUMNS] = [8, 6];
const HEADINGS = [1, -1] as const;

/** A tile that the hero's feet come to, and what it took to get there from the step before. */
export interface Step extends Point {
  /** None at the goal. */
  readonly ledge?: Ledge;
  readonly before?: Step;
  readonly challenges: readonly Challenge[];
  readonly cost: number;
}

/** All that a search asks of a level. */
export interface Course {
  readonly leaps: Leaps;
  readonly hazards: Hazards;
  readonly envelope: Envelope;
  readonly lifts: Footholds;
  /** Every tile is jumped from, and not only those from which a player would. */
  readonly isThorough: boolean;
}

/** Dijkstra's search for the route on which the fewest hearts are lost. Moves are played only once it needs them. */
export class SafestRoute {
  private readonly settled = new Map<Ledge | undefined, Set<number>>();
  private readonly open = new FlatQueue<() => Step | undefined>();

  constructor(
    private readonly course: Course,
    starts: readonly Step[],
  ) {
    for (const start of starts) this.add(start);
  }

  /** The cheapest step to each tile, in order of cost, up to the goal or to `most`. */
  stepsBelow(most: number): Step[] {
    const steps: Step[] = [];
    while ((this.open.peekValue() ?? Infinity) < most) {
      const step = this.open.pop()?.();
      if (!step || this.isSettled(step.ledge, step.x)) continue;
      steps.push(step);
      if (!step.ledge) break;
      this.settled.set(step.ledge, (this.settled.get(step.ledge) ?? new Set()).add(step.x));
      this.goOn(step, step.ledge);
    }
    return steps;
  }

  private isSettled(ledge: Ledge | undefined, column: number): boolean {
    return this.settled.get(ledge)?.has(column) ?? false;
  }

  private stepTo(before: Step, x: number, y: number, ledge: Ledge | undefined, leap?: readonly Challenge[]): Step {
    const challenges = [...(leap ?? []), ...this.course.hazards.between(before, { x, y })];
    let cost = before.cost + TILE_COST * (Math.abs(x - before.x) + Math.abs(y - before.y)) + (leap ? LEAP_COST : 0);
    for (const challenge of challenges) cost += oddsOf(challenge, SKILLS.casual);
    return { x, y, ledge, before, challenges, cost };
  }

  private add(step: Step): void {
    this.open.push(() => step, step.cost);
  }

  private goOn(step: Step, ledge: Ledge): void {
    const { leaps, lifts } = this.course;
    const { x, y } = step;
    const { finish } = leaps.ledges.level;
    if (contains(grown(finish, 0, 0.01), { x: x + 0.5, y })) {
      this.add({ ...step, ledge: undefined, before: step, challenges: [] });
      return;
    }
    for (const side of HEADINGS) {
      if (x !== endOf(ledge, side) && !this.isSettled(ledge, x + side)) this.add(this.stepTo(step, x + side, y, ledge));
      if (lifts.all[lifts.at(x, y)]?.isLift) {
        let row = y + side;
        while (lifts.all[lifts.at(x, row)]?.on === 'track') row += side;
        const stop = lifts.all[lifts.at(x, row)]?.isLift && leaps.ledges.at(x, row);
        if (stop) this.add(this.stepTo(step, x, row, stop));
      }
      if (this.isTakeOff(step, ledge, side)) this.open.push(() => this.jump(step, ledge, side), step.cost + LEAP_COST);
    }
  }

  private isTakeOff({ x, y }: Step, ledge: Ledge, heading: Heading): boolean {
    const { leaps, envelope, isThorough } = this.course;
    const { tiles, layout } = leaps.ledges.level;
    if (isThorough || END_RUN_UPS.includes(heading * (endOf(ledge, heading) - x))) return true;
    if (tiles.at(x, y) === PLANK && tiles.at(x - heading, y) !== PLANK) return true;
    return RUN_UPS.some((back) => {
      const column = x + heading * back;
      if (column === layout.goal.x && layout.goal.y < y - 1) return true;
      for (let row = y - 1; row >= y - envelope.height - 1; row--) {
        const above = leaps.ledges.at(column, row);
        if (above ? endOf(above, -heading as Heading) === column : leaps.ledges.isPerch(column, row)) return true;
      }
      return false;
    });
  }

  /** Whether the open air ahead, as far as a jump might go, leads to anywhere new. */
  private isPromising({ x, y }: Step, from: Ledge, heading: Heading): boolean {
    const { leaps, envelope, isThorough } = this.course;
    const { ledges } = leaps;
    const { tiles, layout } = ledges.level;
    // Where every wall can be climbed, a wall is nothing new, but any height may be reached.
    const climbs = layout.abilities?.includes('wall-jump');
    if ((from.arrival && !climbs) || isThorough) return true;
    const highest = climbs ? 0 : y - envelope.height - 2;
    let [top, bottom] = [y - 1, y - 1];
    const isOpen = (column: number, row: number): boolean => tiles.at(column, row) !== SOLID;
    const furthest = envelope.reach(-DEEP_ROWS) + SPARE_COLUMNS;
    for (let across = 0; across <= furthest; across++) {
      const column = x + heading * across;
      while (top <= bottom && !isOpen(column, top)) top++;
      while (top <= bottom && !isOpen(column, bottom)) bottom--;
      if (top > bottom) return false;
      while (top > highest && isOpen(column, top - 1)) top--;
      while (bottom < tiles.height - 1 && isOpen(column, bottom + 1)) bottom++;
      if (column === layout.goal.x && layout.goal.y >= top && layout.goal.y <= bottom + 4) return true;
      for (let row = top + 1; row <= bottom + 1; row++) {
        const id = ledges.footholds.at(column, row);
        if (id < 0 || (climbs && ledges.footholds.all[id].on === 'wall')) continue;
        const ledge = ledges.at(column, row);
        if (ledge ? ledge !== from && !this.isSettled(ledge, column) : ledges.isPerch(column, row)) return true;
      }
    }
    return false;
  }

  private jump(step: Step, ledge: Ledge, heading: Heading): undefined {
    const { leaps } = this.course;
    const ways = ledge.arrival ? HEADINGS : [heading];
    if (!ways.some((way) => this.isPromising(step, ledge, way))) return;
    for (const leap of leaps.from(ledge, heading, step.x)) {
      const { goal } = leaps.ledges.level.layout;
      const { ledge: to, column } = leap.to === 'goal' ? { ledge: undefined, column: goal.x } : leap.to;
      const row = to?.row ?? goal.y + 1;
      // The window costs the most to find, so it waits until nothing cheaper is left.
      this.open.push(
        () => {
          if (!this.isSettled(to, column)) this.add(this.stepTo(step, column, row, to, challengesOf(leap, leaps)));
          return undefined;
        },
        this.stepTo(step, column, row, to).cost + LEAP_COST,
      );
    }
  }
}
