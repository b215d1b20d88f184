import { InputError } from '../../errors.ts';
import type { Box, Point } from '../../numbers.ts';
import type { Properties } from '../layered-map.ts';

export type { Properties };

export interface TileKind {
  /** Its class in the editor, by which it is read back. */
  readonly name: string;
  /** As `#rrggbb`, or `#rrggbbaa`. */
  readonly colour: string;
  /** The colour of the tile's top quarter, such as grass on rock. */
  readonly cap?: string;
  /** For Phaser's `setCollisionByProperty`. */
  readonly collides: boolean;
  readonly properties?: Properties;
}

export interface Tileset {
  /** Also names its picture. Maps with the same name share that file, so kinds may only ever be added at the end. */
  readonly name: string;
  /** By the character that stands for it in a row of tiles. */
  readonly kinds: Readonly<Record<string, TileKind>>;
}

/** A box in tiles. */
export interface TiledObject extends Box {
  readonly name: string;
  /** Its class, such as `start`, `goal`, `enemy` or `coin`. */
  readonly type: string;
  readonly properties: Properties;
}

/** In a row that was read from a map, a tile on which nothing is painted. */
export const UNPAINTED = '_';

/** What a map shows, with its layers flattened. */
export interface Sheet {
  /** A string a row and a character a tile. */
  readonly rows: readonly string[];
  readonly objects: readonly TiledObject[];
  readonly properties: Properties;
  /** The editor's coordinates of the top-left tile, which in an infinite map need not be 0,0. */
  readonly origin: Point;
}

/** The way back from the editor into one game. */
export interface TiledImport<Tuning, Result> {
  readonly tileset: Tileset;
  /** The classes of object that it reads. */
  readonly classes: readonly string[];
  /** Whether a map without the property `game`, as version 0.1 wrote them, is this game's. */
  recognises(properties: Properties): boolean;
  /** `corner` is the tile of the sheet at which the level's own tiles begin. */
  read(sheet: Sheet, tuning: Tuning): Result & { readonly corner: Point };
}

/** The tile that an object's middle is in. */
export function tileUnder({ x, y, width, height }: Box): Point {
  return { x: Math.floor(x + width / 2), y: Math.floor(y + height / 2) };
}

/** As the editor's status bar shows it, for a message. */
export function placeOf(object: TiledObject, { origin }: Sheet): string {
  const { x, y } = tileUnder(object);
  return `the ${object.type} at tile ${origin.x + x},${origin.y + y}`;
}

export function objectsOf({ objects }: Sheet, type: string): TiledObject[] {
  return objects.filter((object) => object.type === type);
}

export function onlyObjectOf(sheet: Sheet, type: string): TiledObject {
  const [first, second] = objectsOf(sheet, type);
  if (!first) throw new InputError(`the map has no ${type}: add an object of the class ${type}`);
  if (second)
    throw new InputError(
      `the map may have one ${type}, but has ${placeOf(first, sheet)} and ${placeOf(second, sheet)}`,
    );
  return first;
}
