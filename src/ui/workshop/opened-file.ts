import { type Board, boardOf } from '../../core/maze/board.ts';
import type { MazeFile, ReadOptions } from '../../core/maze/reading/maze-file.ts';
import { readMazes } from '../../core/maze/reading/read-mazes.ts';
import type { ShapedMaze } from '../../core/maze/shaped-maze.ts';
import type { Point } from '../../core/numbers.ts';
import { examineFile, examineMaze, figureOfFile, type ShownMaze } from './shown-maze.ts';

export type End = 'start' | 'goal';

/** A file or a pasted text, and what the player has said about how to read it. */
export interface Source {
  readonly name: string;
  readonly contents: string | Uint8Array;
  readonly options: ReadOptions;
  /** Of the maze that is shown. */
  readonly index?: number;
  /** For each maze, the ends that were moved. They are places and not cells, which an edit would renumber. */
  readonly moved?: Readonly<Record<number, Partial<Record<End, Point>>>>;
}

export interface OpenedFile extends Source {
  /** As the file has them. */
  readonly mazes: readonly (MazeFile | ShapedMaze)[];
  readonly index: number;
}

/** `flowpath rate` calls every drawing of posts and dashes by the contest that they are known from. */
const NOTATION_NAMES: Readonly<Record<string, string>> = {
  micromouse: 'posts and dashes',
  matrix: 'a matrix',
  mms: 'a list of cells',
  'Moving AI': 'a Moving AI map',
  json: 'JSON',
  png: 'a picture',
};

export function notationOf(maze: MazeFile | ShapedMaze): string {
  return 'grid' in maze ? (NOTATION_NAMES[maze.format] ?? maze.format) : 'JSON';
}

const boardIn = (maze: MazeFile | ShapedMaze): Board => ('grid' in maze ? figureOfFile(maze).board : boardOf(maze));

export function openFile(source: Source): OpenedFile {
  const mazes = readMazes(source.contents, source.options);
  return { ...source, mazes, index: Math.min(source.index ?? 0, mazes.length - 1) };
}

/** Nothing, if the cell is rock or is not there. */
function withEndIn(maze: MazeFile | ShapedMaze, end: End, cell?: number): MazeFile | ShapedMaze | undefined {
  if (cell === undefined) return undefined;
  if (!('grid' in maze)) return { ...maze, [end]: cell };
  const assumed = maze.assumed.filter((sentence) => sentence !== maze.assumedEnds[end]);
  return maze.rock?.[cell]
    ? undefined
    : { ...maze, ...(end === 'start' ? { start: cell } : { goals: [cell] }), assumed };
}

/** The file's shown maze, with its ends where the player put them. */
export function mazeIn({ mazes, index, moved }: OpenedFile): MazeFile | ShapedMaze {
  return Object.entries(moved?.[index] ?? {}).reduce(
    (maze, [end, place]) => withEndIn(maze, end as End, place && boardIn(maze).cellAt(place)) ?? maze,
    mazes[index],
  );
}

export function showFile(file: OpenedFile): ShownMaze {
  const { name, mazes, index } = file;
  const maze = mazeIn(file);
  const number = mazes.length > 1 ? index + 1 : undefined;
  return {
    ...('grid' in maze ? examineFile(maze) : examineMaze(maze)),
    name: [name.replace(/(.)\.[^.]*$/, '$1'), number].filter(Boolean).join('-'),
    title: number ? `${name}, maze ${number}` : name,
  };
}

/** The file with an end of its shown maze in another cell, or nothing if that cell is rock. */
export function withEnd(file: OpenedFile, end: End, cell: number): OpenedFile | undefined {
  const { mazes, index, moved } = file;
  const place = boardIn(mazes[index]).centre(cell);
  return (
    withEndIn(mazes[index], end, cell) && { ...file, moved: { ...moved, [index]: { ...moved?.[index], [end]: place } } }
  );
}

/** What was said about a typed maze holds after an edit, until the whole text is another or its S or E is moved. */
export function edited(before: Source | undefined, now: Source & { readonly contents: string }): Source {
  if (before?.name !== now.name || typeof before.contents !== 'string') return now;
  const [old, lines] = [before.contents, now.contents].map((text) => text.trim().split('\n'));
  if (old.filter((line) => lines.includes(line)).length < old.length - 2) return now;
  const marksIn = (rows: string[]): string =>
    String(rows.flatMap((row, y) => [...row.matchAll(/[SEG]/g)].map(({ index }) => [index, y])));
  return { ...before, contents: now.contents, moved: marksIn(old) === marksIn(lines) ? before.moved : undefined };
}
