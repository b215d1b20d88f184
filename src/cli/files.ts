import { closeSync, existsSync, fstatSync, mkdirSync, openSync, readSync } from 'node:fs';
import { dirname } from 'node:path';
import { InputError } from '../core/errors.ts';
import { checkFileSize, decodeText } from '../core/formats/decode.ts';
import { checkKind, type FileKind } from '../core/formats/file-kind.ts';
import { levelCodeIn } from '../core/links.ts';
import { claimForReading, claimForWriting, identityOf } from './overwrite-guard.ts';
import { checkWritable, Replacement } from './replace-file.ts';

const STANDARD_INPUT = 0;

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder, not a file',
  EACCES: 'permission denied',
  ENOTDIR: 'a part of the path is not a folder',
  EEXIST: 'a part of the path is not a folder',
  ELOOP: 'it is a link that leads back to itself',
  ENAMETOOLONG: 'the name is too long',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk is full',
  EFBIG: 'the file would be larger than is allowed',
  EROFS: 'the disk cannot be written to',
};

export function faultOfFile(name: string, error: NodeJS.ErrnoException): InputError {
  return new InputError(`${name}: ${CAUSES[error.code ?? ''] ?? error.message}`);
}

const isLevelLink = (path: string): boolean => levelCodeIn(path) !== undefined && !existsSync(path);

/** A level link stands wherever a file can, and is too long to repeat. */
export const nameOfFile = (path: string): string => (isLevelLink(path) ? 'link' : path);

/** Puts the file's name in front of whatever a user can mend, and lets our own faults through. */
export function aboutFile<Result>(path: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    const fault = error as NodeJS.ErrnoException;
    if (!(error instanceof InputError) && !fault.syscall) throw error;
    throw faultOfFile(nameOfFile(path), fault);
  }
}

/** A pipe has no size to ask for, so the limit is checked again as it is read. */
function readBounded(descriptor: number): Uint8Array {
  checkFileSize(fstatSync(descriptor).size);
  const buffer = Buffer.alloc(1 << 16);
  const chunks: Buffer[] = [];
  for (let total = 0; ; ) {
    const length = readSync(descriptor, buffer);
    if (length === 0) return Buffer.concat(chunks);
    total += length;
    checkFileSize(total);
    chunks.push(Buffer.from(buffer.subarray(0, length)));
  }
}

/** Reads a file (`-` is standard input) and parses it. Errors name the file, and nothing may write over it afterwards. */
export function readBytes<Result>(path: string, parse: (bytes: Uint8Array) => Result): Result {
  return aboutFile(path, () => {
    if (isLevelLink(path)) return parse(new TextEncoder().encode(path));
    const descriptor = path === '-' ? STANDARD_INPUT : openSync(path, 'r');
    try {
      claimForReading(descriptor);
      return parse(readBounded(descriptor));
    } finally {
      if (descriptor !== STANDARD_INPUT) closeSync(descriptor);
    }
  });
}

/** As `readBytes`, for text however it was saved. A file that is plainly none of the `wanted` is named for what it is. */
export function readFile<Result>(path: string, wanted: readonly FileKind[], parse: (text: string) => Result): Result {
  return readBytes(path, (bytes) => {
    checkKind(bytes, wanted);
    return parse(decodeText(bytes));
  });
}

/**
 * Refuses now what `writeFile` would refuse after the long work, and two outputs that are one file.
 * An output that was not asked for is `undefined`.
 */
export function checkOutputs(...paths: readonly (string | undefined)[]): void {
  const taken = new Set<string>();
  for (const path of paths) {
    if (path === undefined) continue;
    aboutFile(path, () => {
      if (path !== '-') {
        claimForWriting(path);
        checkWritable(path);
      }
      const identity = identityOf(path);
      if (taken.has(identity)) throw new InputError('two outputs would be written to this one file');
      taken.add(identity);
    });
  }
}

/** The one way to write a file. It never replaces what people played, or a file that this command has read. */
export function startFile(path: string): Pick<Replacement, 'add' | 'finish'> {
  if (path === '-') return { add: (contents) => void process.stdout.write(contents), finish() {} };
  const file = aboutFile(path, () => {
    // The folders come first: `new/../export.json` leads nowhere until they exist.
    mkdirSync(dirname(path), { recursive: true });
    claimForWriting(path);
    return new Replacement(path);
  });
  return {
    add: (contents) => aboutFile(path, () => file.add(contents)),
    finish: () => aboutFile(path, () => file.finish()),
  };
}

/** `-` is standard output. */
export function writeFile(path: string, contents: string | Uint8Array): void {
  if (path === '-' && typeof contents !== 'string' && process.stdout.isTTY)
    throw new InputError('a picture or a PDF cannot be shown in a terminal; give --out a name');
  const file = startFile(path);
  file.add(contents);
  file.finish();
}
