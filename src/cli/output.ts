import { randomBytes } from 'node:crypto';
import { existsSync, statSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';
import type { Command } from 'commander';
import { check, oneOf, wholeBetween } from '../core/check.ts';
import { InputError } from '../core/errors.ts';
import { contactSheet } from '../core/formats/contact-sheet.ts';
import { EXTENSIONS, exportAs, FORMATS, type Format } from '../core/formats/export.ts';
import type { Exporters } from '../core/formats/exporters.ts';
import { writeFile } from './files.ts';
import { numberOption } from './options.ts';

const MOST_RESULTS = 1_000_000;
const MOST_ON_A_SHEET = 200;

export interface OutputOptions {
  readonly seed?: string;
  readonly count: number;
  readonly format: Format;
  readonly solution?: boolean;
  readonly out?: string;
}

/** Something to make from each seed, and to write out. */
interface Product<Subject> {
  /** Names its files when `--out` is a folder. */
  readonly name: string;
  readonly make: (seed: string) => Subject;
  readonly exporters: Exporters<Subject>;
}

export function withOutputOptions(command: Command): Command {
  return command
    .option('--seed <text>', 'the same seed gives the same result (default: a random one)')
    .option(
      '--count <n>',
      'how many, from consecutive seeds: 7, 8, 9 or abc, abc-2, abc-3',
      numberOption('--count', wholeBetween(1, MOST_RESULTS)),
      1,
    )
    .option('--format <name>', FORMATS.join(', '), (text) => check(oneOf(FORMATS), text, '--format'), 'json')
    .option('--solution', 'draw the way through, in text and svg')
    .option('--out <path>', 'a file, or a folder for one file each (default: standard output)');
}

/** Waits until the text is taken, so that a slow reader holds us back and one that has left is noticed. */
export function print(text: string): Promise<unknown> {
  return new Promise((resolve) => process.stdout.write(`${text}\n`, resolve));
}

function seedAt(first: string, index: number): string {
  if (index === 0) return first;
  return /^(0|[1-9]\d*)$/.test(first) ? String(BigInt(first) + BigInt(index)) : `${first}-${index + 1}`;
}

function isFolder(path: string): boolean {
  return /[/\\]$/.test(path) || (existsSync(path) && statSync(path).isDirectory());
}

/** The file of the result at `index`, where each result has its own. Numbers are padded so that the files sort. */
function fileAt(out: string, name: string, index: number, { count, format }: OutputOptions): string {
  const number = count === 1 ? '' : `-${String(index + 1).padStart(String(count).length, '0')}`;
  if (isFolder(out)) return join(out, `${name}${number}.${EXTENSIONS[format]}`);
  return `${out.slice(0, out.length - extname(out).length)}${number}${extname(out)}`;
}

/** Makes and writes the results one by one. Only a contact sheet of several SVG pictures has to wait for them all. */
export async function writeResults<Subject>(product: Product<Subject>, options: OutputOptions): Promise<void> {
  const { name, make, exporters } = product;
  const { seed = randomBytes(4).toString('hex'), count, format, solution = false, out } = options;
  const subjectAt = (index: number): Subject => {
    const subject = make(seedAt(seed, index));
    if (index === 0 && options.seed === undefined) console.error(`seed: ${seed}`);
    return subject;
  };
  const textAt = (index: number): string => exportAs(format, subjectAt(index), exporters, { solution });
  const write = async (text: string, isFirst: boolean): Promise<unknown> =>
    out === undefined ? print(text) : writeFile(out, `${text}\n`, isFirst ? 'w' : 'a');

  if (out !== undefined && format === 'tiled') {
    for (let index = 0; index < count; index++) {
      const { map, image } = exporters.tiled(subjectAt(index));
      const file = fileAt(out, name, index, options);
      writeFile(file, `${JSON.stringify(map)}\n`);
      writeFile(join(dirname(file), image.name), image.png);
    }
  } else if (out !== undefined && isFolder(out)) {
    for (let index = 0; index < count; index++) writeFile(fileAt(out, name, index, options), `${textAt(index)}\n`);
  } else if (format === 'svg' && count > 1) {
    if (count > MOST_ON_A_SHEET) {
      throw new InputError(
        `--count must be at most ${MOST_ON_A_SHEET} for one SVG sheet; for more, give --out a folder`,
      );
    }
    await write(contactSheet(Array.from({ length: count }, (_, index) => textAt(index))), true);
  } else {
    const gap = format === 'text' ? '\n' : '';
    for (let index = 0; index < count; index++) await write((index > 0 ? gap : '') + textAt(index), index === 0);
  }
}
