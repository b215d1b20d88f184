import type { TiledExport } from '../../../formats/exporters.ts';
import type { Tileset } from '../../../formats/tiled/sheet.ts';
import { toTiled } from '../../../formats/tiled/write.ts';
import { PALETTE } from '../../../palette.ts';
import { propertiesOfArea } from '../editing/areas.ts';
import { objectOfPiece } from '../editing/piece-objects.ts';
import { hashOfTiles } from '../ground.ts';
import { isFloating } from '../stored/convert.ts';
import { type PlatformerLevel, piecesOf } from '../stored/level.ts';
import { TILE } from '../tiles.ts';
import { GROUND } from './colours.ts';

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

/** What no editor can draw. It comes back with the level for as long as the areas stay as they are. */
function recordOf({ format, outline, motif, setPiece, arcs, derivation, areas, tiles }: PlatformerLevel): string {
  return JSON.stringify({
    format,
    outline,
    motif,
    setPiece,
    arcs,
    derivation,
    areaCount: areas.length,
    tileHash: hashOfTiles(tiles),
  });
}

export function toTiledMap(level: PlatformerLevel): TiledExport {
  const { game, seed, world, difficulty, rating, tiles, areas, coins, start, goal, rules, weights } = level;
  const pieces = areas.flatMap((area) =>
    piecesOf(area).map((piece) => {
      const object = objectOfPiece(piece, area, rules);
      return object.type === 'platform'
        ? { ...object, properties: { ...object.properties, ...propertiesOfArea(area) } }
        : object;
    }),
  );
  return toTiled({
    tileset: PLATFORMER_TILESET,
    rows: tiles.map((row, y) => row.replace(/#/g, (rock, x) => (tiles[y - 1]?.[x] === rock ? rock : TURF))),
    objects: [
      { name: 'start', type: 'start', ...start },
      { name: 'goal', type: 'goal', ...goal },
      ...coins.map(({ x, y, area }) => ({ name: 'coin', type: 'coin', x, y, properties: { area } })),
      ...pieces,
    ],
    areas: areas
      .filter((area) => !isFloating(area))
      .map((area) => ({ name: '', type: 'area', ...area.box, properties: propertiesOfArea(area) })),
    properties: { game, seed, world, difficulty, rating, ...rules, ...weights, generated: recordOf(level) },
  });
}
