import { InputError } from '../errors.ts';
import { bareJson, complaintAbout, faultyLine } from './json-text.ts';

function tryJson(source: string): unknown {
  try {
    return JSON.parse(source);
  } catch {
    return undefined;
  }
}

/** The line in `source`, from 0, of the field that an error begins by naming, as in "maze.start.x must be". */
function lineOfField(source: string, { message }: InputError): number {
  const [path] = message.split(' ');
  const position = path.split('.').reduce((from, key) => Math.max(from, source.indexOf(`"${key}"`, from)), 0);
  return source.slice(0, position).split('\n').length - 1;
}

/**
 * Parses each entry of a file that holds one JSON value, a list of them or one a line, perhaps under a title.
 * An `InputError` from `parse` gets its line put in front.
 */
export function readJsonEntries<Entry>(text: string, parse: (value: unknown, line: number) => Entry): Entry[] {
  const bare = bareJson(text);
  const firstLine = bare.slice(0, Math.max(0, bare.search(/\S/))).split('\n').length;
  const body = bare.trim();
  const lines = body.split('\n');
  const sources = lines.length > 1 && tryJson(lines[0]) ? lines : [body];
  const entries = sources.flatMap((source, index) => {
    if (source.trim() === '') return [];
    const line = firstLine + index;
    const value = tryJson(source);
    if (value === undefined) {
      throw new InputError(`line ${line + faultyLine(source) - 1} is not valid JSON (${complaintAbout(source)})`);
    }
    return [value].flat().map((item: unknown, place) => {
      try {
        return parse(item, line);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        const where = Array.isArray(value) ? `${line}, entry ${place + 1}` : line + lineOfField(source, error);
        throw new InputError(`line ${where}: ${error.message}`);
      }
    });
  });
  if (entries.length === 0) throw new InputError(`line ${firstLine}: the list is empty`);
  return entries;
}
