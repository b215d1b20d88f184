import { check, isRecord } from '../../check.ts';
import { InputError } from '../../errors.ts';
import type { Files } from '../documents.ts';
import { addTo, boxAround, checkArea, type Label, type LayeredMap, MOST_TILES } from '../layered-map.ts';
import { gidsOf } from './layer-data.ts';
import { objectReader } from './objects.ts';
import { type Chunk, LAYER, type Layer, MAP } from './schema.ts';
import { openTileset, tileFinder } from './tiles.ts';

/** Over all layers. */
const MOST_PAINTED = 8 * MOST_TILES;
const DEEPEST_GROUP = 20;

type PlacedLayer = Layer & { readonly path: string };

/** The layers inside all groups, from the bottom up, each with what its groups say of it. */
function layersOf(list: readonly unknown[], path: string, group?: Layer): PlacedLayer[] {
  if (path.split('.layers').length > DEEPEST_GROUP + 1)
    throw new InputError(`groups lie more than ${DEEPEST_GROUP} deep`);
  return list.flatMap((given, index) => {
    const own = check(LAYER, given, `${path}.${index}`);
    const { offsetx = 0, offsety = 0, parallaxx = 1, visible = true } = group ?? {};
    const layer = {
      ...own,
      path: `${path}.${index}`,
      class: own.class || group?.class || group?.name || '',
      properties: { ...group?.properties, ...own.properties },
      offsetx: own.offsetx + offsetx,
      offsety: own.offsety + offsety,
      parallaxx: own.parallaxx * parallaxx,
      visible: own.visible && visible,
    };
    if (layer.type === 'imagelayer') return [];
    return layer.type === 'group' ? layersOf(layer.layers, `${layer.path}.layers`, layer) : layer;
  });
}

export function isTiledMap(value: unknown): boolean {
  return isRecord(value) && (value.type === 'map' || 'layers' in value);
}

/** A map in Tiled's JSON, with its tilesets and templates taken from `files`. */
export function openTiledMap(given: unknown, files: Files): LayeredMap {
  const map = check(MAP, given, 'map');
  const tilePixels = { width: map.tilewidth, height: map.tileheight };
  const stored = layersOf(map.layers, 'map.layers');
  const chunks = stored.map((layer): Chunk[] =>
    (layer.type === 'tilelayer' ? (layer.chunks ?? [layer]) : []).map((chunk) => ({
      ...chunk,
      x: chunk.x + Math.round(layer.offsetx / map.tilewidth),
      y: chunk.y + Math.round(layer.offsety / map.tileheight),
    })),
  );
  const all = chunks.flat();
  if (all.some(({ width, height }) => width < 1 || height < 1)) throw new InputError('a tile layer has no size');
  const box = boxAround(all.length > 0 ? all : [{ x: 0, y: 0, width: map.width, height: map.height }]);
  if (box.width < 1 || box.height < 1) throw new InputError('the map has no tiles and no size');
  checkArea(box);
  if (all.reduce((sum, { width, height }) => sum + width * height, 0) > MOST_PAINTED)
    throw new InputError(`the map's layers have more than ${MOST_PAINTED} tiles together`);

  const tilesets = map.tilesets.map((tileset) => openTileset(tileset, files));
  const tileOf = tileFinder(tilesets);
  const objectOf = objectReader(tilePixels, tileOf, files);
  const layers = stored.map((layer, index) => {
    const tiles = new Map<Label, number[]>();
    for (const chunk of chunks[index]) {
      const gids = gidsOf(chunk, layer);
      for (let at = 0; at < gids.length; at++) {
        const [x, y] = [chunk.x + (at % chunk.width) - box.x, chunk.y + Math.floor(at / chunk.width) - box.y];
        if (gids[at] !== 0) addTo(tiles, tileOf(gids[at]).label, y * box.width + x);
      }
    }
    const { name, properties, visible, parallaxx, path } = layer;
    const objects = layer.objects.map((object, at) => objectOf(object, layer, `${path}.objects.${at}`));
    const role = parallaxx === 1 ? undefined : ('scenery' as const);
    return { type: layer.class, name, properties, visible, role, tiles, objects };
  });
  const names = tilesets.map(({ name }) => name);
  return { box, isInfinite: map.infinite, tilePixels, tilesets: names, properties: map.properties, layers };
}
