import { type Box, type Point, samePoint, tilesIn } from '../../../../numbers.ts';
import { isWithin, reachable, tileAt } from '../../navigation/reach.ts';
import type { Waypoint } from '../../navigation/waypoints.ts';
import { contains } from '../../pieces/contact.ts';
import { pointsOf, typeOf } from '../../pieces/registry.ts';
import type { Prover } from '../../proof/prover.ts';
import { type Verification, verify } from '../../proof/verify.ts';
import type { Format3Level } from '../../stored/level.ts';
import { TILE } from '../../tiles.ts';
import { boundsOf } from '../draft.ts';
import { stands } from '../new-piece.ts';
import { isOpen, openTileAt, withTiles } from '../paint.ts';
import { boxOf } from '../things.ts';
import { accept, type Outcome, tryOut } from './outcome.ts';
import { type Changes, planChanges } from './plan-changes.ts';

const TRIES = 6;
/** A hazard this near to where the search stopped may be what stopped it. */
const NEAR_TILES = 5;

const keyOf = ({ x, y }: Point): string => `${x},${y}`;

/** The ground that something stands on must stay. */
function footingsOf({ start, goal, checkpoints, pieces }: Format3Level): Point[] {
  const standing = pieces
    .filter(({ kind }) => stands(kind))
    .flatMap((piece) => {
      const { x, width } = boxOf(piece);
      return tilesIn({ x: Math.floor(x), y: piece.y, width, height: 1 });
    });
  return [...standing, ...[start, goal, ...checkpoints].map(({ x, y }) => ({ x: Math.floor(x), y: y + 1 }))];
}

/** New ground is planks, which are in nobody's way, and `width` tiles wide where there is room. */
function withChanges(level: Format3Level, { dug, built }: Changes, width: number, box: Box): Format3Level {
  const open = withTiles(level, dug, (tile) => openTileAt(level.tiles, tile));
  const beside = built.flatMap(({ x, y }) => [1, -1].slice(0, width - 1).map((side) => ({ x: x + side, y })));
  const wider = beside.filter((tile) => contains(box, tile) && isOpen(level.tiles[tile.y]?.[tile.x]));
  return withTiles(open, [...built, ...wider], ({ x, y }) => (open.tiles[y][x] === TILE.pit ? TILE.rock : TILE.plank));
}

function tilesOf({ planner }: Prover, { ends, at }: Waypoint): Point[] {
  return [{ x: Math.floor(at.x), y: at.y - 1 }, ...ends.map(([id]) => tileAt(planner.graph, id))];
}

/** What comes of each plan in turn, where no plan may use a tile that the one before began or ended with. */
function* changed(
  level: Format3Level,
  prover: Prover,
  wish: { from: Point; to: Waypoint; opened: number },
  { box = boundsOf(level), width = 2 }: Limits,
): Generator<Format3Level> {
  const kept = new Set(footingsOf(level).map(keyOf));
  const mayChange = (tile: Point): boolean => contains(box, tile) && !kept.has(keyOf(tile));
  for (let left = TRIES; left > 0; left--) {
    const changes = planChanges(prover.planner.graph, { ...wish, to: tilesOf(prover, wish.to), mayChange });
    const tiles = changes ? [...changes.dug, ...changes.built] : [];
    if (!changes || tiles.length === 0) return;
    yield withChanges(level, changes, width, box);
    for (const tile of [tiles[0], tiles[tiles.length - 1]]) kept.add(keyOf(tile));
  }
}

function* withoutHazardsNear(level: Format3Level, at: Point, box: Box): Generator<Format3Level> {
  const distanceTo = ({ x, y }: Point): number => Math.abs(x - at.x) + Math.abs(y - at.y - 1);
  const near = level.pieces
    .filter((piece) => pointsOf(piece.kind) > 0 && !typeOf(piece.kind).isGround && contains(box, boxOf(piece)))
    .filter((piece) => distanceTo(piece) <= 3 * NEAR_TILES)
    .sort((a, b) => distanceTo(a) - distanceTo(b));
  for (let count = 1; count <= Math.min(near.length, TRIES); count++)
    yield { ...level, pieces: level.pieces.filter((piece) => !near.slice(0, count).includes(piece)) };
}

interface Limits {
  /** Nothing outside it changes. */
  readonly box?: Box;
  /** Of a new foothold. */
  readonly width?: number;
}

/** A level with its route as its solution, and what the check that found the route said of it. */
interface Mended {
  readonly level: Format3Level;
  readonly found: Verification;
}

/** The level with a route. It mends one place after another, up to `mends` of them. */
export function withRoute(
  level: Format3Level,
  found: Verification,
  limits: Limits = {},
  mends = { left: 2 * TRIES },
): Mended | undefined {
  const { prover, noRoute, solution = '' } = found;
  if (!noRoute) return { level: { ...level, solution }, found };
  const { errands, goal, planner } = prover;
  const reached = reachable(planner.graph, errands);
  const opened = errands.reduce((locks, errand) => (isWithin(reached, errand) ? locks | errand.opens : locks), 0);
  const wanted = [...errands, goal].filter((waypoint) => !isWithin(reached, waypoint));
  const plans = isWithin(reached, goal)
    ? [withoutHazardsNear(level, noRoute.at, limits.box ?? boundsOf(level))]
    : wanted.map((to) => changed(level, prover, { from: level.start, to, opened }, limits));
  for (const candidates of plans) {
    for (const candidate of candidates) {
      if (mends.left-- <= 0) return undefined;
      const trial = tryOut(candidate);
      const isFurther = !trial.noRoute || !samePoint(trial.noRoute.at, noRoute.at);
      const mended = isFurther ? withRoute(candidate, trial, limits, mends) : undefined;
      if (mended) return mended;
    }
  }
  return undefined;
}

/** The level with a way out of its first trap. */
export function withoutTrap(
  level: Format3Level,
  { prover, traps }: Verification,
  limits: Limits = {},
): Mended | undefined {
  const wishes = [{ to: prover.goal, opened: ~0 }, ...prover.errands.map((to) => ({ to, opened: 0 }))];
  for (const wish of wishes) {
    for (const candidate of changed(level, prover, { ...wish, from: traps[0] }, limits)) {
      const found = tryOut(candidate);
      if (!found.noRoute && found.traps.length < traps.length) return withRoute(candidate, found);
    }
  }
  return undefined;
}

/** The smallest change found that gives a route, or if there is one, that opens a trap. */
export function fixLevel(level: Format3Level): Outcome {
  const hasty = tryOut(level);
  const found = hasty.noRoute?.verdict === 'out-of-budget' ? verify(level) : hasty;
  if (!found.noRoute && found.traps.length === 0)
    return { refusal: 'There is nothing to fix: it can be won, and has no trap.' };
  const mended = found.noRoute
    ? withRoute(level, found)
    : withoutTrap({ ...level, solution: found.solution ?? '' }, found);
  if (mended) return accept(mended.level);
  return {
    refusal: found.noRoute
      ? `No small change gives a route: ${found.noRoute.cause}.`
      : 'No small change opens that trap.',
  };
}
