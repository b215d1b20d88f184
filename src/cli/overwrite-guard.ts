import { type BigIntStats, closeSync, fstatSync, openSync, readSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { InputError } from '../core/errors.ts';
import { type FileKind, kindOf, nameOfKind } from '../core/formats/file-kind.ts';

const SNIFFED_BYTES = 1 << 20;
/** What people played, which no command can make again. */
const PLAYED: readonly FileKind[] = ['study', 'save', 'recording'];

/** Files are known by their place on the disk, which every link and every spelling of a path shares. */
const inputs = new Set<string>();
const outputs = new Set<string>();

const placeOf = ({ dev, ino }: BigIntStats): string => `${dev}:${ino}`;

/** What is at a path, or will be once the folders in it are made. */
function find(path: string): { path: string; stats: BigIntStats } | undefined {
  for (const spelling of [path, resolve(path)]) {
    const stats = statSync(spelling, { bigint: true, throwIfNoEntry: false });
    if (stats) return { path: spelling, stats };
  }
  return undefined;
}

/** The same for two paths of one file, whether or not it exists yet. Devices such as `/dev/null` are no files. */
export function identityOf(path: string): string {
  const stats = find(path)?.stats;
  return stats?.isFile() ? placeOf(stats) : resolve(path);
}

function startOf(path: string, size: bigint): Uint8Array {
  const descriptor = openSync(path, 'r');
  try {
    const bytes = Buffer.alloc(Math.min(SNIFFED_BYTES, Number(size)));
    return bytes.subarray(0, readSync(descriptor, bytes));
  } finally {
    closeSync(descriptor);
  }
}

const refusal = (reason: string): InputError =>
  new InputError(`${reason}, so it is not written over; give the output another name`);

export function claimForReading(descriptor: number): void {
  const stats = fstatSync(descriptor, { bigint: true });
  if (!stats.isFile()) return;
  if (outputs.has(placeOf(stats))) throw refusal('this command reads it');
  inputs.add(placeOf(stats));
}

export function claimForWriting(path: string): void {
  const found = find(path);
  if (found?.stats.isDirectory() || /[/\\]$/.test(path)) throw new InputError('it is a folder, not a file');
  if (!found?.stats.isFile()) return;
  const kind = kindOf(startOf(found.path, found.stats.size));
  if (kind && PLAYED.includes(kind)) throw refusal(`it is ${nameOfKind(kind)}`);
  if (inputs.has(placeOf(found.stats))) throw refusal('this command reads it');
  outputs.add(placeOf(found.stats));
}
