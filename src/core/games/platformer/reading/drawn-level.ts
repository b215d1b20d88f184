import { InputError, quote } from '../../../errors.ts';
import { checkArea, type Properties } from '../../../formats/layered-map.ts';
import type { Box, Point } from '../../../numbers.ts';
import { listed } from '../../../wording.ts';
import { Ground } from '../ground.ts';
import { TILE } from '../tiles.ts';
import { legendToFillIn, type Meaning } from './legend.ts';

/** Several times what the generator makes. */
const MOST = { tiles: 300_000, marks: 2000, named: 8 };

/** Where two lie on one tile, the later of these counts. */
const BY_WEIGHT: readonly string[] = [TILE.air, TILE.backdrop, TILE.plank, TILE.crate, TILE.rock, TILE.pit];

/** Anything but a tile: an end, a coin, a checkpoint or a piece. Its box is in tiles. */
export interface Mark extends Box {
  readonly meaning: Meaning | 'area';
  /** What the file calls it. */
  readonly name: string;
  readonly properties: Properties;
}

/** A level as a file draws it, before its marks have come to stand on its ground. */
export class DrawnLevel {
  readonly tiles: string[][];
  readonly ground: Ground;
  readonly marks: Mark[] = [];
  readonly unknown: { readonly name: string; readonly places: readonly Point[] }[] = [];
  title?: string;
  tilePixels?: number;
  /** The rules and whatever else a map says of itself. */
  properties: Properties = {};
  /** It began as an export of ours. */
  isOurs = false;
  /** It is from a game in which the goal is a line, and enemies fall from where they are drawn. */
  isLoose = false;
  private readonly assumptions = new Map<string, Map<string, string>>();

  /** `box` is in the file's own coordinates. */
  constructor(readonly box: Box) {
    checkArea(box, MOST.tiles, 'level');
    this.tiles = Array.from({ length: box.height }, () => new Array<string>(box.width).fill(TILE.air));
    this.ground = new Ground(this.tiles);
  }

  /** As the file's editor shows it. */
  placeOf({ x, y, width = 1, height = 1 }: Point & Partial<Box>): string {
    return `${this.box.x + Math.floor(x + width / 2)},${this.box.y + Math.floor(y + height / 2)}`;
  }

  /** Notes a sentence once, with all the things that it is said of. */
  assume(sentence: string, name?: string, at?: Point): void {
    const things = this.assumptions.get(sentence) ?? new Map<string, string>();
    this.assumptions.set(sentence, things);
    if (name !== undefined && !things.has(name)) things.set(name, quote(name) + (at ? ` at ${this.placeOf(at)}` : ''));
  }

  get assumed(): string[] {
    const sentences = [...this.assumptions].map(([sentence, things]) => {
      const all = [...things.values()];
      const named = all.length > MOST.named ? [...all.slice(0, MOST.named), `${all.length - MOST.named} more`] : all;
      return all.length > 0 ? `${sentence}: ${listed(named)}.` : `${sentence}.`;
    });
    const names = [...new Set(this.unknown.map(({ name }) => name))];
    return names.length > 0 ? [...sentences, legendToFillIn(names)] : sentences;
  }

  /** With `covers`, it replaces whatever is there. */
  paint(meaning: Meaning, name: string, all: readonly Point[], covers = false): void {
    const places = all.filter(({ x, y }) => this.tiles[y]?.[x] !== undefined);
    if (places.length === 0) return;
    if (meaning === 'unknown') this.unknown.push({ name, places });
    else if (meaning === 'ladder') this.assume('Ladders are taken as air, and are not climbed', name, places[0]);
    else {
      if (meaning === 'slope') this.assume('Slopes are taken as whole solid tiles', name, places[0]);
      const tile = meaning === 'slope' ? TILE.rock : TILE[meaning as keyof typeof TILE];
      for (const { x, y } of places)
        if (covers || BY_WEIGHT.indexOf(tile) > BY_WEIGHT.indexOf(this.tiles[y][x])) this.tiles[y][x] = tile;
    }
  }

  mark(mark: Mark): void {
    if (this.marks.push(mark) > MOST.marks)
      throw new InputError(`the level has more than ${MOST.marks} coins, pieces and other objects`);
  }

  marked(meaning: Mark['meaning']): Mark[] {
    return this.marks.filter((mark) => mark.meaning === meaning);
  }

  /** What is not understood could block or hurt, so it becomes a pit, which no route touches. */
  avoid(name: string, places: readonly Point[], why = 'Not understood'): void {
    const open = places.filter(({ x, y }) => !this.ground.isSolid(x, y));
    this.paint('pit', name, open);
    this.assume(`${why}, so taken to stay in place and hurt at a touch`, name, places[0]);
  }
}

/** The tile in which a mark has its feet. */
export function footOf({ x, y, width, height }: Box): Point {
  return { x: Math.floor(x + width / 2), y: Math.ceil(y + height - Math.min(0.5, height / 2)) - 1 };
}
