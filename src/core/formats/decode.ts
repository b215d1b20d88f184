import { InputError, messageOf } from '../errors.ts';
import { bareJson, faultyLine } from './json-text.ts';

/** Files above this size are refused before they are read. */
const LARGEST_FILE_BYTES = 16 * 1024 * 1024;

export function checkFileSize(bytes: number): void {
  if (bytes > LARGEST_FILE_BYTES) {
    throw new InputError(`the file has ${(Math.ceil(bytes / 104_857.6) / 10).toFixed(1)} MB, but the limit is 16 MB`);
  }
}

function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Without a byte-order mark, UTF-16 shows itself by the zero half of each ASCII character.
  const start = bytes.subarray(0, 64);
  const zerosAt = (parity: number): number => start.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  if (zerosAt(1) > start.length / 4 && zerosAt(0) === 0) return 'utf-16le';
  if (zerosAt(0) > start.length / 4 && zerosAt(1) === 0) return 'utf-16be';
  return 'utf-8';
}

/** Western text has accents here and there. A run of them, or UTF-8's own byte pairs, is another encoding misread. */
const NOT_WESTERN = /\P{ASCII}{4}|[ÃÂâ]\P{ASCII}/u;

function refuse(text: string, pattern: RegExp, fault: string): void {
  const at = text.search(pattern);
  if (at >= 0) throw new InputError(`line ${text.slice(0, at).split('\n').length} ${fault}`);
}

/**
 * A file's text however it was saved, with `\n` line ends and no byte-order mark.
 * What is not valid UTF-8 is read as Windows-1252, the code page that older editors and spreadsheets write.
 */
export function decodeText(bytes: Uint8Array): string {
  checkFileSize(bytes.length);
  let text: string;
  let guessed = false;
  try {
    text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    // Node 20 takes a short cut that reads this code page as Latin-1, except when it streams.
    text = new TextDecoder('windows-1252').decode(bytes, { stream: true });
    guessed = true;
  }
  text = text.replace(/\r\r?\n|\r/g, '\n').replace(/^\ufeff+/, '');
  if (text.endsWith('\u001a')) text = text.slice(0, -1);

  refuse(text, /[^\t\n\f\u0020-\uffff]/, 'holds binary data, not text');
  if (guessed) refuse(text, NOT_WESTERN, 'is not UTF-8; save the file as UTF-8 (in a spreadsheet, "CSV UTF-8")');
  if (text.trim() === '') throw new InputError('line 1: the file is empty');
  return text;
}

/** A title, comments and Markdown fences pass. */
export function parseJson(typed: string): unknown {
  const text = bareJson(typed);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InputError(`line ${faultyLine(text)} is not valid JSON (${messageOf(error).replace(/\s+/g, ' ')})`);
  }
}
