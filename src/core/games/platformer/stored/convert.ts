import type { Point } from '../../../numbers.ts';
import { floats } from '../areas/danger.ts';
import type { Checkpoint, PlayableLevel, Signpost } from '../level.ts';
import { type LevelPiece, typeOf } from '../pieces/registry.ts';
import { type AnyPlatformerLevel, type Area, type Format3Level, type PlatformerLevel, piecesOf } from './level.ts';

const headingOf = ({ heading }: Area): Pick<Area, 'heading'> => (heading === -1 ? { heading } : {});

/** Where the hero comes back to in an area: near the end that they come in by, with room to react. */
export function homeOf(area: Area, start: Point): Checkpoint {
  const { id, role, box, floor, heading } = area;
  const entry =
    heading === -1 ? { x: box.x + box.width - 1.5, y: floor[box.width - 1] - 1 } : { x: box.x + 0.5, y: floor[0] - 1 };
  return { ...(role === 'start' ? start : entry), ...headingOf(area), zone: id };
}

function placedPiecesOf(area: Area): LevelPiece[] {
  const { id, box, floor } = area;
  return piecesOf(area).map((piece) => ({
    ...piece,
    ...(!('x' in piece) && { x: box.x, y: typeOf(piece.kind).isGround ? box.y : floor[0], width: box.width }),
    ...headingOf(area),
    zone: id,
  })) as LevelPiece[];
}

/** What is played of a level that has areas. Each becomes a zone, and each safe one has a checkpoint. */
export function playableOf<
  Level extends Pick<PlatformerLevel, 'format' | 'areas' | 'tiles' | 'coins' | 'start' | 'goal' | 'rules'>,
>(level: Level): Level & PlayableLevel {
  const { format, areas, start } = level;
  const safe = areas.filter(({ hazards }) => hazards.every(({ kind }) => typeOf(kind).waitsForHero));
  return {
    ...level,
    pieces: areas.flatMap(placedPiecesOf),
    checkpoints: safe.map((area) => homeOf(area, start)),
    zones: areas.map((area) => ({ x: area.box.x, floor: area.floor, ...headingOf(area) })),
    ...(format === 1 && { oneRow: true }),
  };
}

/** The ground at the end of an area by which it is left, or with `-1` entered. */
function endOf({ box, floor, heading = 1 }: Area, way: 1 | -1): Point {
  return heading * way > 0
    ? { x: box.x + box.width - 0.65, y: floor[box.width - 1] }
    : { x: box.x + 0.65, y: floor[0] };
}

/** The key, if it is on the second route that begins with this area. */
function rewardOn(first: Area, { arcs, areas }: PlatformerLevel): 'key' | 'coin' {
  const route = new Set([first]);
  for (const { id } of route)
    for (const { from, to } of arcs) if (from === id && areas[to].role === 'branch') route.add(areas[to]);
  return [...route].flatMap(piecesOf).some(({ kind }) => kind === 'key' || kind === 'pickup') ? 'key' : 'coin';
}

/** Where the way forks, turns or drops, a sign points along each arc. */
function signpostIn(area: Area, level: PlatformerLevel): Signpost | [] {
  const { heading = 1 } = area;
  const onward = level.arcs.filter(({ from }) => from === area.id);
  const next = onward.map(({ to }) => level.areas[to]).sort((a, b) => a.floor[0] - b.floor[0]);
  const forks = area.role !== 'branch' && next.some(({ role }) => role === 'branch');
  const turns = next.some((way) => (way.heading ?? 1) !== heading);
  if (floats(area) || !(forks || turns || onward.some(({ twoWay, via }) => !twoWay && via !== 'room'))) return [];
  const ways = next.map((way) => ({
    ...endOf(way, -1),
    ...(forks && way.role === 'branch' && { reward: rewardOn(way, level) }),
  }));
  return { ...endOf(area, 1), heading, ways };
}

const CONVERTED = new WeakMap<PlatformerLevel, Format3Level>();

/** The same level in the form that everything plays, proves and draws. It plays tick for tick as it did, and keeps its origin. */
export function toFormat3(level: AnyPlatformerLevel): Format3Level {
  if ('pieces' in level) return level;
  if (!CONVERTED.has(level)) {
    const signposts = level.areas.flatMap((area) => signpostIn(area, level));
    CONVERTED.set(level, { ...playableOf(level), signposts, format: 3 });
  }
  return CONVERTED.get(level) as Format3Level;
}
