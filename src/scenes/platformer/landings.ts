import { typeOf } from '../../core/games/platformer/pieces/registry.ts';
import { alongRoute, trailOf } from '../../core/games/platformer/simulation/trail.ts';
import type { Format3Level } from '../../core/games/platformer/stored/level.ts';
import { TILE } from '../../core/games/platformer/tiles.ts';
import type { HeroView } from '../../core/games/platformer/view.ts';
import { clamp, lerp, type Point } from '../../core/numbers.ts';

/** A take-off draws the camera to its landing fully from the first distance, and not at all from the second. */
const [NEAR_TILES, FAR_TILES] = [3.5, 8];
/** The way on is looked along for this many ticks after a landing, and this many tiles up or down. */
const LATER = { ticks: 70, tiles: 8 };
/** A way on that rises this far is wholly a climb. */
const CLIMB_TILES = 3;
/** Ground below counts fully up to the first distance across, and not at all from the second. */
const DROP = { near: 7, far: 12, deepest: 11 };

/** A place of the hero's middle is half a tile above its ground. */
const MIDDLE = 0.5;
/** The least change of speed that counts as a push upwards, in tiles a tick. */
const PUSH = 0.01;
/** Rock that is this far above the hero's row too is a wall, and not a step. */
const JUMP_ROWS = 3;

/** What to show. The places are in order, from the least to the most pressing. */
interface Sights {
  /** From 0 to 1, how steeply the way on goes up. What lies below matters the less for it. */
  readonly climb: number;
  /** The lowest ground ahead. */
  readonly drop: Point;
  /** The proven route's way on, and the landings of its leaps that start nearby. */
  readonly later: readonly Point[];
  readonly next: readonly Point[];
}

interface Leap {
  readonly from: Point;
  readonly to: Point;
  /** A foothold some way after the landing. */
  readonly after: Point;
}

const fading = (distance: number, near: number, far: number): number => clamp((far - distance) / (far - near), 0, 1);

const towards = (from: Point, to: Point, pull: number): Point => ({
  x: lerp(from.x, to.x, pull),
  y: lerp(from.y, to.y, pull),
});

/** Gravity bends a trail only downwards, so any other point of it is ground, a spring, a stomp or a wall. */
function isFoothold(trail: readonly Point[], tick: number): boolean {
  const { y } = trail[tick];
  const [before, after] = [y - (trail[tick - 1]?.y ?? y), (trail[tick + 1]?.y ?? y) - y];
  return (before >= 0 && after <= 0) || after < before - PUSH;
}

/** A dash and a second jump bend a trail too, so with abilities the rules say where its footholds are. */
export function leapsOf(level: Format3Level): Leap[] {
  const trail = trailOf(level);
  const told = level.abilities?.length
    ? alongRoute(level, ({ hero, sinceFoothold }) => hero.grounded || sinceFoothold === 0)
    : undefined;
  const footholds = [...trail.keys()].filter((tick) => told?.[tick] ?? isFoothold(trail, tick));
  return footholds.flatMap((tick, at) => {
    const landing = footholds[at + 1];
    if (landing === undefined || landing === tick + 1) return [];
    const after =
      footholds.slice(at + 1, at + 1 + LATER.ticks).findLast((later) => later <= landing + LATER.ticks) ?? landing;
    return { from: trail[tick], to: trail[landing], after: trail[after] };
  });
}

/** A platform counts as ground all along the foot of its track. */
function groundRowsOf({ tiles, pieces }: Format3Level): number[][] {
  const rows = tiles.map((row, y) =>
    [...row].map((tile) => (tile === TILE.air || tile === TILE.backdrop ? Infinity : y)),
  );
  for (const piece of pieces) {
    if (!('width' in piece && typeOf(piece.kind).isGround)) continue;
    const { dx, dy } = 'dx' in piece ? piece : { dx: 0, dy: 0 };
    const y = piece.y + Math.max(0, dy);
    rows[y]?.fill(y, piece.x, piece.x + piece.width + dx);
  }
  for (let y = rows.length - 2; y >= 0; y--) rows[y] = rows[y].map((row, x) => Math.min(row, rows[y + 1][x]));
  return rows;
}

/** The places that a player may want to land on, from anywhere in a level. */
export class Landings {
  private readonly leaps: readonly Leap[];
  /** For each tile, the first row at or below it that is not open. */
  private readonly groundRows: readonly number[][];

  constructor(private readonly level: Format3Level) {
    this.leaps = leapsOf(level);
    this.groundRows = groundRowsOf(level);
  }

  /** Each place is drawn in towards `ground` as it matters less, so that none comes or goes with a jolt. */
  around(ground: Point, hero: HeroView): Sights {
    const near = this.leaps
      .filter(({ from }) => Math.abs(from.x - hero.x) < FAR_TILES && Math.abs(from.y - hero.y) < 2 * FAR_TILES)
      .map(({ from, to, after }) => {
        const down = from.y - clamp(from.y, hero.y, ground.y);
        return { to, after, distance: Math.hypot(from.x - hero.x, 1.5 * down) };
      })
      .filter(({ distance }) => distance < FAR_TILES)
      .sort((a, b) => b.distance - a.distance);
    const pulled = (place: Point, distance: number): Point =>
      towards(ground, place, fading(distance, NEAR_TILES, FAR_TILES));
    const withinSight = ({ x, y }: Point): Point => ({
      x,
      y: clamp(y, ground.y - LATER.tiles, ground.y + LATER.tiles),
    });
    const later = near.map(({ after, distance }) => pulled(withinSight(after), distance));
    const climb = clamp((ground.y - Math.min(...later.map(({ y }) => y))) / CLIMB_TILES, 0, 1);
    return {
      climb,
      drop: towards(ground, this.dropFrom(ground, hero.facing), 1 - climb),
      later,
      next: near.map(({ to, distance }) => pulled(to, distance)),
    };
  }

  /** The lowest ground to one side, as far as a wall. */
  private dropFrom(ground: Point, side: 1 | -1): Point {
    const top = Math.max(0, Math.floor(ground.y));
    let deepest = 0;
    for (let x = Math.floor(ground.x); Math.abs(x - ground.x) < DROP.far; x += side) {
      if (this.level.tiles[top - JUMP_ROWS]?.[x] === TILE.rock && this.groundRows[top]?.[x] === top) break;
      const depth = (this.groundRows[top]?.[x] ?? Infinity) - MIDDLE - ground.y;
      if (depth > DROP.deepest) continue;
      deepest = Math.max(deepest, depth * fading(Math.abs(x + 0.5 - ground.x), DROP.near, DROP.far));
    }
    return { x: ground.x, y: ground.y + deepest };
  }
}
