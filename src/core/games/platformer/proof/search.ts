import FlatQueue from 'flatqueue';
import type { Point } from '../../../numbers.ts';
import { TICKS_PER_SECOND } from '../../round.ts';
import { BEAT_TICKS } from '../abilities/ability.ts';
import { JUMP, mirrored } from '../buttons.ts';
import { DEEPEST_JUMP } from '../navigation/graph.ts';
import { feetOf, type Route } from '../navigation/route.ts';
import type { Waypoint } from '../navigation/waypoints.ts';
import { contains, grown } from '../pieces/contact.ts';
import type { Simulation } from '../simulation/simulation.ts';
import type { Harm } from '../view.ts';
import { inputsOf, movesFrom, playMove } from './moves.ts';

/** Distance left counts this many times the ticks spent, so that the search presses on and backs up only locally. */
const GREED = 2.5;
const PATIENCE = 600;
const PROGRESS_TILES = 2;
/** In ticks. It keeps the route from hopping where running will do. */
const JUMP_COST = 8;
/** A move that could end otherwise in the hero's own game counts as this far back, and so is a last resort. */
const DOUBT_TILES = 6;
/** Waiting is cheap. Near a platform it pays at first, or a wait for a ferry would try every way to pace about. */
const WAIT_COSTS = { plain: 1, forPlatform: -0.01 };
const PLATFORM = { tiles: 4, waitBeats: 100 };
/** This near a waypoint the usual jumps are tried at once, so that a coin is taken in stride. */
const CLOSE_TILES = 6;
const SETTLED_TILES = 1.5;

/** Work is bounded by ticks simulated and never by time, so that every machine makes the same level. */
export interface Budget {
  ticks: number;
  /** Leaves out every move that could end otherwise in the hero's own game. */
  allowsNoDoubt?: boolean;
}

export interface SearchOptions {
  /** Whether the search may go on from the end of a move. By default it may, unless the landing was out of sight. */
  allows?(after: Simulation, before: Simulation, move: string, beats: number): boolean;
  /** It gives up after this many states in a row that bring it no nearer. */
  readonly patience?: number;
  /** With this, it tries both ways from every place, but comes to one place only so often, and therefore spreads. */
  readonly visitsPerPlace?: number;
  /** It goes on from nowhere that is this much further from the end than the nearest place so far. */
  readonly windowTiles?: number;
}

export interface SearchResult {
  /** What was searched for, if it was found. */
  readonly inputs?: string;
  /** Nothing was left to try. Otherwise a failed search ran out of patience or of budget. */
  readonly isExhausted: boolean;
  /** The hero's feet where they came nearest, what they were making for, and what hurt them most often from there. */
  readonly nearest: Point;
  readonly waypoint?: Waypoint;
  readonly cause?: Harm;
  /** The hero's feet at every state. */
  readonly reached: readonly Point[];
}

interface State {
  readonly simulation: Simulation;
  readonly cost: number;
  /** The ticks still to go. */
  readonly estimate: number;
  readonly before?: State;
  readonly move: string;
  readonly beats: number;
  /** The beats of waiting that led up to it. */
  readonly waited: number;
  /** The tiers of moves that have been tried from here. The others wait until those have led nowhere. */
  tier: number;
}

function costOf(move: string, beats: number, { simulation: { hero, level }, waited }: State): number {
  if (beats > 1) return beats * BEAT_TICKS + JUMP_COST;
  if (move !== '.') return BEAT_TICKS;
  const isNear = level.grounds.some(({ bounds }) => contains(grown(bounds, PLATFORM.tiles), hero));
  return isNear && waited < PLATFORM.waitBeats ? WAIT_COSTS.forPlatform : WAIT_COSTS.plain;
}

function isInSight(after: Simulation, before: Simulation): boolean {
  return feetOf(after).y - feetOf(before).y <= DEEPEST_JUMP;
}

/** Only as exact as matters. */
function placeOf({ hero, coins, zone, abilities }: Simulation): string {
  return `${coins} ${zone} ${abilities.length + 8 * hero.spent} ${Math.round(hero.x * 2)} ${Math.round(hero.y)}`;
}

/** A weighted A* from foothold to foothold, on the real physics. */
class Search {
  private readonly open = new FlatQueue<State>();
  private readonly cheapest = new Map<string, number>();
  private readonly visits = new Map<string, number>();
  private readonly reached: Point[] = [];
  private readonly ticksPerTile: number;
  private readonly greed: number;
  private nearest: State;

  constructor(
    private readonly start: Simulation,
    private readonly route: Route,
    private readonly budget: Budget,
    private readonly options: SearchOptions,
  ) {
    this.ticksPerTile = TICKS_PER_SECOND / start.level.physics.runSpeed;
    const { spec, runSpeed, jumpSpeed, gravity } = start.level.physics;
    // A jump that cannot be cut takes as long up one step as over a gap, and must still count as progress.
    this.greed = spec ? Math.max(GREED, (2 * runSpeed * jumpSpeed) / gravity) : GREED;
    this.nearest = {
      simulation: start,
      cost: 0,
      estimate: this.ticksLeft(start),
      move: '',
      beats: 0,
      waited: 0,
      tier: 0,
    };
    this.open.push(this.nearest, 0);
  }

