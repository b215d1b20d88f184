import { InputError } from '../errors.ts';
import type { Box, Point } from '../numbers.ts';

// A map as an editor holds it, whichever the editor. What its tiles and objects mean is for a game to say.

export type Properties = Readonly<Record<string, string | number | boolean>>;

/** All that the editor says about a tile, an object or a layer. */
export interface Label {
  /** Its class. */
  readonly type: string;
  readonly name: string;
  readonly properties: Properties;
  /** For a tile, or an object that shows one. */
  readonly tile?: TileLabel;
}

export interface TileLabel {
  /** Its number in the map, and in its tileset. */
  readonly gid: number;
  readonly id: number;
  readonly tileset: string;
  /** The name of its picture, if it has one to itself. */
  readonly picture?: string;
  /** How much of it its collision shapes cover, if it has any. */
  readonly shape?: 'whole' | 'part' | 'slope';
  /** The file of its tileset, if that was not given. */
  readonly missingFile?: string;
}

/** Its box is in tiles, and goes round it if it is turned. */
export interface MapObject extends Box {
  readonly label: Label;
  readonly visible: boolean;
  /** The corners of one that is not an upright rectangle. */
  readonly outline?: readonly Point[];
  /** Its outline is a line, with no inside. */
  readonly isLine?: boolean;
}

export interface MapLayer extends Label {
  readonly visible: boolean;
  /** Whether the editor knows it to be the game's logic, or a picture that scrolls at its own speed. */
  readonly role?: 'logic' | 'scenery';
  /** Where each kind of tile is painted, as `y * width + x` in the map's box. */
  readonly tiles: ReadonlyMap<Label, readonly number[]>;
  readonly objects: readonly MapObject[];
}

export interface LayeredMap {
  readonly title?: string;
  /** What its tiles cover, in the editor's coordinates. Objects are in those too. */
  readonly box: Box;
  readonly isInfinite?: boolean;
  readonly tilePixels: { readonly width: number; readonly height: number };
  readonly tilesets: readonly string[];
  readonly properties: Properties;
  /** From the bottom up. */
  readonly layers: readonly MapLayer[];
}

export const MOST_TILES = 1_000_000;

export function checkArea({ width, height }: Pick<Box, 'width' | 'height'>, most = MOST_TILES, what = 'map'): void {
  if (width * height > most)
    throw new InputError(`the ${what} has ${width}×${height} tiles, but the limit is ${most} in all`);
}

export function boxAround(boxes: readonly (Point & Partial<Box>)[]): Box {
  const least = (of: (box: Point & Partial<Box>) => number): number =>
    boxes.reduce((soFar, box) => Math.min(soFar, of(box)), Infinity);
  const [x, y] = [least((box) => box.x), least((box) => box.y)];
  const [right, bottom] = [-least(({ x, width = 0 }) => -x - width), -least(({ y, height = 0 }) => -y - height)];
  return { x, y, width: right - x, height: bottom - y };
}

export function addTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}
