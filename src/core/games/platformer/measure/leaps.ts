import type { Move } from '../abilities/ability.ts';
import { mirrored } from '../buttons.ts';
import { PLANK } from '../physics/tile-map.ts';
import { DROP, repertoireOf } from '../proof/moves.ts';
import type { Simulation } from '../simulation/simulation.ts';
import { endOf, type Heading, type Landing, type Ledge, type Ledges } from './ledges.ts';

/** A window wider than this is as good as any. */
const WIDEST_WINDOW_TICKS = 48;
/** Take-offs are tried at multiples of this first, so that the windows of one ledge share them. */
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
}

/** What is known of the moves that leave one ledge one way. */
interface Side {
  readonly takeOffs: Map<number, { readonly start?: Simulation; readonly landings: Map<Move, Landing> }>;
  readonly windows: (Window & { readonly to: unknown; readonly first: number; readonly last: number })[];
}

const placeOf = (landing: Landing): unknown => (typeof landing === 'object' ? landing.ledge : landing);

/** The furthest tick, about `most` at the most from one that `works`, before the first that is found not to. */
function edgeOf(from: number, way: Heading, most: number, works: (tick: number, isFine: boolean) => boolean): number {
  let good = way * from;
  let bad = (Math.floor(good / STRIDE_TICKS) + 1) * STRIDE_TICKS;
  const end = good + most;
  for (; good < end && works(way * bad, false); bad += STRIDE_TICKS) good = bad;
  while (good < end && bad - good > 1) {
    const middle = (good + bad) >> 1;
    if (works(way * middle, true)) good = middle;
    else bad = middle;
  }
  return way * Math.min(good, end);
}

/** Finds leaps by playing the hero's moves, and how much error in timing each survives. */
export class Leaps {
  /** From the ground and from the air, for either heading. */
  private readonly moves: readonly Record<number, readonly Move[]>[];
  private readonly allMoves: Leaps['moves'];
  private readonly sides = new Map<Ledge, Record<number, Side>>();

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

  /** All that begin in one tile. From a ledge's last, they may also begin as late as a jump still works. */
  from(from: Ledge, heading: Heading, column: number): Leap[] {
    const back = Math.round(heading * (endOf(from, heading) - column) * this.ledges.ticksPerTile);
    if (back > 0) return this.at(from, heading, -back + (this.isThorough ? 0 : back % STRIDE_TICKS));
    const jumps = (tick: number): boolean => {
      const hero = this.takeOff(from, heading, tick).start?.hero;
      return hero !== undefined && (hero.grounded || hero.coyoteLeft > 1);
    };
    const late = from.arrival ? 0 : edgeOf(0, 1, WIDEST_WINDOW_TICKS, jumps);
    return [...new Set([0, late])].flatMap((tick) => this.at(from, heading, tick));
  }

  /** A take-off counts if any move from it gets there, since a player steers in the air. */
  windowOf({ from, heading, tick, to, moves }: Leap): Window {
    const { windows } = this.sideOf(from, heading);
    const known = windows.find((each) => each.to === placeOf(to) && tick >= each.first && tick <= each.last);
    if (known) return known;

    const usual = this.moves[from.arrival ? 1 : 0][heading];
    const own = moves.some((move) => usual.includes(move)) ? moves.filter((move) => usual.includes(move)) : moves;
    const tried = [...new Set([...own, ...usual])];
    const works = (at: number, isFine: boolean): boolean => {
      // Between two strides, only the moves that worked last and the longest are worth trying.
      const found = tried.findIndex(
        (move, rank) =>
          (!isFine || rank < 2 || move === usual[0]) && placeOf(this.land(from, heading, at, move)) === placeOf(to),
      );
      if (found > 0) tried.unshift(...tried.splice(found, 1));
      return found >= 0;
    };
    const hurts = (at: number): boolean | undefined =>
      this.takeOff(from, heading, at).start && this.ledges.isHarm(this.land(from, heading, at, tried[0]));
    const last = edgeOf(tick, 1, WIDEST_WINDOW_TICKS, works);
    const isLateHarm = hurts(last + 1) ?? this.endsInHarm(from, heading);
    const first = edgeOf(tick, -1, WIDEST_WINDOW_TICKS - (last - tick), works);
    // Where a wall leaves no room for an early miss, a late one is all the likelier.
    const harms = Number(isLateHarm) + Number(hurts(first - 1) ?? isLateHarm);
    const ticks = last - first + 1 + (from.arrival ? HELD_AHEAD_TICKS : 0);
    windows.push({ to: placeOf(to), first, last, ticks, harms });
    return { ticks, harms };
  }

  /** Whether a hero who runs on past the end of a ledge is hurt. */
  endsInHarm(ledge: Ledge, heading: Heading): boolean {
    const { ledges } = this;
    const run = (heading === 1 ? 'R' : 'L').repeat(Math.ceil(ledges.ticksPerTile / 4));
    return ledges.isHarm(ledge.arrival ? { ledge, column: ledge.left } : this.land(ledge, heading, 0, `${run}.`));
  }

  private at(from: Ledge, heading: Heading, tick: number): Leap[] {
    const { start } = this.takeOff(from, heading, tick);
    if (!start) return [];
    const isOnPlank = !from.arrival && this.ledges.level.tiles.at(Math.floor(start.hero.x), from.row) === PLANK;
    const moves = (this.isThorough ? this.allMoves : this.moves)[from.arrival ? 1 : 0][heading];
    const leaps = new Map<unknown, Leap>();
    for (const move of isOnPlank ? [...moves, DROP] : moves) {
      const to = this.land(from, heading, tick, move);
      if (to === undefined || to === 'harm' || placeOf(to) === from) continue;
      const leap = leaps.get(placeOf(to)) ?? { from, heading, tick, to, moves: [] };
      leaps.set(placeOf(to), leap);
      leap.moves.push(move);
    }
    return [...leaps.values()];
  }

  private land(from: Ledge, heading: Heading, tick: number, move: Move): Landing {
    const { start, landings } = this.takeOff(from, heading, tick);
    if (start && !landings.has(move)) landings.set(move, this.ledges.land(start, move));
    return landings.get(move);
  }

  private takeOff(from: Ledge, heading: Heading, tick: number): { start?: Simulation; landings: Map<Move, Landing> } {
    const { takeOffs } = this.sideOf(from, heading);
    const takeOff = takeOffs.get(tick) ?? { start: this.ledges.takeOff(from, heading, tick), landings: new Map() };
    takeOffs.set(tick, takeOff);
    return takeOff;
  }

  private sideOf(ledge: Ledge, heading: Heading): Side {
    const sides = this.sides.get(ledge) ?? {};
    this.sides.set(ledge, sides);
    sides[heading] ??= { takeOffs: new Map(), windows: [] };
    return sides[heading];
  }
}
