import { type Box, clamp, type Point } from '../../../../numbers.ts';
import { Random } from '../../../../random.ts';
import { Ground } from '../../ground.ts';
import { measureJump } from '../../navigation/envelope.ts';
import { physicsOf } from '../../physics/heroes.ts';
import type { Format3Level } from '../../stored/level.ts';
import { TILE } from '../../tiles.ts';
import { isOpen } from '../paint.ts';
import { withoutTrap, withRoute } from './fix.ts';
import { accept, type Outcome, tryOut } from './outcome.ts';
import { withStretch } from './stretch.ts';

const TRIES = 4;
const NARROWEST = 4;
/** The ground to be joined may end this far outside the selection, or inside it. */
const SIDE_TILES = 5;
const DEEPEST_ROCK = 4;
/** The most rows that a stretch climbs or sinks for each column. */
const STEEPEST = 0.55;

/** The last tile to stand in, on each ledge that ends at the selection's left side, or with `way` −1 at its right. */
function ledgeEnds(level: Format3Level, box: Box, way: 1 | -1): Point[] {
  const ground = new Ground(level.tiles);
  const edge = way === 1 ? box.x : box.x + box.width - 1;
  // Indoors, the roof is no ledge.
  const isIndoors = level.tiles[level.start.y][level.start.x] === TILE.backdrop;
  const ends: Point[] = [];
  for (let offset = Math.min(SIDE_TILES, (box.width >> 1) - 1); offset >= -SIDE_TILES; offset--) {
    const x = edge + way * offset;
    for (const row of ground.topsOf(x)) {
      const ahead = Array.from({ length: Math.max(0, -offset) + 2 }, (_, at) => x + way * (at + 1));
      const isEnd = ahead.every((column) => isOpen(level.tiles[row - 1][column])) && !ground.carries(x + way, row);
      const isHidden = ends.some(({ y }) => Math.abs(y + 1 - row) <= 3);
      const isInside = row >= box.y - 3 && row < box.y + box.height + 3;
      if (isEnd && isInside && !isHidden && (!isIndoors || level.tiles[row - 1][x] === TILE.backdrop))
        ends.push({ x, y: row - 1 });
    }
  }
  return ends;
}

/** Each ledge is joined to the one most nearly level with it, and no two ways cross. From the top down. */
function pairsOf(lefts: readonly Point[], rights: readonly Point[]): (readonly [Point, Point])[] {
  const pairs: (readonly [Point, Point])[] = [];
  const all = lefts.flatMap((left) => rights.map((right) => [left, right] as const));
  for (const [left, right] of all.sort(([a, b], [c, d]) => Math.abs(a.y - b.y) - Math.abs(c.y - d.y))) {
    const isApart = pairs.every(([a, b]) => (a.y - left.y) * (b.y - right.y) > 0);
    if (isApart && Math.abs(left.y - right.y) <= STEEPEST * (right.x - left.x)) pairs.push([left, right]);
  }
  return pairs.sort(([a], [b]) => a.y - b.y);
}

/** A door whose key went with the stretch gets it back, over the new ground. */
function withKey(level: Format3Level, box: Box): Format3Level {
  const has = (kind: string): boolean => level.pieces.some((piece) => piece.kind === kind);
  if (!has('door') || has('key')) return level;
  const { noRoute } = tryOut(level);
  const inside =
    noRoute?.reached.filter(({ x, y }) => x >= box.x && x < box.x + box.width && y > box.y && y < box.y + box.height) ??
    [];
  const tile = inside[inside.length >> 1];
  return tile ? { ...level, pieces: [...level.pieces, { kind: 'key', ...tile }] } : level;
}

/** Builds ground and hazards that join the two sides of a selection. Another seed gives another. */
export function fillIn(
  level: Format3Level,
  box: Box,
  { difficulty, seed }: { difficulty: number; seed: string | number },
): Outcome {
  if (box.width < NARROWEST) return { refusal: `Select a stretch that is at least ${NARROWEST} tiles wide.` };
  const pairs = pairsOf(ledgeEnds(level, box, 1), ledgeEnds(level, box, -1));
  const envelope = measureJump(physicsOf(level));
  let trapsBefore: number | undefined;
  const hasNewTrap = ({ length }: readonly Point[]): boolean => {
    if (length > 0) trapsBefore ??= tryOut(level).traps.length;
    return length > (trapsBefore ?? 0);
  };
  const limits = { box, width: 3 };
  let fallback: Format3Level | undefined;

  for (let attempt = 0; attempt < (pairs.length > 0 ? TRIES : 1); attempt++) {
    const random = new Random(`${seed}/fill/${attempt}`);
    const built = pairs.reduce((partial, [left, right], at) => {
      const below = Math.min(...(pairs[at + 1] ?? []).map(({ y }) => y)) - Math.max(left.y, right.y);
      const depth = clamp(below - envelope.headroom - 3, 1, DEEPEST_ROCK);
      return withStretch(partial, left, right, {
        difficulty,
        envelope,
        box,
        depth,
        isFloored: attempt >= TRIES / 2,
        random,
      });
    }, level);
    const keyed = withKey(built, box);
    let filled = withRoute(keyed, tryOut(keyed), limits, { left: 4 });
    for (let left = 3; filled && hasNewTrap(filled.found.traps); left--) {
      fallback ??= filled.level;
      filled = left > 0 ? withoutTrap(filled.level, filled.found, limits) : undefined;
    }
    if (filled && filled.level.tiles !== level.tiles) return accept(filled.level);
    // A level that is unfinished elsewhere still gets its stretch, if that can be crossed.
    if (!fallback && pairs.length === 1 && !tryOut({ ...built, start: pairs[0][0], goal: pairs[0][1] }).noRoute)
      fallback = { ...built, solution: '' };
  }
  if (fallback) return accept(fallback);
  const refusal =
    pairs.length > 0
      ? 'No way across was found there. Try a taller selection.'
      : 'Select an empty stretch that has ground on its left and on its right.';
  return { refusal };
}
