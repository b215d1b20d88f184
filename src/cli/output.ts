import { randomBytes } from 'node:crypto';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';
import type { Command } from 'commander';
import { check, oneOf, wholeBetween } from '../core/check.ts';
import { InputError } from '../core/errors.ts';
import { contactSheet } from '../core/formats/contact-sheet.ts';
import { EXTENSIONS, exportAs, FORMATS, type Format } from '../core/formats/export.ts';
import type { Exporters, ExportOptions } from '../core/formats/exporters.ts';
import { seedAt } from '../core/seeds.ts';
import { checkOutputs, startFile, writeFile } from './files.ts';
import { checkEnding, numberOption } from './options.ts';
import { progressBar } from './progress.ts';

export const BAD_INPUT = 2;

const MOST_RESULTS = 1_000_000;
const MOST_ON_A_SHEET = 200;
/** A sheet is put together in memory, in several copies. */
const LARGEST_SHEET_MB = 50;

type BinaryFormat = 'png' | 'pdf';
type OutputFormat = Format | BinaryFormat;

const ENDINGS: Readonly<Record<OutputFormat, string>> = { ...EXTENSIONS, png: 'png', pdf: 'pdf' };
/** The formats that the name of `--out` can ask for. Any other name that promises no format gets JSON. */
const NAMED_BY_ENDING: readonly OutputFormat[] = ['svg', 'tiled', 'png', 'pdf'];

export interface OutputOptions {
  readonly seed?: string;
  readonly count: number;
  readonly format?: OutputFormat;
  readonly solution?: boolean;
  readonly out?: string;
}

/** Something to make from each seed, and to write out. */
interface Product<Subject> {
  /** Names its files when `--out` is a folder. */
  readonly name: string;
  readonly make: (seed: string) => Subject;
  readonly exporters: Exporters<Subject>;
  png?(subject: Subject, options: ExportOptions): Promise<Uint8Array>;
  /** A page for each. */
  pdf?(subjects: readonly Subject[], options: ExportOptions): Promise<Uint8Array>;
}

export function withOutputOptions(command: Command, binaryFormats: readonly BinaryFormat[] = []): Command {
  const formats = [...FORMATS, ...binaryFormats];
  return command
    .option('--seed <text>', 'the same seed gives the same result (default: a random one)')
    .option(
      '--count <n>',
      'how many, from consecutive seeds: 7, 8, 9 or abc, abc-2, abc-3',
      numberOption('--count', wholeBetween(1, MOST_RESULTS)),
      1,
    )
    .option('--format <name>', `${formats.join(', ')} (default: by the ending of --out, or json)`, (text) =>
      check(oneOf(formats), text, '--format'),
    )
    .option('--solution', 'draw the way through, in text and pictures')
    .option('--out <path>', 'a file, or a folder for one file each (default: -, standard output)');
}

/** Says what was wrong, and has the command exit with `BAD_INPUT` when it ends. */
export function refuse({ message }: InputError): void {
  console.error(`error: ${message}`);
  process.exitCode = BAD_INPUT;
}

/** Goes on after bad input, so that one faulty file does not hide the others. */
export async function orRefuse(work: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    refuse(error);
  }
}

/** Waits until the text is taken, so that a slow reader holds us back and one that has left is noticed. */
export function print(text: string): Promise<void> {
  return new Promise((resolve) => process.stdout.write(`${text}\n`, () => resolve()));
}

/**
 * Lends `work` a way to write lines to a file, which is checked at once, or to standard output.
 * The file is replaced when the work is done, unless it wrote nothing.
 */
export async function withLines(
  out: string | undefined,
  work: (write: (line: string) => Promise<void>) => Promise<void>,
): Promise<void> {
  if (out === undefined || out === '-') return work(print);
  checkOutputs(out);
  let file: ReturnType<typeof startFile> | undefined;
  await work(async (line) => {
    file ??= startFile(out);
    file.add(`${line}\n`);
  });
  file?.finish();
}

export function randomSeed(): string {
  return randomBytes(4).toString('hex');
}

export function isFolder(path: string): boolean {
  return /[/\\]$/.test(path) || (existsSync(path) && statSync(path).isDirectory());
}

export function formatOf({ format, out }: Pick<OutputOptions, 'format' | 'out'>): OutputFormat {
  const ending = out === undefined || isFolder(out) ? '' : extname(out).slice(1).toLowerCase();
  if (!format && ending) checkEnding(out as string, Object.values(ENDINGS));
  return format ?? NAMED_BY_ENDING.find((named) => ENDINGS[named] === ending) ?? 'json';
}

