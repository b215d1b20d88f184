import type { TiledExport, TiledOptions } from '../../../formats/exporters.ts';
import type { Properties } from '../../../formats/layered-map.ts';
import type { Tileset } from '../../../formats/tiled/sheet.ts';
import { toTiled } from '../../../formats/tiled/write.ts';
import { samePoint } from '../../../numbers.ts';
import { PALETTE } from '../../../palette.ts';
import { Random } from '../../../random.ts';
import { floats } from '../areas/danger.ts';
import { toFormat3 } from '../stored/convert.ts';
import { type AnyPlatformerLevel, type Area, hasOrigin, type PlatformerLevel } from '../stored/level.ts';
import { TILE } from '../tiles.ts';
import { GROUND } from './colours.ts';
import { objectOfPiece } from './piece-objects.ts';

/** Rock under open air, which the level's own tiles do not tell apart. */
export const TURF = 'T';

export const PLATFORMER_TILESET: Tileset = {
  name: 'flowpath-platformer',
  kinds: {
    [TILE.rock]: { name: 'rock', colour: GROUND.rock, collides: true },
    [TURF]: { name: 'turf', colour: GROUND.rock, cap: PALETTE.safe, collides: true },
    [TILE.crate]: { name: 'crate', colour: GROUND.wood, collides: true },
    [TILE.plank]: {
      name: 'plank',
      colour: '#00000000',
      cap: GROUND.wood,
      collides: true,
      properties: { oneWay: true },
    },
    [TILE.backdrop]: { name: 'backdrop', colour: GROUND.backdrop, collides: false },
    [TILE.pit]: { name: 'pit', colour: PALETTE.hero, cap: PALETTE.coin, collides: false },
  },
};

/** The same for the same tiles, however much empty room is around them. */
export function hashOfTiles(tiles: readonly string[]): number {
  const painted = tiles.map((row) => row.replaceAll(TILE.air, ' ').trimEnd());
  const margin = Math.min(...painted.map((row) => (row === '' ? Infinity : row.search(/\S/))));
  return new Random(
    painted
      .map((row) => row.slice(margin))
      .join('\n')
      .replace(/^\n+|\n+$/g, ''),
  ).below(2 ** 31);
}

/** What was measured of a level holds only while this is the same. */
export function hashOfPlay(level: AnyPlatformerLevel): number {
  const { pieces, rules, start, goal } = toFormat3(level);
  const fields = [...pieces, rules, start, goal].map((each) => Object.entries(each).map(String).sort());
  return new Random(String(fields)).below(2 ** 31);
}

/** What a map must say about an area, besides its box, for it to come back as it was. */
function propertiesOfArea({ id, role, capacity, target, heading, room, box, floor }: Area): Properties {
  const rows = floor.map((row) => row - box.y).join(' ');
  return {
    area: id,
    role,
    capacity,
    target,
    ...(heading && { heading }),
    ...(room && { room: JSON.stringify(room) }),
    floor: rows,
  };
}

/** What no editor can draw. It comes back with the level for as long as the areas stay as they are. */
function recordOf(level: PlatformerLevel): string {
  const { format, outline, motif, setPiece, arcs, derivation, areas, tiles, measured, byFormula } = level;
  return JSON.stringify({
    format,
    outline,
    motif,
    setPiece,
    arcs,
    derivation,
    areaCount: areas.length,
    tileHash: hashOfTiles(tiles),
    ...('oneRow' in level && { oneRow: level.oneRow }),
    ...(measured !== undefined && { byPlay: { measured, byFormula, playHash: hashOfPlay(level) } }),
  });
}

export function toTiledMap(stored: AnyPlatformerLevel, { tile }: TiledOptions = {}): TiledExport {
  const level = toFormat3(stored);
  const { game, seed, world, difficulty, rating, title, hero, abilities, tiles, start, goal, rules, weights } = level;
  const areas = hasOrigin(stored) ? stored.areas : [];
  const pieces = level.pieces.map((piece) => {
    const object = objectOfPiece(piece, rules);
    const area = object.type === 'platform' && areas[piece.zone ?? -1];
    return area ? { ...object, ...area.box, properties: { ...object.properties, ...propertiesOfArea(area) } } : object;
  });
  const checkpoints = level.checkpoints
    .filter((checkpoint) => !samePoint(checkpoint, start))
    .map(({ x, y, heading }) => ({ name: 'checkpoint', type: 'checkpoint', x, y, properties: heading && { heading } }));
  const coins = level.coins.map(({ x, y, ...properties }) => ({ name: 'coin', type: 'coin', x, y, properties }));
  const notes = {
    format: stored.format,
    ...(hero && { hero: JSON.stringify(hero) }),
    ...(abilities && { abilities: abilities.join(', ') }),
    ...(title && { title }),
    ...(hasOrigin(stored) && { generated: recordOf(stored) }),
  };
  return toTiled({
    tileset: PLATFORMER_TILESET,
    tile: tile ?? (hero && Math.round(hero.tile)),
    rows: tiles.map((row, y) => row.replace(/#/g, (rock, x) => (tiles[y - 1]?.[x] === rock ? rock : TURF))),
    objects: [
      { name: 'start', type: 'start', ...start },
      { name: 'goal', type: 'goal', ...goal },
      ...coins,
      ...pieces,
      ...checkpoints,
    ],
    areas: areas
      .filter((area) => !floats(area))
      .map((area) => ({ name: '', type: 'area', ...area.box, properties: propertiesOfArea(area) })),
    properties: { game, seed, world, difficulty, rating, ...rules, ...weights, ...notes },
  });
}
