import * as v from 'valibot';
import { between, isRecord, listOf, wholeBetween } from '../../check.ts';
import type { Properties } from '../layered-map.ts';

// Tiled's JSON formats, as far as a level needs them.

const MOST_LAYERS = 100;
const MOST_OBJECTS = 10_000;
const FURTHEST = 100_000_000;

const PIXELS = v.optional(between(-FURTHEST, FURTHEST), 0);
const TILES = v.optional(wholeBetween(-FURTHEST, FURTHEST), 0);
const TEXT = v.optional(v.string(), '');
const VISIBLE = v.optional(v.boolean(), true);
const CORNERS = v.optional(listOf(v.object({ x: PIXELS, y: PIXELS }), 0, 2000));

/** Before Tiled 1.2 they were one object. A property of a custom class holds an object, which is none of ours. */
export const PROPERTIES = v.pipe(
  v.optional(v.unknown(), []),
  v.transform((given) => (isRecord(given) ? Object.entries(given).map(([name, value]) => ({ name, value })) : given)),
  listOf(v.object({ name: v.string(), value: v.unknown() }), 0, 1000),
  v.transform((list) => {
    const plain = list.filter(({ value }) => typeof value !== 'object');
    return Object.fromEntries(plain.map(({ name, value }) => [name, value])) as Properties;
  }),
);

/** Tiled 1.9 writes `class` where the versions before and after it write `type`. */
const CLASSED = { type: TEXT, class: TEXT, properties: PROPERTIES };

export const OBJECT = v.object({
  ...CLASSED,
  name: TEXT,
  x: PIXELS,
  y: PIXELS,
  width: PIXELS,
  height: PIXELS,
  rotation: PIXELS,
  visible: VISIBLE,
  gid: v.optional(wholeBetween(0, 2 ** 32 - 1)),
  template: v.optional(v.string()),
  polygon: CORNERS,
  polyline: CORNERS,
  ellipse: v.optional(v.boolean()),
  text: v.optional(v.unknown()),
});

/** The numbers in `data` are checked as they are decoded, which is far quicker. */
const CHUNK = v.object({ x: TILES, y: TILES, width: TILES, height: TILES, data: v.optional(v.unknown()) });

/** The layers of a group are checked when it is opened, and an object once it has its template. */
export const LAYER = v.object({
  ...CHUNK.entries,
  ...CLASSED,
  type: v.string(),
  name: TEXT,
  visible: VISIBLE,
  offsetx: PIXELS,
  offsety: PIXELS,
  parallaxx: v.optional(v.number(), 1),
  compression: TEXT,
  chunks: v.optional(listOf(CHUNK, 0, 20_000)),
  objects: v.optional(listOf(v.unknown(), 0, MOST_OBJECTS), []),
  layers: v.optional(listOf(v.unknown(), 0, MOST_LAYERS), []),
});

const TILE = v.object({
  ...CLASSED,
  id: wholeBetween(0, 2 ** 28),
  image: TEXT,
  objectgroup: v.optional(v.object({ objects: v.optional(listOf(OBJECT, 0, 100), []) })),
});

/** Before Tiled 1.2, a tileset's tiles and their properties were two objects, by id. */
function withTileList(tileset: unknown): unknown {
  if (!isRecord(tileset) || Array.isArray(tileset.tiles)) return tileset;
  const [tiles, properties] = [tileset.tiles, tileset.tileproperties].map((each) => (isRecord(each) ? each : {}));
  const ids = Object.keys({ ...tiles, ...properties });
  return { ...tileset, tiles: ids.map((id) => ({ ...Object(tiles[id]), id: Number(id), properties: properties[id] })) };
}

export const TILESET = v.pipe(
  v.unknown(),
  v.transform(withTileList),
  v.object({
    firstgid: v.optional(wholeBetween(1, 2 ** 28), 1),
    name: TEXT,
    /** Where the tileset is a file of its own, this is all that the map says about it. */
    source: TEXT,
    tilewidth: PIXELS,
    tileheight: PIXELS,
    objectalignment: TEXT,
    tiles: listOf(TILE, 0, 20_000),
  }),
);

export const TEMPLATE = v.object({ object: v.record(v.string(), v.unknown()), tileset: v.optional(TILESET) });

export const MAP = v.object({
  orientation: v.optional(v.literal('orthogonal', 'must be orthogonal')),
  infinite: v.optional(v.boolean()),
  width: TILES,
  height: TILES,
  tilewidth: wholeBetween(1, 4096),
  tileheight: wholeBetween(1, 4096),
  properties: PROPERTIES,
  tilesets: v.optional(listOf(TILESET, 0, 100), []),
  layers: listOf(v.unknown(), 0, MOST_LAYERS),
});

export type Layer = v.InferOutput<typeof LAYER>;
export type Chunk = v.InferOutput<typeof CHUNK>;
export type StoredObject = v.InferOutput<typeof OBJECT>;
export type StoredTileset = v.InferOutput<typeof TILESET>;