  run(): SearchResult {
    const { open, budget, route } = this;
    const { patience = PATIENCE, allows = isInSight, windowTiles = Infinity } = this.options;
    let milestone = Infinity;
    for (let left = patience; left > 0 && budget.ticks > 0 && open.length > 0; left--) {
      const before = open.pop() as State;
      if (before.before && !route.next(before.simulation)) return this.found(before);
      if (before.estimate < this.nearest.estimate) this.nearest = before;
      if (before.estimate > this.nearest.estimate + windowTiles * this.ticksPerTile) continue;
      if (before.estimate < milestone - PROGRESS_TILES * this.ticksPerTile)
        [milestone, left] = [before.estimate, patience];
      for (const move of this.movesToTry(before)) {
        // The clock starts with the first key, so a solution cannot begin by waiting.
        if (move === '.' && before.simulation.tick === 0) continue;
        const simulation = before.simulation.clone();
        const beats = playMove(simulation, move);
        budget.ticks -= simulation.tick - before.simulation.tick;
        if (beats === 0 || !allows(simulation, before.simulation, move, beats)) continue;
        const isFinished = !route.next(simulation);
        // No Arcade game has these abilities as they are here, so with them there is nothing to agree with.
        const isDoubtful =
          simulation.hero.doubts > before.simulation.hero.doubts && !simulation.level.layout.abilities?.length;
        if (isDoubtful && budget.allowsNoDoubt) continue;
        const cost =
          before.cost + costOf(move, beats, before) + (isDoubtful ? DOUBT_TILES * this.greed * this.ticksPerTile : 0);
        if (!isFinished && (simulation.won || !this.isWorthKeeping(simulation, cost))) continue;

        const state = {
          simulation,
          cost,
          estimate: this.ticksLeft(simulation),
          before,
          move,
          beats,
          waited: move === '.' ? before.waited + 1 : 0,
          tier: 0,
        };
        if (isFinished && !isDoubtful) return this.found(state);
        this.reached.push(simulation.hero);
        open.push(state, cost + this.greed * state.estimate);
      }
    }
    const { simulation } = this.nearest;
    const isExhausted = open.length === 0;
    return {
      isExhausted,
      nearest: simulation.hero,
      waypoint: route.next(simulation),
      cause: this.harmFrom(simulation),
      reached: this.reached,
    };
  }

  private found(last: State): SearchResult {
    return { inputs: this.inputsTo(last), isExhausted: false, nearest: last.simulation.hero, reached: this.reached };
  }

  private ticksLeft(simulation: Simulation): number {
    return this.ticksPerTile * this.route.distanceLeft(simulation) + this.route.waitTicks(simulation);
  }

  /** One tier at a time, as most of a level is plain running and most of a fight is waiting. */
  private movesToTry(state: State): readonly string[] {
    const { simulation, waited, tier } = state;
    const { route } = this;
    const tiers = movesFrom(simulation, route.headingOf(simulation));
    if (this.options.visitsPerPlace) return [...new Set([...tiers.flat(), ...tiers.flat().map(mirrored)])];
    const isWaiting = route.waitTicks(simulation) > 0;
    const distance = route.distanceToNext(simulation);
    const isAiming = distance < CLOSE_TILES && !route.next(simulation)?.isWide;
    state.tier += tier === 0 && !isWaiting && (waited > 0 || isAiming) ? 2 : 1;
    // The next tier comes before any wait, or the route would wait where it need not.
    if (state.tier < tiers.length)
      this.open.push(state, state.cost + this.greed * state.estimate + 2 * WAIT_COSTS.forPlatform);
    return tier === 0 && isWaiting && distance < SETTLED_TILES ? ['.'] : tiers.slice(tier, state.tier).flat();
  }

  /** States that are this alike count as one, unless the later came much cheaper. Hazards follow the tick, so it stands for all of them. */
  private isWorthKeeping(simulation: Simulation, cost: number): boolean {
    const { hero, tick } = simulation;
    const { visitsPerPlace } = this.options;
    const place = placeOf(simulation);
    // Where nothing moves the tick is of no account. Our own hero's released solutions depend on it even so.
    const isStill = hero.physics.spec && simulation.level.pieces.length === 0;
    const moment = isStill ? `${Math.round(hero.x * 16)} ${Math.round(hero.vx)}` : tick;
    const key = `${place} ${moment} ${Math.sign(hero.vx)} ${hero.buttons & JUMP}`;
    if (cost >= (this.cheapest.get(key) ?? Infinity) - 1) return false;
    this.cheapest.set(key, cost);
    if (!visitsPerPlace) return true;
    const visited = `${place} ${this.route.next(simulation)?.name} ${Math.sign(hero.vx)} ${hero.buttons & JUMP}`;
    const visits = (this.visits.get(visited) ?? 0) + 1;
    this.visits.set(visited, visits);
    return visits <= visitsPerPlace;
  }

  private inputsTo(last: State): string {
    const moves: string[] = [];
    for (let at = last; at.before; at = at.before) moves.push(inputsOf(at.move, at.beats));
    return moves
      .reverse()
      .join('')
      .slice(0, last.simulation.tick - this.start.tick);
  }

  /** The harm in which most of the moves onward end, if many do. */
  private harmFrom(from: Simulation): Harm | undefined {
    const moves = movesFrom(from, this.route.headingOf(from)).flat();
    const harms = moves.flatMap((move) => {
      const simulation = from.clone();
      return playMove(simulation, move) === 0 ? (simulation.harm ?? 'fall') : [];
    });
    const countOf = (harm: Harm): number => harms.filter((each) => each === harm).length;
    return harms.length > moves.length / 4 ? harms.toSorted((a, b) => countOf(b) - countOf(a))[0] : undefined;
  }
}

/** Looks for inputs that follow a route to its end, unhurt. */
export function findInputs(start: Simulation, route: Route, budget: Budget, options: SearchOptions = {}): SearchResult {
  return new Search(start, route, budget, options).run();
}
