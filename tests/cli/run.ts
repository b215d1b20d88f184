import { spawnSync } from 'node:child_process';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

export const COMMAND = resolve('dist/cli.js');

/** Runs the built command, as a user would. */
export function flowpath(...args: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [COMMAND, ...args], {
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  return { status, stdout, stderr };
}

/** A path in a new temporary folder. With contents, the file is written. */
export function scratchFile(name: string, contents?: string | Uint8Array) {
  const path = join(mkdtempSync(join(tmpdir(), 'flowpath-')), name);
  if (contents !== undefined) writeFileSync(path, contents);
  return path;
}

/** Windows lets only an administrator make a symbolic link to a file. */
export const CAN_LINK = process.platform !== 'win32';
