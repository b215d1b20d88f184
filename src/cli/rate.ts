import type { Command } from 'commander';
import { InputError, quote } from '../core/errors.ts';
import { decodeText } from '../core/formats/decode.ts';
import { kindOf as kindOfFile } from '../core/formats/file-kind.ts';
import { measure } from '../core/games/platformer/measure/measure.ts';
import { looksLikeLevel } from '../core/games/platformer/reading/is-level.ts';
import { toFormat3 } from '../core/games/platformer/stored/convert.ts';
import type { AnyPlatformerLevel, Format3Level } from '../core/games/platformer/stored/level.ts';
import { levelCodeIn } from '../core/links.ts';
import { type MazeFile, type ReadOptions, spell } from '../core/maze/reading/maze-file.ts';
import { nearestGoal } from '../core/maze/reading/plain-mazes.ts';
import { readMazes } from '../core/maze/reading/read-mazes.ts';
import type { ShapedMaze } from '../core/maze/shaped-maze.ts';
import type { Point } from '../core/numbers.ts';
import { assess } from '../core/wayfinding/assess.ts';
import { rateMaze } from '../core/wayfinding/rate-maze.ts';
import { percent } from '../core/wording.ts';
import { aboutFile, nameOfFile, readBytes } from './files.ts';
import { asksForLevel, LEVEL_FILES, type LevelFileOptions, levelsOf } from './level-files.ts';
import { orRefuse, print } from './output.ts';
import { withLevelFileOptions } from './platformer-options.ts';

/** It begins the colours of a maze that was copied from a terminal. */
const ESCAPE = 0x1b;

interface Options extends ReadOptions, LevelFileOptions {
  readonly level?: boolean;
  readonly json?: boolean;
}

/** The figures of a maze or a level, for a program and for a person. */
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

function reportOnLevel(level: Format3Level): Report {
  const measurement = measure(level);
  const { difficulty, wins, hardSpots } = measurement;
  const shares = Object.entries(wins).map(([skill, share]) => `${skill} ${percent(share)}`);
  const worst = hardSpots.slice(0, 1).map(({ x, y, why }) => `, hardest at ${x},${y} (${why})`);
  const size = `${level.tiles[0].length}×${level.tiles.length}`;
  return {
    fields: { ...measurement, assumed: level.assumed ?? [] },
    summary: `level of ${size}, difficulty ${difficulty.toFixed(2)}, simulated wins: ${shares.join(', ')}${worst.join('')}`,
  };
}

/** A file that could be either is a maze, unless an option says otherwise. */
function holdsLevels(bytes: Uint8Array, options: Options): boolean {
  const kind = kindOfFile(bytes);
  if (kind === 'map' || kind === 'pack' || options.level || asksForLevel(options)) return true;
  if (kind === 'level') return /"game"\s*:\s*"platformer"/.test(decodeText(bytes));
  if (kind || (options.wall ?? options.from ?? options.to) !== undefined || bytes.includes(ESCAPE)) return false;
  const text = decodeText(bytes);
  return levelCodeIn(text) !== undefined || looksLikeLevel(text);
}

async function reportsOn(file: string, options: Options): Promise<(() => Report)[]> {
  const found = readBytes(file, (bytes) =>
    holdsLevels(bytes, options) ? decodeText(bytes) : readMazes(bytes, options),
  );
  if (typeof found !== 'string')
    return found.map((maze) => () => ('grid' in maze ? reportOnGrid(maze) : reportOnShape(maze)));
  return (await levelsOf(file, found, options)).map(({ read }) => () => {
    const level = read();
    if ('tiles' in level && level.game === 'platformer') return reportOnLevel(toFormat3(level as AnyPlatformerLevel));
    const [maze] = aboutFile(file, () => readMazes(JSON.stringify(level), options));
    return 'grid' in maze ? reportOnGrid(maze) : reportOnShape(maze);
  });
}

async function rateFile(path: string, options: Options): Promise<void> {
  const [file, reports] = [nameOfFile(path), await reportsOn(path, options)];
  for (const [index, report] of reports.entries()) {
    await orRefuse(async () => {
      const number = reports.length > 1 ? index + 1 : undefined;
      const { fields, summary } = report();
      const name = number ? `${file} (${number})` : file;
      const assumed = fields.assumed.length > 0 ? `; assumed: ${fields.assumed.join(' ')}` : '';
      await print(options.json ? JSON.stringify({ file, number, ...fields }) : `${name}: ${summary}${assumed}`);
    });
  }
}

export function addRate(program: Command): void {
  const command = program
    .command('rate')
    .description('measure how hard mazes and Platformer levels are for simulated players; a line for each')
    .argument('<file...>', `a maze as text in any notation, a matrix, JSON or a PNG; or ${LEVEL_FILES}`)
    .option('--wall <signs>', 'the signs that are wall, or space; in a PNG, black or white (default: as drawn)')
    .option('--from <x,y>', "the start, in cells (default: the file's own)", cellOption('--from'))
    .option('--to <x,y>', "the goal, in cells (default: the file's own)", cellOption('--to'))
    .option('--json', 'print JSON')
    .option('--level', 'read text as a Platformer level, even if it could be a maze');
  withLevelFileOptions(command).action(async (files: string[], options: Options) => {
    for (const file of files) await orRefuse(() => rateFile(file, options));
  });
}
