import { closeSync, fstatSync, mkdirSync, openSync, readSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { InputError, messageOf } from '../core/errors.ts';
import { checkFileSize, decodeText } from '../core/formats/decode.ts';

const STANDARD_INPUT = 0;

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder, not a file',
  EACCES: 'permission denied',
  ENOTDIR: 'a part of the path is not a folder',
  EEXIST: 'a part of the path is not a folder',
  ENOSPC: 'the disk is full',
};

/** Puts the file's name in front of whatever a user can mend, and lets our own faults through. */
function aboutFile<Result>(path: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (!(error instanceof InputError) && !syscall) throw error;
    throw new InputError(`${path}: ${CAUSES[code ?? ''] ?? messageOf(error)}`);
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

/** Reads a text file however it was saved (`-` is standard input) and parses it. Errors name the file. */
export function readFile<Result>(path: string, parse: (text: string) => Result): Result {
  return aboutFile(path, () => {
    const descriptor = path === '-' ? STANDARD_INPUT : openSync(path, 'r');
    try {
      return parse(decodeText(readBounded(descriptor)));
    } finally {
      if (descriptor !== STANDARD_INPUT) closeSync(descriptor);
    }
  });
}

export function writeFile(path: string, contents: string | Uint8Array, flag: 'w' | 'a' = 'w'): void {
  aboutFile(path, () => {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, contents, { flag });
  });
}
