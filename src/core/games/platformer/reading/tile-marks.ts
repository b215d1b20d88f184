import { InputError } from '../../../errors.ts';
import { clamp, type Point } from '../../../numbers.ts';
import type { Ground } from '../ground.ts';
import { abilityOfSign } from '../pieces/pickup.ts';
import { SPRING_WIDTH } from '../pieces/spring.ts';
import type { DrawnLevel, Mark } from './drawn-level.ts';
import type { Meaning } from './legend.ts';

// A character or a tile says where a piece is and no more. The rest is taken from the ground around it.

export interface MarkedTile extends Point {
  readonly name: string;
  readonly meaning: Meaning;
}

/** The most tiles that make one piece, along a row or down a column. */
const ACROSS: Partial<Record<Meaning, number>> = {
  moving: 100,
  falling: 100,
  blocks: 100,
  conveyor: 100,
  spring: SPRING_WIDTH,
};
const DOWN: Partial<Record<Meaning, number>> = { wall: 50, cracked: 50, door: 3, start: 3, checkpoint: 3 };

const MOST_TILES = 10_000;
const BELT_SPEED = 3;
const ARENA_TILES = 16;
/** A ledge that a spring or a lift serves is so near to its side, and higher than a jump. */
const LEDGE = { aside: 5, lowest: 4, highest: 13 };
const SPARE_THROW = 3;
/** A moving platform stops this far from the ground that it leads to. */
const LAST_GAP = 2;
const LONGEST_TRACK = 20;

/** The rows up to the lowest ledge that can be seen from over a mark. */
function riseAbove(ground: Ground, { x, y, width }: Mark): number | undefined {
  for (let rise = 1; rise <= LEDGE.highest && !ground.isSolid(x, y - rise - 1); rise++) {
    const sees = (from: number, way: number): boolean => {
      for (let at = from; Math.abs(at - from) <= LEDGE.aside && !ground.isSolid(at, y - rise - 1); at += way)
        if (ground.isTop(at, y - rise)) return true;
      return false;
    };
    if (rise >= LEDGE.lowest && (sees(x - 1, -1) || sees(x + width, 1))) return rise;
  }
  return undefined;
}

/** It crosses the gap to its right, or else rises to a ledge. */
function trackOf(ground: Ground, mark: Mark, platforms: readonly MarkedTile[]): { dx: number; dy: number } {
  const { x, y, width } = mark;
  const isNear = (row = Infinity): boolean => row > y - LEDGE.lowest && row <= y + 2 * LEDGE.lowest;
  const isShore = (at: number): boolean =>
    [y - LEDGE.lowest, y - 1].some((from) => isNear(ground.rowUnder({ x: at, y: from }))) ||
    platforms.some((tile) => tile.x === at && isNear(tile.y));
  let end = x + width;
  while (end < Math.min(ground.width, x + width + LONGEST_TRACK) && !ground.isSolid(end, y) && !isShore(end)) end++;
  const dx = Math.max(0, end - x - width - LAST_GAP);
  const rise = dx > 1 && isShore(end) ? undefined : riseAbove(ground, mark);
  return rise ? { dx: 0, dy: -rise } : { dx, dy: 0 };
}

/** The guardian is drawn at the end of its arena that is nearer to the goal. */
function arenaOf(ground: Ground, mark: Mark, goal: Point | undefined): Mark {
  const [left, right] = ground.stretchAt({ x: mark.x, y: mark.y + 1 });
  const heading = goal && goal.x < mark.x ? -1 : 1;
  const width = Math.min(ARENA_TILES, right - left);
  const x = clamp(heading === 1 ? mark.x + 2 - width : mark.x - 1, left, right - width);
  return { ...mark, x, width, properties: { heading } };
}

function completed(drawn: DrawnLevel, mark: Mark, names: string, all: readonly MarkedTile[]): Mark {
  const { ground } = drawn;
  const { meaning, x, y } = mark;
  if (meaning === 'blocks') return /^[01]+$/.test(names) ? { ...mark, properties: { colours: names } } : mark;
  if (meaning === 'pickup') return { ...mark, properties: { ability: abilityOfSign(names) } };
  if (meaning === 'guardian')
    return arenaOf(
      ground,
      mark,
      all.find((tile) => tile.meaning === 'goal'),
    );
  if (meaning === 'wall') {
    const side = ground.isSolid(x + 1, y) ? 1 : -1;
    return { ...mark, x: x + side, properties: { side } };
  }
  if (meaning !== 'conveyor' && meaning !== 'spring' && meaning !== 'moving') return mark;
  drawn.assume('How far or how fast these go is not drawn, and is guessed', mark.name, mark);
  if (meaning === 'conveyor')
    return { ...mark, y: y + 1, properties: { speed: names[0] === '<' ? -BELT_SPEED : BELT_SPEED } };
  if (meaning === 'moving')
    return {
      ...mark,
      properties: trackOf(
        ground,
        mark,
        all.filter((tile) => (ACROSS[tile.meaning] ?? 0) > SPRING_WIDTH),
      ),
    };
  return { ...mark, properties: { height: (riseAbove(ground, { ...mark, y: y + 1 }) ?? LEDGE.lowest) + SPARE_THROW } };
}

/** Joins neighbouring tiles into platforms, doors and the like, and marks them. */
export function markTiles(drawn: DrawnLevel, tiles: readonly MarkedTile[]): void {
  if (tiles.length > MOST_TILES)
    throw new InputError(`the level has more than ${MOST_TILES} tiles of coins and pieces`);
  const others = new Set(tiles.filter(({ meaning }) => meaning !== 'conveyor').map(({ x, y }) => `${x} ${y}`));
  const keyOf = (x: number, y: number, meaning: Meaning): string => `${x} ${y} ${meaning}`;
  // Belts come last, as in a generated level, so that what stands on one is drawn over it.
  const isBelt = ({ meaning }: MarkedTile): number => Number(meaning === 'conveyor');
  const inOrder = tiles.toSorted((a, b) => isBelt(a) - isBelt(b) || a.y - b.y || a.x - b.x);
  const left = new Map(inOrder.map((tile) => [keyOf(tile.x, tile.y, tile.meaning), tile]));
  for (const first of left.values()) {
    const { x, y, meaning } = first;
    const [dx, dy] = ACROSS[meaning] ? [1, 0] : [0, 1];
    const run: string[] = [];
    while (run.length < (ACROSS[meaning] ?? DOWN[meaning] ?? 1)) {
      const key = keyOf(x + dx * run.length, y + dy * run.length, meaning);
      // An enemy that stands on a belt hides one of its arrows.
      const isHidden = meaning === 'conveyor' && others.has(`${x + run.length} ${y}`);
      const next = left.get(isHidden ? keyOf(x + run.length + 1, y, meaning) : key);
      if (!next || (meaning === 'conveyor' && next.name !== first.name)) break;
      left.delete(key);
      run.push(next.name);
    }
    const size = { width: dx ? run.length : 1, height: dy ? run.length : 1 };
    drawn.mark(completed(drawn, { ...first, ...size, properties: {} }, run.join(''), tiles));
  }
}