/** The file of the result at `index`, where each result has its own. Numbers are padded so that the files sort. */
function fileAt(out: string, name: string, index: number, options: OutputOptions): string {
  const { count } = options;
  const number = count === 1 ? '' : `-${String(index + 1).padStart(String(count).length, '0')}`;
  if (isFolder(out)) return join(out, `${name}${number}.${ENDINGS[formatOf(options)]}`);
  return `${out.slice(0, out.length - extname(out).length)}${number}${extname(out)}`;
}

/** The pictures as one sheet. The first ones tell how large it would be, so the rest need not be made to refuse it. */
function sheetOf(count: number, pictureAt: (index: number) => string): string {
  const advice = 'for one SVG sheet; for more, give --out a folder';
  if (count > MOST_ON_A_SHEET) throw new InputError(`--count must be at most ${MOST_ON_A_SHEET} ${advice}`);
  const pictures: string[] = [];
  for (let length = 0; pictures.length < count; ) {
    pictures.push(pictureAt(pictures.length));
    length += pictures[pictures.length - 1].length;
    const megabytes = Math.ceil((count * length) / pictures.length / 1e6);
    if (megabytes > LARGEST_SHEET_MB) {
      throw new InputError(
        `${count} pictures would take ${megabytes} MB, but the limit is ${LARGEST_SHEET_MB} MB ${advice}`,
      );
    }
  }
  return contactSheet(pictures);
}

/** The user did not name this file, and may have repainted it. */
function offerTileset(path: string, png: Uint8Array): void {
  if (!existsSync(path)) writeFile(path, png);
  else if (!readFileSync(path).equals(png))
    console.error(`${path} differs from the tileset's own picture, and is kept; delete it to have it drawn anew.`);
}

/** Makes and writes the results one by one. Only a contact sheet of several SVG pictures has to wait for them all. */
export async function writeResults<Subject>(product: Product<Subject>, options: OutputOptions): Promise<void> {
  const { name, make, exporters, png, pdf } = product;
  const { seed = randomSeed(), count, solution = false } = options;
  const out = options.out === '-' ? undefined : options.out;
  const advance = progressBar(count, name === 'maze' ? 'mazes' : 'levels', 'when slow');
  const format = formatOf(options);
  const subjectAt = (index: number): Subject => {
    const subject = make(seedAt(seed, index));
    if (index === 0 && options.seed === undefined) console.error(`seed: ${seed}`);
    // On standard output the results are their own progress.
    if (out !== undefined) advance();
    return subject;
  };
  const writeEach = async (to: string, write: (subject: Subject, file: string) => unknown): Promise<void> => {
    for (let index = 0; index < count; index++) checkOutputs(fileAt(to, name, index, options));
    for (let index = 0; index < count; index++) await write(subjectAt(index), fileAt(to, name, index, options));
  };

  if (format === 'png' || format === 'pdf') {
    if (!png || !pdf)
      throw new InputError(`${out} asks for ${format}, but --format must be one of ${FORMATS.join(', ')}`);
    const encode = (subjects: Subject[]): Promise<Uint8Array> =>
      format === 'png' ? png(subjects[0], { solution }) : pdf(subjects, { solution });
    if (out !== undefined && (format === 'png' || isFolder(out))) {
      return writeEach(out, async (subject, file) => writeFile(file, await encode([subject])));
    }
    if (format === 'png' && count > 1) {
      throw new InputError('several png files cannot share standard output; give --out a name or a folder');
    }
    checkOutputs(out);
    const bytes = await encode(Array.from({ length: count }, (_, index) => subjectAt(index)));
    return writeFile(out ?? '-', bytes);
  }

  const textOf = (subject: Subject): string => exportAs(format, subject, exporters, { solution });
  if (out !== undefined && format === 'tiled') {
    const seen = new Set<string>();
    return writeEach(out, (subject, file) => {
      const { map, image } = exporters.tiled(subject);
      const picture = join(dirname(file), image.name);
      checkOutputs(file, picture);
      writeFile(file, `${JSON.stringify(map)}\n`);
      if (!seen.has(picture)) offerTileset(picture, image.png);
      seen.add(picture);
    });
  }
  if (out !== undefined && isFolder(out))
    return writeEach(out, (subject, file) => writeFile(file, `${textOf(subject)}\n`));

  await withLines(out, async (write) => {
    if (format === 'svg' && count > 1) return write(sheetOf(count, (index) => textOf(subjectAt(index))));
    const gap = format === 'text' ? '\n' : '';
    for (let index = 0; index < count; index++) await write((index > 0 ? gap : '') + textOf(subjectAt(index)));
  });
  if (format === 'tiled') {
    console.error('The Tiled editor cannot show a picture that is inside the map: --out writes the picture beside it.');
  }
}
