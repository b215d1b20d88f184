import type { Move } from '../abilities/ability.ts';
import { mirrored } from '../buttons.ts';
import { PLANK } from '../physics/tile-map.ts';
import { DROP, repertoireOf } from '../proof/moves.ts';
import { endOf, type Heading, type Landing, type Ledge, type Ledges } from './ledges.ts';

/** A window wider than this is as good as any. */
const WIDEST_WINDOW_TICKS = 48;
const STRIDE_TICKS = 6;
/** Off a spring or a wall, a press that comes this much too early still works. */
const HELD_AHEAD_TICKS = 9;

/** A way from one ledge to another or to the goal, with the moves that make it. */
export interface Leap {
  readonly from: Ledge;
  readonly heading: Heading;
  /** A take-off from which it works, as `Ledges.takeOff` counts. */
  readonly tick: number;
  readonly to: Exclude<Landing, 'harm' | undefined>;
  readonly moves: Move[];
}

/** The time in which a leap can begin, and on how many of its two sides a miss hurts. */
export interface Window {
  readonly ticks: number;
  readonly harms: number;
  readonly first: number;
  readonly last: number;
}

const placeOf = (landing: Landing): unknown => (typeof landing === 'object' ? landing.ledge : landing);

/** Finds leaps by playing the hero's moves, and how much error in timing each survives. */
export class Leaps {
  /** From the ground and from the air, for either heading. */
  private readonly moves: readonly Record<number, readonly Move[]>[];
  private readonly allMoves: Leaps['moves'];
  private readonly windows = new Map<Ledge, (Window & { heading: Heading; to: unknown })[]>();
  private readonly latest = new Map<Ledge, Record<number, number>>();

  /** A thorough search tries the proof's moves as well as those that a player thinks of. */
  constructor(
    readonly ledges: Ledges,
    private readonly isThorough: boolean,
  ) {
    const { habits, tiers } = repertoireOf(ledges.level);
    // A run-up is a later take-off, and would count twice.
    const either = (all: readonly Move[]): Record<number, readonly Move[]> => {
      const moves = [...new Set([...all, 'R'])].filter((move) => !/^(\d|Rr|\.$)/.test(move));
      return { 1: moves, [-1]: moves.map(mirrored) };
    };
    this.moves = [habits.ground, habits.rebound].map(either);
    this.allMoves = [
      [...habits.ground, ...tiers[0][1].flat()],
      [...habits.rebound, ...tiers[2][1].flat()],
    ].map(either);
  }

  /** The last tick at which a jump off the end of a ledge still works. */
  lastTick(ledge: Ledge, heading: Heading): number {
    const known = this.latest.get(ledge) ?? {};
    this.latest.set(ledge, known);
    const jumps = (tick: number): boolean => {
      const hero = this.ledges.takeOff(ledge, heading, tick)?.hero;
      return hero !== undefined && (hero.grounded || hero.coyoteLeft > 1);
    };
    known[heading] ??= edgeOf(0, 1, WIDEST_WINDOW_TICKS, jumps);
    return known[heading];
  }

  /** All that begin at one take-off. */
  from(from: Ledge, heading: Heading, tick: number): Leap[] {
    const { ledges } = this;
    const start = ledges.takeOff(from, heading, tick);
    if (!start) return [];
    const isOnPlank = !from.arrival && ledges.level.tiles.at(Math.floor(start.hero.x), from.row) === PLANK;
    const moves = (this.isThorough ? this.allMoves : this.moves)[from.arrival ? 1 : 0][heading];
    const leaps = new Map<unknown, Leap>();
    for (const move of isOnPlank ? [...moves, DROP] : moves) {
      const to = ledges.land(start, move);
      if (to === undefined || to === 'harm' || placeOf(to) === from) continue;
      const leap = leaps.get(placeOf(to)) ?? { from, heading, tick, to, moves: [] };
      leaps.set(placeOf(to), leap);
      leap.moves.push(move);
    }
    return [...leaps.values()];
  }

  windowOf(leap: Leap): Window {
    const known = this.windows.get(leap.from) ?? [];
    this.windows.set(leap.from, known);
    const { heading, tick, to } = leap;
    const same = known.find(
      (each) => each.heading === heading && each.to === placeOf(to) && tick >= each.first && tick <= each.last,
    );
    return same ?? known[known.push({ ...this.search(leap), heading, to: placeOf(to) }) - 1];
  }

  /** A take-off counts if any move from it gets there, since a player steers in the air. */
  private search({ from, heading, tick, to, moves }: Leap): Window {
    const { ledges } = this;
    const usual = this.moves[from.arrival ? 1 : 0][heading];
    const own = moves.some((move) => usual.includes(move)) ? moves.filter((move) => usual.includes(move)) : moves;
    const tried = [...new Set([...own, ...usual])];
    const works = (at: number, isFine: boolean): boolean => {
      const start = ledges.takeOff(from, heading, at);
      // Between two strides, only the moves that worked last and the longest are worth trying.
      const isWorth = (move: Move, rank: number): boolean => !isFine || rank < 2 || move === usual[0];
      const gets = (move: Move, rank: number): boolean =>
        isWorth(move, rank) && start !== undefined && placeOf(ledges.land(start, move)) === placeOf(to);
      const found = tried.findIndex(gets);
      if (found > 0) tried.unshift(...tried.splice(found, 1));
      return found >= 0;
    };
    const last = edgeOf(tick, 1, WIDEST_WINDOW_TICKS, works);
    const late = ledges.takeOff(from, heading, last + 1);
    const isLateHarm = late ? ledges.isHarm(ledges.land(late, tried[0])) : this.endsInHarm(from, heading);
    const first = edgeOf(tick, -1, WIDEST_WINDOW_TICKS - (last - tick), works);
    const early = ledges.takeOff(from, heading, first - 1);
    // Where a wall leaves no room for an early miss, a late one is all the likelier.
    const isEarlyHarm = early ? [tried[0], own[0]].some((move) => ledges.isHarm(ledges.land(early, move))) : isLateHarm;
    const ahead = from.arrival ? HELD_AHEAD_TICKS : 0;
    return { first, last, ticks: last - first + 1 + ahead, harms: Number(isLateHarm) + Number(isEarlyHarm) };
  }

  /** Whether a hero who runs on past the end of a ledge is hurt. */
  endsInHarm(ledge: Ledge, heading: Heading): boolean {
    const { ledges } = this;
    if (ledge.arrival) return ledges.isHarm({ ledge, column: ledge.left });
    const start = ledges.takeOff(ledge, heading, 0);
    const run = (heading === 1 ? 'R' : 'L').repeat(Math.ceil(ledges.ticksPerTile / 4));
    return start !== undefined && ledges.isHarm(ledges.land(start, `${run}.`));
  }

  tickAt(ledge: Ledge, heading: Heading, column: number): number {
    return -Math.round(heading * (endOf(ledge, heading) - column) * this.ledges.ticksPerTile);
  }
}

/** The furthest tick, up to `most` from one that `works`, before the first that is found not to. */
function edgeOf(from: number, way: Heading, most: number, works: (tick: number, isFine: boolean) => boolean): number {
  let good = 0;
  while (good < most && works(from + way * (good + STRIDE_TICKS), false)) good += STRIDE_TICKS;
  for (let bad = good + STRIDE_TICKS; good < most && bad - good > 1; ) {
    const middle = (good + bad) >> 1;
    if (works(from + way * middle, true)) good = middle;
    else bad = middle;
  }
  return from + way * good;
}
