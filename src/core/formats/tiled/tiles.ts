import { check } from '../../check.ts';
import { baseName, type Files, readReferred } from '../documents.ts';
import { boxAround, type Label, type TileLabel } from '../layered-map.ts';
import { type StoredObject, type StoredTileset, TILESET } from './schema.ts';

/** The top four bits of a tile's number say how it is flipped, which changes nothing here. */
const TILE_NUMBER = 0x0fffffff;
/** A collision shape that spans this much of its tile, both ways, is the tile. */
const NEARLY_ALL = 0.9;

export interface Tile {
  readonly label: Label;
  readonly tileset?: StoredTileset;
}

const stemOf = (path: string): string => baseName(path).replace(/\.\w+$/, '');

/** One whose file was not given keeps its `source`, and is named after it. */
export function openTileset(tileset: StoredTileset, files: Files, folder = ''): StoredTileset {
  const { source, firstgid } = tileset;
  const found = source && readReferred(files, folder + source, (value) => check(TILESET, value, 'tileset'));
  return found ? { ...found, firstgid, source: '' } : { ...tileset, name: tileset.name || stemOf(source) };
}

function shapeOf(shapes: readonly StoredObject[], { tilewidth, tileheight }: StoredTileset): TileLabel['shape'] {
  if (shapes.length === 0) return undefined;
  const boxes = shapes.map((shape) => {
    const corners = shape.polygon ?? shape.polyline;
    const slants = corners?.some(({ x, y }, at) => {
      const next = corners[(at + 1) % corners.length];
      return Math.min(Math.abs(next.x - x), Math.abs(next.y - y)) > (1 - NEARLY_ALL) * tilewidth;
    });
    return { ...(corners ? boxAround(corners) : shape), slants: slants || shape.ellipse || shape.rotation % 90 !== 0 };
  });
  if (boxes.some(({ slants }) => slants)) return 'slope';
  const isWhole = boxes.some(
    ({ width, height }) => width >= NEARLY_ALL * tilewidth && height >= NEARLY_ALL * tileheight,
  );
  return isWhole ? 'whole' : 'part';
}

export function tileFinder(tilesets: readonly StoredTileset[]): (gid: number) => Tile {
  const known = new Map<number, Tile>();
  const byId = tilesets.map(({ tiles }) => new Map(tiles.map((tile) => [tile.id, tile])));
  const find = (gid: number): Tile => {
    const at = tilesets.findLastIndex(({ firstgid }) => firstgid <= gid);
    if (at < 0) return { label: { type: '', name: '', properties: {}, tile: { gid, id: gid, tileset: '' } } };
    const tileset = tilesets[at];
    const id = gid - tileset.firstgid;
    const { type = '', class: classed = '', properties, image = '', objectgroup } = byId[at].get(id) ?? {};
    const shapes = objectgroup?.objects ?? [];
    const shape = shapeOf(shapes, tileset);
    const tile = { gid, id, tileset: tileset.name, picture: stemOf(image), shape, missingFile: tileset.source };
    const label = {
      type: type || classed || shapes[0]?.type || shapes[0]?.class || '',
      name: shapes[0]?.name ?? '',
      properties: { ...shapes[0]?.properties, ...properties },
      tile,
    };
    return { label, tileset };
  };
  return (gid) => {
    const number = gid & TILE_NUMBER;
    const tile = known.get(number) ?? find(number);
    known.set(number, tile);
    return tile;
  };
}
