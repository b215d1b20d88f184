import type { Command } from 'commander';
import { check, oneOf, typedNumber, wholeBetween } from '../core/check.ts';
import { InputError } from '../core/errors.ts';
import { ALGORITHM_NAMES } from '../core/maze/algorithms.ts';
import { checkDrawable } from '../core/maze/drawing/drawing-limits.ts';
import { plainMazeExporters } from '../core/maze/drawing/export.ts';
import { type AnyMazeOptions, generateMaze, mazeTitle } from '../core/maze/generate.ts';
import { examineMask } from '../core/maze/masks/read-mask.ts';
import { checkOptions } from '../core/maze/options.ts';
import { PAPER_CHOICES, type Paper, sizeOfPaper } from '../core/maze/print/papers.ts';
import type { AnyMaze } from '../core/maze/shaped-maze.ts';
import { cellCountOf, type Outline, SHAPE_NAMES } from '../core/maze/shapes/shapes.ts';
import { readBytes } from './files.ts';
import { formatOf, isFolder, type OutputOptions, withOutputOptions, writeResults } from './output.ts';

const DEFAULT_SIDE = 20;
const DEFAULT_RINGS = 12;
/** A PDF is put together in memory. */
const MOST_IN_ONE_PDF = { pages: 1000, cells: 1_000_000 };

type Recipe = Omit<AnyMazeOptions, 'seed'>;
type Options = OutputOptions &
  Omit<Recipe, 'mask'> & { readonly mask?: string; readonly invert?: boolean; readonly paper: Paper };

/** A flag that would have no effect is refused. */
function recipeOf(options: Options): Recipe {
  const { algorithm, difficulty, braid, mix, width, height, rings, mask, invert } = options;
  if (invert && mask === undefined) throw new InputError('--invert is for a --mask, but none is given');
  const { shape = rings === undefined ? 'square' : 'circle' } = options;
  const common = { shape, algorithm, difficulty, braid, mix };
  if (shape === 'circle') {
    const stray = Object.entries({ mask, width, height }).find(([, value]) => value !== undefined);
    if (stray) throw new InputError(`--${stray[0]} is not for the shape circle, whose size is given by --rings`);
    return { ...common, rings: rings ?? DEFAULT_RINGS };
  }
  if (rings !== undefined) throw new InputError(`--rings is only for the shape circle, but the shape is ${shape}`);
  if (mask === undefined) return { ...common, width: width ?? DEFAULT_SIDE, height: height ?? DEFAULT_SIDE };
  for (const [name, side] of Object.entries({ width, height })) check(wholeBetween(1, 100_000), side ?? 1, name);
  const { rows, doubt } = readBytes(mask, (bytes) => examineMask(bytes, { shape, width, height, invert }));
  if (doubt) console.error(`${doubt} --invert takes the other part.`);
  return { ...common, mask: rows };
}

function checkOutput(outline: Outline, options: Options): void {
  const { count, out } = options;
  const format = formatOf(options);
  checkDrawable(outline, format);
  sizeOfPaper(options.paper);
  if (format !== 'pdf' || (out !== undefined && isFolder(out))) return;
  const most = Math.min(MOST_IN_ONE_PDF.pages, Math.floor(MOST_IN_ONE_PDF.cells / cellCountOf(outline)));
  if (count > most) {
    throw new InputError(`--count must be at most ${most} for one PDF of such mazes; for more, give --out a folder`);
  }
}

function writeMazes(options: Options): Promise<void> {
  const recipe = recipeOf(options);
  checkOutput(checkOptions({ ...recipe, seed: '' }).outline, options);
  // A maze does not carry its seed, and its JSON is the maze alone.
  const titles = new WeakMap<AnyMaze, string>();
  const titleOf = (maze: AnyMaze): string => titles.get(maze) ?? '';
  const make = (seed: string): AnyMaze => {
    const maze = generateMaze({ ...recipe, seed });
    titles.set(maze, mazeTitle({ ...recipe, seed }));
    return maze;
  };
  return writeResults(
    {
      name: 'maze',
      make,
      exporters: plainMazeExporters(titleOf),
      png: async (maze, drawing) => (await import('../core/maze/drawing/png.ts')).mazeToPng(maze, drawing),
      async pdf(mazes, drawing) {
        const { mazesToPdf } = await import('../core/maze/print/pdf.ts');
        const pages = mazes.map((maze) => ({ maze, title: titleOf(maze) }));
        return mazesToPdf(pages, { ...drawing, paper: options.paper });
      },
    },
    options,
  );
}

export function addMaze(program: Command): void {
  const command = program
    .command('maze')
    .description('make plain mazes; as JSON, one a line')
    .option('--shape <name>', `${SHAPE_NAMES.join(', ')} (default: square)`, (text) =>
      check(oneOf(SHAPE_NAMES), text, '--shape'),
    )
    .option('--width <cells>', `cells across (default: ${DEFAULT_SIDE}, or that of the mask)`, typedNumber)
    .option('--height <cells>', `cells down (default: ${DEFAULT_SIDE}, or that of the mask)`, typedNumber)
    .option('--rings <n>', `the size of a circle (default: ${DEFAULT_RINGS})`, typedNumber)
    .option('--mask <file>', 'the outline: text in which # is a cell, or a PNG whose dark part is the maze')
    .option('--invert', 'make the maze in the other part of the mask')
    .option('--difficulty <d>', 'how hard it is with a pencil, from 0 to 1', typedNumber)
    .option('--algorithm <name>', `${ALGORITHM_NAMES.join(', ')} (default: depth-first)`)
    .option('--braid <share>', 'the share of dead ends to open into loops, from 0 to 1', typedNumber)
    .option('--mix <share>', 'how often growing-tree grows from its newest cell, from 0 to 1', typedNumber)
    .option('--paper <size>', `for pdf: ${PAPER_CHOICES}`, 'a4');
  withOutputOptions(command, ['png', 'pdf']).action(writeMazes);
}
