import { InputError } from '../../errors.ts';
import { decodeText } from '../../formats/decode.ts';
import { checkKind } from '../../formats/file-kind.ts';
import { holdsJson } from '../../formats/json-text.ts';
import { isPng } from '../../formats/png-decoder.ts';
import type { ShapedMaze } from '../shaped-maze.ts';
import { holdsOurJson, readJsonMazes } from './json.ts';
import { lineDrawingsIn } from './lines/drawings.ts';
import { sketchLines } from './lines/line-text.ts';
import type { MazeFile, ReadOptions } from './maze-file.ts';
import { readMms } from './mms.ts';
import { isMovingAi, readMovingAi } from './moving-ai.ts';
import { sketchPicture } from './picture/picture.ts';
import { isFilled, type Row, rowsOf } from './rows.ts';
import { readSketch, type Sketch } from './sketch.ts';
import { listsIn, withoutQuotes } from './text/lists.ts';
import { unwrapped, withoutColours, withoutTabs } from './text/pasted.ts';
import { withoutSideLabels } from './text/side-labels.ts';
import { namedEnds } from './text/stated-ends.ts';
import { isRuledTable, tableIn } from './text/tables.ts';
import { type Context, sketchTable, sketchText } from './text/tile-text.ts';

/** Rows of text may draw lines, list values or draw tiles. `isWhole` says that they hold one maze and nothing else. */
function sketchRows(typed: readonly Row[], context: Context, isWhole: boolean): Sketch[] {
  const table = tableIn(typed);
  const rows = table ? typed : withoutSideLabels(withoutTabs(withoutQuotes(typed) ?? typed));
  const drawings = context.options.wall !== undefined || isRuledTable(rows) ? [] : lineDrawingsIn(rows);
  if (drawings.length > 0)
    return drawings.flatMap((drawing) => sketchLines(drawing) ?? sketchText(drawing, context, true));
  return table ? sketchTable(table, context, isWhole) : sketchText(rows, context, isWhole);
}

function readText(text: string, options: ReadOptions): (MazeFile | ShapedMaze)[] {
  if (holdsOurJson(text)) return readJsonMazes(text, options);
  const typed = rowsOf(text);
  const rows = unwrapped(typed);
  const filled = rows.filter(isFilled);
  if (isMovingAi(filled)) return [readMovingAi(filled, options)];
  const listOfCells = options.wall === undefined && readMms(filled, options);
  if (listOfCells) return [listOfCells];

  const context = { options, stated: namedEnds(text), lines: new Map(filled.map((row) => [row.line, row])) };
  const listed = listsIn(rows === typed ? text : rows.map((row) => row.text).join('\n')).flatMap((list) =>
    'rows' in list ? sketchRows(list.rows, context, true) : sketchTable(list.values, context, true),
  );
  if (listed.length === 0 && holdsJson(text)) return readJsonMazes(text, options);
  const sketches = listed.length > 0 ? listed : sketchRows(rows, context, false);
  if (sketches.length > 0) return sketches.map((sketch) => readSketch(sketch, options));
  throw new InputError(
    `line ${filled[0]?.line ?? 1}: this is not a maze: no rows of wall and floor, no lines between posts, and no JSON`,
  );
}

/** The mazes in a file, whose notation is told by its content. Text may hold several. */
export function readMazes(file: string | Uint8Array, options: ReadOptions = {}): (MazeFile | ShapedMaze)[] {
  const bytes = typeof file === 'string' ? new TextEncoder().encode(file) : file;
  checkKind(bytes, ['maze', 'level', 'png'], 'a maze in text or a PNG');
  if (isPng(bytes)) return [readSketch(sketchPicture(bytes, options.wall), options)];
  return readText(decodeText(withoutColours(bytes)), options);
}
