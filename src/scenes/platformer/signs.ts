import { isFloating, LevelIndex } from '../../core/games/platformer/simulation/level-index.ts';
import { type Area, type PlatformerLevel, piecesOf } from '../../core/games/platformer/stored/level.ts';
import { TILE } from '../../core/games/platformer/tiles.ts';
import { clamp, type Point } from '../../core/numbers.ts';

/** In radians. A board on a post tilts less than an arrow on a disc. */
const STEEPEST = { outdoors: 0.45, indoors: 0.95 };

/** An arrow that shows the way on. `x` and `y` are its middle, and an `angle` of 0 points right. */
export interface Sign extends Point {
  readonly angle: number;
  /** The picture of what is found that way, if it is a second route. */
  readonly reward?: string;
  /** The row that its post stands on. */
  readonly ground: number;
  readonly isIndoors: boolean;
}

/** The ground at the end of an area by which it is left, or with `-1` entered. */
function endOf({ box, floor, heading = 1 }: Area, way: 1 | -1): Point {
  return heading * way > 0
    ? { x: box.x + box.width - 0.65, y: floor[box.width - 1] }
    : { x: box.x + 0.65, y: floor[0] };
}

/** The key, if it is on the second route that begins with this area. */
function rewardOn(first: Area, { arcs, areas }: PlatformerLevel): string {
  const route = new Set([first]);
  for (const { id } of route)
    for (const { from, to } of arcs) if (from === id && areas[to].role === 'branch') route.add(areas[to]);
  return [...route].flatMap(piecesOf).some(({ kind }) => kind === 'key') ? 'pieces/key' : 'coin';
}

function signsIn(area: Area, level: PlatformerLevel): Sign[] {
  const { arcs, areas, tiles } = level;
  const { heading = 1 } = area;
  const onward = arcs.filter(({ from }) => from === area.id);
  const ways = onward.map(({ to }) => areas[to]).sort((a, b) => a.floor[0] - b.floor[0]);
  const forks = area.role !== 'branch' && ways.some(({ role }) => role === 'branch');
  const turns = ways.some((way) => (way.heading ?? 1) !== heading);
  if (isFloating(area) || !(forks || turns || onward.some(({ twoWay }) => !twoWay))) return [];

  const { x, y } = endOf(area, 1);
  const isIndoors = level.format > 1 && tiles[y - 1]?.[Math.floor(x)] !== TILE.air;
  return ways.map((way, index) => {
    const entry = endOf(way, -1);
    // Every way on starts beyond the area's end, even one that then doubles back.
    const steepest = isIndoors ? STEEPEST.indoors : STEEPEST.outdoors;
    const slope = clamp(Math.atan2(entry.y - y, Math.max(1, Math.abs(entry.x - x))), -steepest, steepest);
    return {
      x,
      y: y - 1.85 + 0.9 * index - (isIndoors ? 0.45 * (ways.length - 1) - 0.35 : 0),
      angle: heading > 0 ? slope : Math.PI - slope,
      reward: forks && way.role === 'branch' ? rewardOn(way, level) : undefined,
      ground: y,
      isIndoors,
    };
  });
}

/** The foot of the lamp in each area that the hero can be brought back to. */
export function lampsOf(level: PlatformerLevel): Point[] {
  const index = new LevelIndex(level);
  const homes = level.areas.filter(({ id }) => index.isCheckpoint[id]).map(({ id }) => index.homeOf(id));
  return homes.map(({ x, y }) => ({ x: x - 0.2, y }));
}

/** Where the way forks, turns or drops, a sign points along each arc. */
export function signsOf(level: PlatformerLevel): Sign[] {
  return level.areas.flatMap((area) => signsIn(area, level));
}
