import { hasWayThrough } from '../likelihood.ts';
import type { MazeFormat, ReadOptions } from '../maze-file.ts';
import { isFilled, type Row } from '../rows.ts';
import { noting, type Sketch } from '../sketch.ts';
import { hasOuterWall, sidesOf, type Tiles } from '../tiles.ts';
import { Alphabet } from './alphabet.ts';
import { bodiesOf } from './bodies.ts';
import { toRectangle } from './rectangle.ts';
import { asSigns, Signs } from './signs.ts';
import { couldBeSpaced, withoutRowNumbers, withoutSpacing, withWholeBlocks } from './spacing.ts';
import { headerEnds, type StatedEnds, withStatedEnds } from './stated-ends.ts';
import { rowsOfValues, type ValueRow } from './tables.ts';
import { SignGrid } from './wall-signs.ts';

/** What is known of a file beyond the rows in hand. */
export interface Context {
  readonly options: ReadOptions;
  readonly stated?: StatedEnds;
  /** The file's own lines, for the numbers in a header. */
  readonly lines: ReadonlyMap<number, Row>;
}

/** Rows of text in which one sign stands for each tile. */
interface SignRows {
  readonly rows: readonly Row[];
  readonly signs: Signs;
  readonly format: MazeFormat;
  /** Every row is the maze's, so no title is looked for. */
  readonly isWhole: boolean;
}

function lacksBottom(tiles: Tiles): boolean {
  const [top, right, bottom, left] = sidesOf(tiles);
  return tiles.height >= 4 && Math.min(top, right, left) >= 0.85 && bottom <= 0.65 && tiles.width > 3;
}

function sketchesOf({ rows, signs, format, isWhole }: SignRows, { options, stated, lines }: Context): Sketch[] {
  if (!rows.some(isFilled)) return [];

  const bodies = isWhole ? [{ rows, above: [], assumed: [] }] : bodiesOf(rows, new Alphabet(rows, signs));
  return bodies.flatMap((body) => {
    if (!body.rows.some(isFilled)) return [];
    const alphabet = new Alphabet(body.rows, signs);
    const hasBlanks = alphabet.hasBlanks || body.rows.some(({ text }) => text.trim().includes(' '));
    const rectangle = toRectangle(body.rows, hasBlanks);
    const sketchOf = (some: readonly Row[]): Sketch | undefined => {
      const grid = new SignGrid(some, signs, format, bodies.length === 1 ? stated : undefined);
      return options.wall === undefined ? grid.inferred() : grid.chosen(options.wall);
    };
    const narrow = sketchOf(rectangle.rows);
    const wide = narrow && rectangle.wider && !hasWayThrough(narrow) ? sketchOf(rectangle.wider) : undefined;
    const sketch =
      wide && hasWayThrough(wide) ? noting(wide, 'The spaces at the ends of the rows are taken as floor.') : narrow;
    if (!sketch) return [];
    const header = body.above.slice(-3).map((row) => lines.get(row.line) ?? row);
    const assumed = [
      ...body.assumed,
      ...rectangle.assumed,
      ...(lacksBottom(sketch.tiles) ? ['The outer wall has no bottom, and the file is taken to be whole.'] : []),
      ...(sketch.assumed ?? []),
    ];
    return withStatedEnds(
      { ...sketch, assumed },
      (bodies.length === 1 && stated) || headerEnds(header, sketch),
      options,
    );
  });
}

/** Mazes with a character for each tile. */
export function sketchText(rows: readonly Row[], context: Context, isWhole = false): Sketch[] {
  const signs = new Signs();
  const typed = asSigns(withWholeBlocks(withoutRowNumbers(rows)), signs);
  const closer = withoutSpacing(typed, new Alphabet(typed, signs));
  return sketchesOf({ rows: closer, signs, format: 'block text', isWhole }, context).map((sketch) => {
    if (sketch.oppositeWall !== 'space' || hasOuterWall(sketch.tiles)) return sketch;
    if (closer !== typed) return noting(sketch, 'The blank column after each tile is taken as spacing, not as floor.');
    return couldBeSpaced(sketch.tiles)
      ? noting(sketch, 'The blank columns between the signs are taken as floor, not as spacing.')
      : sketch;
  });
}

/** Mazes with a value for each tile. */
export function sketchTable(table: readonly ValueRow[], context: Context, isWhole = false): Sketch[] {
  const signs = new Signs();
  return sketchesOf({ rows: rowsOfValues(table, signs), signs, format: 'matrix', isWhole }, context);
}
