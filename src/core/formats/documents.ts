import { InputError, quote } from '../errors.ts';
import { checkFileSize, decodeText, parseJson } from './decode.ts';
import { readJsonEntries } from './json-lines.ts';
import { holdsJson } from './json-text.ts';
import { parseTiledXml } from './tiled/xml.ts';

/** A file's text or bytes, or its JSON already parsed. */
export type Contents = string | Uint8Array | ArrayBuffer | object;

/** The files that a map refers to, by name: or a function that fetches one by its path from the map. */
export type Files = Readonly<Record<string, Contents>> | ((path: string) => Contents | undefined);

const XML = /^\s*<(\?xml|!--|!DOCTYPE|map>|[a-z]+[\s/>][^\n]*=)/i;

export const baseName = (path: string): string => path.replace(/^.*[/\\]/, '');

/** The text however it was saved, or the value if it is parsed already. */
export function textOf(contents: Contents): string | object {
  if (contents instanceof ArrayBuffer) return decodeText(new Uint8Array(contents));
  if (ArrayBuffer.isView(contents))
    return decodeText(new Uint8Array(contents.buffer, contents.byteOffset, contents.byteLength));
  if (typeof contents === 'string') {
    checkFileSize(contents.length);
    return decodeText(new TextEncoder().encode(contents));
  }
  if (typeof contents === 'object' && contents !== null) return contents;
  throw new InputError(`a file must be given as text or bytes, but is ${quote(contents)}`);
}

function isXml(text: string): boolean {
  return XML.test(text);
}

/** What a file holds: its XML or each entry of its JSON, as JSON, or else its text. */
export function documentsIn(text: string | object): unknown[] {
  if (typeof text !== 'string') return [text].flat();
  if (isXml(text)) return [parseTiledXml(text)];
  return holdsJson(text) || /^\s*\{/.test(text) ? readJsonEntries(text, (given) => given) : [text];
}

/** Reads a file that a map refers to, if it was given, as JSON. Errors name the file. */
export function readReferred<Result>(files: Files, path: string, read: (value: unknown) => Result): Result | undefined {
  const named = (isIt: (name: string) => boolean): Contents | undefined =>
    Object.entries(files).find(([name]) => isIt(name))?.[1];
  const contents =
    typeof files === 'function'
      ? files(path)
      : (named((name) => name === path) ?? named((name) => baseName(name) === baseName(path)));
  if (contents === undefined) return undefined;
  try {
    const text = textOf(contents);
    return read(typeof text !== 'string' ? text : isXml(text) ? parseTiledXml(text) : parseJson(text));
  } catch (error) {
    throw error instanceof InputError ? new InputError(`in ${quote(path)}, ${error.message}`) : error;
  }
}

export function missingFile(what: string, path: string): InputError {
  return new InputError(`the ${what} ${quote(path)} is a file of its own, which must be given with the map`);
}
