import type { Command } from 'commander';
import { InputError, quote } from '../core/errors.ts';
import { type MazeFile, type ReadOptions, spell } from '../core/maze/reading/maze-file.ts';
import { nearestGoal } from '../core/maze/reading/plain-mazes.ts';
import { readMazes } from '../core/maze/reading/read-mazes.ts';
import type { ShapedMaze } from '../core/maze/shaped-maze.ts';
import type { Point } from '../core/numbers.ts';
import { assess } from '../core/wayfinding/assess.ts';
import { rateMaze } from '../core/wayfinding/rate-maze.ts';
import { readBytes } from './files.ts';
import { print, refuse } from './output.ts';

interface Options extends ReadOptions {
  readonly json?: boolean;
}

/** The figures of a maze, for a program and for a person. */
interface Report {
  readonly fields: { readonly assumed: readonly string[] };
  readonly summary: string;
}

function cellOption(flag: string): (text: string) => Point {
  return (text) => {
    const parts = /^\s*(-?\d+)\s*,\s*(-?\d+)\s*$/.exec(text);
    if (!parts)
      throw new InputError(`${flag} must be a cell as X,Y, counted from 0,0 at the top left, but is ${quote(text)}`);
    return { x: Number(parts[1]), y: Number(parts[2]) };
  };
}

const kindOf = ({ perfect, deadEnds }: { perfect: boolean; deadEnds: number }): string =>
  `${perfect ? 'perfect' : 'not perfect'}, dead ends ${deadEnds}`;

function reportOnGrid(maze: MazeFile): Report {
  const { grid, format, isTileMap, assumed } = maze;
  const facts = assess(maze);
  const { width, height, shortest, extra } = facts;
  const [start, goal] = [grid.pointOf(maze.start), grid.pointOf(nearestGoal(maze))];
  const way = extra
    ? `shortest way ${shortest} moves, extra steps ${extra.mean.toFixed(1)} ± ${extra.sd.toFixed(1)}`
    : 'no way through';
  const fields = { format, ...facts, tiles: isTileMap, start, goal, assumed };
  return { fields, summary: `${width}×${height}, ${kindOf(facts)}, ${way}, from ${spell(start)} to ${spell(goal)}` };
}

function reportOnShape(maze: ShapedMaze): Report {
  const rating = rateMaze(maze);
  const { cells, shortest, difficulty } = rating;
  const [start, goal] = [maze.start, maze.goal].map((cell) => {
    const { x, y } = maze.cells[cell];
    return maze.shape === 'square' ? { x: Math.floor(x), y: Math.floor(y) } : { x, y };
  });
  const way =
    shortest === null ? 'no way through' : `shortest way ${shortest} moves, difficulty ${difficulty?.toFixed(2)}`;
  const fields = { format: 'json', shape: maze.shape, ...rating, start, goal, assumed: [] };
  return { fields, summary: `${maze.shape} of ${cells} cells, ${kindOf(rating)}, ${way}` };
}

async function rateFile(file: string, options: Options): Promise<void> {
  const mazes = readBytes(file, (bytes) => readMazes(bytes, options));
  for (const [index, maze] of mazes.entries()) {
    const number = mazes.length > 1 ? index + 1 : undefined;
    const { fields, summary } = 'grid' in maze ? reportOnGrid(maze) : reportOnShape(maze);
    const name = number ? `${file} (${number})` : file;
    const assumed = fields.assumed.length > 0 ? `; assumed: ${fields.assumed.join(' ')}` : '';
    await print(options.json ? JSON.stringify({ file, number, ...fields }) : `${name}: ${summary}${assumed}`);
  }
}

export function addRate(program: Command): void {
  program
    .command('rate')
    .description('measure mazes, and how lost a simulated player gets in them; a line for each')
    .argument('<maze-file...>', 'text in any notation, a matrix, JSON or a PNG, or - for standard input')
    .option('--wall <signs>', 'the signs that are wall, or space; in a PNG, black or white (default: as drawn)')
    .option('--from <x,y>', "the start, in cells (default: the file's own)", cellOption('--from'))
    .option('--to <x,y>', "the goal, in cells (default: the file's own)", cellOption('--to'))
    .option('--json', 'print JSON')
    .action(async (files: string[], options: Options) => {
      for (const file of files) {
        try {
          await rateFile(file, options);
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
          refuse(error);
        }
      }
    });
}
