import type { Command } from 'commander';
import { check, oneOf, wholeBetween } from '../core/check.ts';
import { BOOK_DEFAULTS, type BookOptions, MOST_BOOK_MAZES } from '../core/maze/print/book-plan.ts';
import { PAPER_CHOICES } from '../core/maze/print/papers.ts';
import { SHAPE_NAMES, type Shape } from '../core/maze/shapes/shapes.ts';
import { DIFFICULTY } from '../core/schemas.ts';
import { checkOutputs, writeFile } from './files.ts';
import { fileOption, numberOption } from './options.ts';
import { randomSeed } from './output.ts';
import { progressBar } from './progress.ts';

const DEFAULT_COUNT = 20;

type Options = Omit<BookOptions, 'seed' | 'shapes'> & { seed?: string; shape?: Shape[]; out: string };

function shapesIn(list: string, earlier: Shape[] = []): Shape[] {
  const names = list.match(/[^\s,]+/g) ?? [list];
  return [...earlier, ...names.map((name) => check(oneOf(SHAPE_NAMES), name, '--shape'))];
}

async function writeBook({ seed: given, shape, out, ...options }: Options): Promise<void> {
  checkOutputs(out);
  const seed = given ?? randomSeed();
  const { makeBook } = await import('../core/maze/print/book.ts');
  writeFile(out, await makeBook({ ...options, seed, shapes: shape }, progressBar(options.count, 'mazes', 'when slow')));
  if (given === undefined) console.error(`seed: ${seed}`);
}

export function addBook(program: Command): void {
  program
    .command('book')
    .description('write a PDF book of mazes that get harder, with their solutions')
    .requiredOption('--out <file>', 'the PDF to write', fileOption('pdf'))
    .option('--count <n>', 'how many mazes', numberOption('--count', wholeBetween(1, MOST_BOOK_MAZES)), DEFAULT_COUNT)
    .option('--seed <text>', 'the same seed gives the same book (default: a random one)')
    .option(
      '--from <d>',
      `the difficulty of the first maze (default: ${BOOK_DEFAULTS.from})`,
      numberOption('--from', DIFFICULTY),
    )
    .option('--to <d>', 'the difficulty of the last maze', numberOption('--to', DIFFICULTY), BOOK_DEFAULTS.to)
    .option('--shape <list>', `shapes that take turns (default: ${SHAPE_NAMES})`, shapesIn)
    .option('--paper <size>', PAPER_CHOICES, BOOK_DEFAULTS.paper)
    .option('--title <text>', 'in the Latin, Greek or Cyrillic alphabet', BOOK_DEFAULTS.title)
    .action(writeBook);
}
