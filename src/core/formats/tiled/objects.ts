import { check, isRecord } from '../../check.ts';
import { type Point, roundTo } from '../../numbers.ts';
import { type Files, missingFile, readReferred } from '../documents.ts';
import { boxAround, type LayeredMap, type MapObject } from '../layered-map.ts';
import { type Layer, OBJECT, PROPERTIES, type StoredObject, TEMPLATE } from './schema.ts';
import { openTileset, type Tile, tileFinder } from './tiles.ts';

interface Template {
  readonly object: Record<string, unknown>;
  readonly tileOf: (gid: number) => Tile;
}

/** Its anchor is its top-left corner, or for one that shows a tile, usually its bottom-left. */
function cornersOf(object: StoredObject, tile?: Tile): Point[] {
  const anchor = tile ? (tile.tileset?.objectalignment ?? '').replace(/^(unspecified)?$/, 'bottomleft') : 'topleft';
  const width = object.width || (tile?.tileset?.tilewidth ?? 0);
  const height = object.height || (tile?.tileset?.tileheight ?? 0);
  const left = anchor.includes('left') ? 0 : anchor.includes('right') ? -width : -width / 2;
  const top = anchor.includes('top') ? 0 : anchor.includes('bottom') ? -height : -height / 2;
  return [0, 1, 3, 2].map((corner) => ({ x: left + (corner & 1) * width, y: top + (corner >> 1) * height }));
}

/** Gives a function that reads an object of a layer, with all that its template and its tile say of it. */
export function objectReader(
  { width, height }: LayeredMap['tilePixels'],
  tileOf: (gid: number) => Tile,
  files: Files,
): (given: unknown, layer: Layer, path: string) => MapObject {
  const templates = new Map<string, Template>();
  const templateAt = (path: string): Template => {
    const template =
      templates.get(path) ??
      readReferred(files, path, (value) => {
        const { object, tileset } = check(TEMPLATE, value, 'template');
        return { object, tileOf: tileFinder(tileset ? [openTileset(tileset, files, path.replace(/[^/]*$/, ''))] : []) };
      });
    if (!template) throw missingFile('template', path);
    templates.set(path, template);
    return template;
  };

  return (given, { offsetx, offsety }, path) => {
    const own = check(OBJECT, given, path);
    const template = own.template ? templateAt(own.template) : undefined;
    const object = template && isRecord(given) ? check(OBJECT, { ...template.object, ...given }, path) : own;
    const tile = object.gid ? (template && !own.gid ? template.tileOf : tileOf)(object.gid) : undefined;
    const inherited = template && check(PROPERTIES, template.object.properties, 'template.properties');
    const label = {
      type: object.type || object.class || tile?.label.type || (object.text ? 'text' : ''),
      name: object.name.trim(),
      properties: { ...tile?.label.properties, ...inherited, ...object.properties },
      tile: tile?.label.tile,
    };

    const drawn = object.polygon ?? object.polyline;
    const [cos, sin] = [Math.cos, Math.sin].map((of) => roundTo(of((object.rotation * Math.PI) / 180), 9));
    const outline = (drawn?.length ? drawn : cornersOf(object, tile)).map(({ x, y }) => ({
      x: (object.x + offsetx + x * cos - y * sin) / width,
      y: (object.y + offsety + x * sin + y * cos) / height,
    }));
    const isUpright = !drawn && object.rotation % 90 === 0;
    const shape = isUpright ? {} : { outline, isLine: object.polyline !== undefined };
    return { ...boxAround(outline), ...shape, label, visible: object.visible };
  };
}
