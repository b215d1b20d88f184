import { encode } from 'fast-png';
import type { Point } from '../../numbers.ts';
import { channelsOf, PALETTE } from '../../palette.ts';
import type { TiledExport } from '../exporters.ts';
import type { Properties, TiledObject, TileKind, Tileset } from './sheet.ts';

const USUAL_TILE = 16;
const ALWAYS_WHOLE = ['hearts', 'lives', 'health', 'attack', 'area', 'room', 'to', 'safeZoneSize', 'format'];

/** It is one tile large unless it says otherwise. */
export type PlacedObject = Point & Pick<TiledObject, 'name' | 'type'> & Partial<TiledObject>;

interface MapContents {
  readonly tileset: Tileset;
  /** A string a row and a character a tile. A character that the tileset lacks is an empty tile. */
  readonly rows: readonly string[];
  readonly objects: readonly PlacedObject[];
  /** Regions, which get a layer of their own so that they can be hidden. */
  readonly areas?: readonly PlacedObject[];
  readonly properties?: Properties;
  /** A tile's side, in pixels. */
  readonly tile?: number;
}

/** The editor cuts 0.3 to 0 in an `int`, so a number that only happens to be whole is a `float`. */
function typeOf(name: string, value: Properties[string]): string {
  if (typeof value === 'number') return ALWAYS_WHOLE.includes(name) && (value | 0) === value ? 'int' : 'float';
  return typeof value === 'string' ? 'string' : 'bool';
}

function listed(properties: Properties = {}): object[] {
  return Object.entries(properties).map(([name, value]) => ({ name, type: typeOf(name, value), value }));
}

function drawTileset(kinds: readonly TileKind[], tile: number): Uint8Array {
  const width = kinds.length * tile;
  const data = new Uint8Array(4 * width * tile);
  for (let pixel = 0; pixel < width * tile; pixel++) {
    const { colour, cap = colour } = kinds[Math.floor((pixel % width) / tile)];
    data.set(channelsOf(pixel < width * Math.ceil(tile / 4) ? cap : colour), 4 * pixel);
  }
  return encode({ width, height: tile, data });
}

function tilesetOf(name: string, image: string, kinds: readonly TileKind[], tile: number): object {
  return {
    firstgid: 1,
    name,
    image,
    imagewidth: kinds.length * tile,
    imageheight: tile,
    tilewidth: tile,
    tileheight: tile,
    tilecount: kinds.length,
    columns: kinds.length,
    margin: 0,
    spacing: 0,
    tiles: kinds.map((kind, id) => ({
      id,
      type: kind.name,
      properties: listed({ collides: kind.collides, ...kind.properties }),
    })),
  };
}

function placed(
  { name, type, x, y, width = 1, height = 1, properties }: PlacedObject,
  index: number,
  tile: number,
): object {
  return {
    id: index + 1,
    name,
    type,
    x: x * tile,
    y: y * tile,
    width: width * tile,
    height: height * tile,
    rotation: 0,
    visible: true,
    properties: listed(properties),
  };
}

/** A map with the tile layer `tiles` and the object layer `objects`, as Phaser and the Tiled editor both read it. */
export function toTiled({
  tileset: { name, kinds },
  rows,
  objects,
  areas = [],
  properties,
  tile = USUAL_TILE,
}: MapContents): TiledExport {
  const [width, height] = [rows[0].length, rows.length];
  const signs = Object.keys(kinds);
  const data = new Array<number>(width * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) data[y * width + x] = signs.indexOf(rows[y][x]) + 1;
  }
  const image = tile === USUAL_TILE ? `${name}.png` : `${name}-${tile}.png`;
  const layer = { x: 0, y: 0, opacity: 1, visible: true };
  const regions = { type: 'objectgroup', ...layer, opacity: 0.5, color: PALETTE.goal, draworder: 'topdown' };
  const map = {
    type: 'map',
    version: '1.10',
    orientation: 'orthogonal',
    renderorder: 'right-down',
    infinite: false,
    width,
    height,
    tilewidth: tile,
    tileheight: tile,
    nextlayerid: areas.length > 0 ? 4 : 3,
    nextobjectid: objects.length + areas.length + 1,
    properties: listed(properties),
    tilesets: [tilesetOf(name, image, Object.values(kinds), tile)],
    layers: [
      { id: 1, name: 'tiles', type: 'tilelayer', ...layer, width, height, data },
      {
        id: 2,
        name: 'objects',
        type: 'objectgroup',
        ...layer,
        draworder: 'topdown',
        objects: objects.map((object, at) => placed(object, at, tile)),
      },
      ...(areas.length > 0
        ? [
            {
              id: 3,
              name: 'areas',
              ...regions,
              objects: areas.map((area, at) => placed(area, objects.length + at, tile)),
            },
          ]
        : []),
    ],
  };
  return { map, image: { name: image, png: drawTileset(Object.values(kinds), tile) } };
}

/** The map alone, with its tileset picture inside it as a data URL, for when only one file can be handed over. */
export function withImageInside({ map, image }: TiledExport): TiledExport['map'] {
  const base64 = btoa(Array.from(image.png, (byte) => String.fromCharCode(byte)).join(''));
  const [tileset] = map.tilesets as readonly object[];
  return { ...map, tilesets: [{ ...tileset, image: `data:image/png;base64,${base64}` }] };
}
