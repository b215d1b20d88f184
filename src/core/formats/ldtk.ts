import * as v from 'valibot';
import { between, check, isRecord, listOf, wholeBetween } from '../check.ts';
import { InputError, quote } from '../errors.ts';
import { type Files, missingFile, readReferred } from './documents.ts';
import { addTo, checkArea, type Label, type LayeredMap, type MapLayer, type MapObject } from './layered-map.ts';

// The JSON of the LDtk editor, as far as a level needs it.

const MOST = { levels: 1000, layers: 100, entities: 10_000, tiles: 4_000_000, pixels: 100_000_000 };

const PIXELS = between(-MOST.pixels, MOST.pixels);
const SIZE = wholeBetween(1, MOST.pixels);
const PAIR = v.tuple([PIXELS, PIXELS]);
const listOrNone = <Item>(item: v.GenericSchema<unknown, Item>, most: number): v.GenericSchema<unknown, Item[]> =>
  v.nullish(listOf(item, 0, most), []);

const FIELDS = listOrNone(v.object({ __identifier: v.string(), __value: v.optional(v.unknown()) }), 1000);

const ENTITY = v.object({
  __identifier: v.string(),
  __tags: listOrNone(v.string(), 100),
  __pivot: v.optional(PAIR, [0, 0]),
  px: PAIR,
  width: v.optional(PIXELS, 0),
  height: v.optional(PIXELS, 0),
  fieldInstances: FIELDS,
});

const LAYER = v.object({
  __identifier: v.string(),
  __type: v.string(),
  __cWid: SIZE,
  __gridSize: SIZE,
  __pxTotalOffsetX: v.optional(PIXELS, 0),
  __pxTotalOffsetY: v.optional(PIXELS, 0),
  __tilesetDefUid: v.nullish(v.number()),
  layerDefUid: v.optional(v.number()),
  visible: v.optional(v.boolean(), true),
  intGridCsv: listOrNone(v.number(), MOST.tiles),
  gridTiles: listOrNone(v.object({ px: PAIR, t: v.optional(v.number(), 0) }), MOST.tiles),
  entityInstances: listOrNone(ENTITY, MOST.entities),
});

const LEVEL = v.object({
  identifier: v.optional(v.string()),
  pxWid: SIZE,
  pxHei: SIZE,
  externalRelPath: v.nullish(v.string()),
  fieldInstances: FIELDS,
  layerInstances: v.nullish(listOf(LAYER, 0, MOST.layers)),
});

const VALUES = listOrNone(v.object({ value: v.optional(v.number()), identifier: v.nullish(v.string(), '') }), 1000);
const TAGS = listOrNone(v.object({ enumValueId: v.string(), tileIds: v.array(v.number()) }), 1000);
const LEVELS = listOrNone(LEVEL, MOST.levels);

const PROJECT = v.object({
  defs: v.optional(
    v.object({
      layers: listOrNone(v.object({ uid: v.number(), intGridValues: VALUES }), MOST.layers),
      tilesets: listOrNone(v.object({ uid: v.number(), enumTags: TAGS }), 1000),
    }),
    { layers: [], tilesets: [] },
  ),
  levels: LEVELS,
  worlds: listOrNone(v.object({ levels: LEVELS }), MOST.levels),
});

type Definitions = v.InferOutput<typeof PROJECT>['defs'];
type Layer = v.InferOutput<typeof LAYER>;

function propertiesOf(fields: v.InferOutput<typeof FIELDS>, tags: readonly string[] = []): Label['properties'] {
  const plain = fields.filter(({ __value }) => __value !== undefined && typeof __value !== 'object');
  return Object.fromEntries([...tags.map((tag) => [tag, true]), ...plain.map((f) => [f.__identifier, f.__value])]);
}

