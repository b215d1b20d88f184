import {
  accessSync,
  appendFileSync,
  chmodSync,
  constants,
  existsSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { InputError } from '../core/errors.ts';

/** Leaves room for the ending within the 255 bytes of a name. */
const LONGEST_STEM = 50;

/** Throws now what writing would throw later, and makes nothing. */
export function checkWritable(path: string): void {
  let nearest = resolve(path);
  while (!existsSync(nearest) && nearest !== dirname(nearest)) nearest = dirname(nearest);
  if (nearest !== resolve(path) && !statSync(nearest).isDirectory())
    throw new InputError('a part of the path is not a folder');
  accessSync(nearest, constants.W_OK);
}

/**
 * New contents for a path. They are written beside it and take its name only when they are whole, so that Ctrl-C or a
 * full disk leaves the old file as it was.
 */
export class Replacement {
  private readonly target: string;
  private readonly partial: string;

  constructor(path: string) {
    const old = statSync(path, { throwIfNoEntry: false });
    // A device or a pipe has nothing to lose, and must stay what it is.
    const isStream = old && (!old.isFile() || /^\/dev\/(std|fd\/)/.test(path));
    this.target = old && !isStream ? realpathSync(path) : path;
    const name = `${[...basename(this.target)].slice(0, LONGEST_STEM).join('')}.${process.pid}.partial`;
    this.partial = isStream ? path : join(dirname(this.target), name);
    if (isStream) return;
    writeFileSync(this.partial, '');
    process.once('exit', this.discard);
    if (old) chmodSync(this.partial, old.mode);
  }

  add(contents: string | Uint8Array): void {
    appendFileSync(this.partial, contents);
  }

  finish(): void {
    if (this.partial !== this.target) renameSync(this.partial, this.target);
    process.off('exit', this.discard);
  }

  private readonly discard = (): void => rmSync(this.partial, { force: true });
}
