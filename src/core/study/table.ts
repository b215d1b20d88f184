import Papa from 'papaparse';
import { InputError } from '../errors.ts';

/** A row's filled cells by the name of their column, and the line on which the row starts. */
export interface Row {
  readonly line: number;
  readonly cells: Readonly<Record<string, string>>;
}

const DELIMITERS = [',', ';', '\t', '|'];
const LINES_ABOVE_HEADER = 50;
const COMMENT = /^(#|\/\/|```)/;

/** `Step ms`, `STEP_MS` and `stepMs` are one name. */
function plainName(name: string): string {
  return name.toLowerCase().replace(/[^a-z]/g, '');
}

function split(text: string, delimiter: string, firstLine: number): { line: number; values: string[] }[] {
  const rows: { line: number; values: string[] }[] = [];
  let [line, offset] = [firstLine, 0];
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    step({ data, errors, meta }) {
      if (errors.length > 0) throw new InputError(`line ${line} has a quotation mark that is not closed properly`);
      rows.push({ line, values: data });
      line += text.slice(offset, meta.cursor).split('\n').length - 1;
      offset = meta.cursor;
    },
  });
  return rows;
}

/**
 * The rows of a CSV as spreadsheets save it: any separator, columns in any order, titles, comments and empty rows.
 * The header is the first line that has all of `keys`. Without one the text is no such table.
 */
export function readTable(text: string, columns: readonly string[], keys: readonly string[]): Row[] | undefined {
  const isHeader = (values: readonly string[]): boolean =>
    keys.every((key) => values.some((value) => plainName(value) === key));
  const lines = text.split('\n');
  for (const [index, line] of lines.slice(0, LINES_ABOVE_HEADER).entries()) {
    const delimiter = DELIMITERS.find((sign) => isHeader(line.split(sign)));
    if (!delimiter) continue;

    let names: (string | undefined)[] = [];
    return split(lines.slice(index).join('\n'), delimiter, index + 1).flatMap(({ line, values }): Row[] => {
      // Files that were joined end to end repeat their header.
      if (isHeader(values)) {
        names = values.map((value) => columns.find((column) => plainName(column) === plainName(value)));
        return [];
      }
      const filled = values.map((value) => value.trim());
      if (values.length < names.length && COMMENT.test(filled[0])) return [];
      if (filled.slice(names.length).some(Boolean)) {
        throw new InputError(
          `line ${line} has ${values.length} cells, but the header has ${names.length}; a cell that holds the separator needs quotation marks`,
        );
      }
      const cells = names.flatMap((name, at) => (name && filled[at] ? [[name, filled[at]]] : []));
      return cells.length > 0 ? [{ line, cells: Object.fromEntries(cells) }] : [];
    });
  }
  return undefined;
}

/** The byte-order mark tells a spreadsheet that the text is UTF-8. */
export function writeTable(rows: string[][]): string {
  return `\ufeff${Papa.unparse(rows)}\r\n`;
}