/** A tile of a grid of integers has its value's name for a class, and a painted tile has its tags. */
function labelOf(layer: Layer, id: number, { layers, tilesets }: Definitions): Label {
  const label = { type: '', name: '', properties: {}, tile: { gid: id, id, tileset: layer.__identifier } };
  if (layer.__type === 'IntGrid') {
    const values = layers.find(({ uid }) => uid === layer.layerDefUid)?.intGridValues;
    // A layer's name speaks for its first value alone.
    return { ...label, type: values?.find(({ value }) => value === id)?.identifier || (id > 1 ? `value ${id}` : '') };
  }
  const tags = tilesets.find(({ uid }) => uid === layer.__tilesetDefUid)?.enumTags ?? [];
  const own = tags.filter(({ tileIds }) => tileIds.includes(id)).map(({ enumValueId }) => enumValueId);
  return { ...label, properties: propertiesOf([], own) };
}

function layerOf(layer: Layer, definitions: Definitions, grid: number, { width, height }: LayeredMap['box']): MapLayer {
  const {
    __identifier: name,
    __cWid: columns,
    __gridSize: size,
    __pxTotalOffsetX: left,
    __pxTotalOffsetY: top,
  } = layer;
  const objects = layer.entityInstances.map(
    ({ __identifier: type, __tags, __pivot, px, fieldInstances, ...sizes }): MapObject => ({
      label: { type, name: '', properties: propertiesOf(fieldInstances, __tags) },
      visible: true,
      x: (left + px[0] - __pivot[0] * sizes.width) / grid,
      y: (top + px[1] - __pivot[1] * sizes.height) / grid,
      width: sizes.width / grid,
      height: sizes.height / grid,
    }),
  );
  const [labels, tiles] = [new Map<number, Label>(), new Map<Label, number[]>()];
  const paint = (id: number, across: number, down: number): void => {
    const label = labels.get(id) ?? labelOf(layer, id, definitions);
    labels.set(id, label);
    const [x, y] = [(left + across) / grid, (top + down) / grid];
    const isOnGrid = size === grid && Number.isInteger(x) && Number.isInteger(y);
    if (!isOnGrid) objects.push({ label, visible: true, x, y, width: size / grid, height: size / grid });
    else if (x >= 0 && x < width && y >= 0 && y < height) addTo(tiles, label, y * width + x);
  };
  for (const [at, value] of layer.intGridCsv.entries())
    if (value > 0) paint(value, (at % columns) * size, Math.floor(at / columns) * size);
  for (const { t, px } of layer.gridTiles) paint(t, ...px);
  const role = layer.__type === 'IntGrid' ? 'logic' : undefined;
  return { type: '', name, properties: {}, visible: layer.visible, role, tiles, objects };
}

export function isLdtk(value: unknown): boolean {
  return isRecord(value) && ('layerInstances' in value || ('defs' in value && 'levels' in value));
}

/** The levels of a project, or the one in a level's own file. Tiles that rules paint only show what a grid holds. */
export function openLdtk(given: unknown, files: Files): LayeredMap[] {
  const isLevel = isRecord(given) && 'layerInstances' in given;
  const { defs, levels, worlds } = check(PROJECT, isLevel ? { levels: [given] } : given, 'project');
  const all = [...levels, ...worlds.flatMap((world) => world.levels)];
  if (all.length === 0) throw new InputError('the project has no level');
  return all.map((listed) => {
    const path = listed.layerInstances ? undefined : listed.externalRelPath;
    const level = path ? readReferred(files, path, (value) => check(LEVEL, value, 'level')) : listed;
    if (!level) throw missingFile('level', String(path));
    const layers = level.layerInstances ?? [];
    if (layers.length === 0) throw new InputError(`the level ${quote(level.identifier)} has no layer`);
    const grids = layers.filter(({ intGridCsv }) => intGridCsv.some(Boolean));
    const grid = Math.min(...(grids.length > 0 ? grids : layers).map((layer) => layer.__gridSize));
    const box = { x: 0, y: 0, width: Math.ceil(level.pxWid / grid), height: Math.ceil(level.pxHei / grid) };
    checkArea(box);
    return {
      title: level.identifier,
      box,
      tilePixels: { width: grid, height: grid },
      tilesets: [],
      properties: propertiesOf(level.fieldInstances),
      layers: layers.toReversed().map((layer) => layerOf(layer, defs, grid, box)),
    };
  });
}
