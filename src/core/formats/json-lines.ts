import { InputError } from '../errors.ts';
import { faultyLine } from './json-fault.ts';

/** One JSON value of a file, with its text and the line on which that starts. */
export interface JsonEntry {
  readonly line: number;
  readonly source: string;
  readonly value: unknown;
}

const JSON_START = /^[ \t]*(?:\[[ \t]*)?(?:\{[ \t]*(?:["'}]|$)|\[[ \t]*$)/m;

export function holdsJson(text: string): boolean {
  return JSON_START.test(text);
}

function tryJson(source: string): unknown {
  try {
    return JSON.parse(source);
  } catch {
    return undefined;
  }
}

/** The entries of a file that holds one JSON value, a list of them or one a line, perhaps under a title. */
export function readJsonEntries(text: string): JsonEntry[] {
  const start = Math.max(0, text.search(JSON_START));
  const skipped = text.slice(0, start).split('\n').length - 1;
  const body = text.slice(start);
  const lines = body.split('\n');
  const sources = lines.length > 1 && tryJson(lines[0]) ? lines : [body];
  const entries = sources.flatMap((source, index) => {
    if (source.trim() === '') return [];
    const line = skipped + index + 1;
    const value = tryJson(source);
    if (value === undefined) throw new InputError(`line ${line + faultyLine(source) - 1} is not valid JSON`);
    return [value].flat().map((item: unknown) => ({ line, source, value: item }));
  });
  if (entries.length === 0) throw new InputError(`line ${skipped + 1}: the list is empty`);
  return entries;
}

/** Parses an entry. An error is given the line of the last field that it names, or else the entry's own. */
export function parseEntry<Result>({ line, source, value }: JsonEntry, parse: (value: unknown) => Result): Result {
  try {
    return parse(value);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const [path] = error.message.split(' ');
    const field = path.split('.').reduce((from, key) => Math.max(from, source.indexOf(`"${key}"`, from)), 0);
    throw new InputError(`line ${line + source.slice(0, field).split('\n').length - 1}: ${error.message}`);
  }
}
