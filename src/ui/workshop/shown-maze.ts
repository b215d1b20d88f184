import { InputError } from '../../core/errors.ts';
import { type Board, boardOf, boardOfGrid } from '../../core/maze/board.ts';
import { pencilRating } from '../../core/maze/difficulty/pencil.ts';
import type { AnyCarving } from '../../core/maze/generate.ts';
import { toMaze } from '../../core/maze/maze.ts';
import type { MazeFile } from '../../core/maze/reading/maze-file.ts';
import { nearestGoal } from '../../core/maze/reading/plain-mazes.ts';
import type { AnyMaze } from '../../core/maze/shaped-maze.ts';
import { assess } from '../../core/wayfinding/assess.ts';
import { type MazeRating, rateMaze } from '../../core/wayfinding/rate-maze.ts';

/** A little over the 1024×1024 of the largest Moving AI maps. Beyond it a cell is smaller than a pixel. */
const MOST_SHOWN_CELLS = 1_100_000;

/** What it takes to draw a maze. */
export interface Figure {
  readonly board: Board;
  /** A file may have several. The board's own is the nearest. */
  readonly goals: readonly number[];
  /** Its only walls are cells of rock. */
  readonly isTileMap?: boolean;
  /** No entrance or exit is cut in its outer wall, since its file may have had none, or had them elsewhere. */
  readonly isClosed?: boolean;
}

/** The maze on the board, whether it was made here or came from a file. */
export interface ShownMaze extends Figure {
  readonly maze: AnyMaze;
  /** Names its downloads. */
  readonly name: string;
  readonly title: string;
  readonly rating: Omit<MazeRating, 'wrongTurns'>;
  /** Only a maze that was made here has one. */
  readonly carving?: AnyCarving;
  /** Which part of its mask was taken, where the other may have been meant. */
  readonly doubt?: string;
}

type Unnamed = Omit<ShownMaze, 'name' | 'title'>;

export function examineMaze(maze: AnyMaze): Unnamed {
  const board = boardOf(maze);
  return { maze, board, goals: [board.goal], rating: rateMaze(maze) };
}

export function figureOfFile(file: MazeFile): Figure {
  const { grid, start, goals, isTileMap } = file;
  if (grid.size > MOST_SHOWN_CELLS) {
    const limit = `the Workshop shows at most ${MOST_SHOWN_CELLS.toLocaleString('en')}; flowpath rate takes more`;
    throw new InputError(`the maze has ${grid.width}×${grid.height} cells, but ${limit}`);
  }
  return { board: boardOfGrid(grid, start, nearestGoal(file)), goals, isTileMap, isClosed: true };
}

/** With the figures of `flowpath rate`, which knows the file's rock and all its goals. */
export function examineFile(file: MazeFile): Unnamed {
  const figure = figureOfFile(file);
  const { start, goal, size } = figure.board;
  const rating = { ...assess(file), cells: size, difficulty: pencilRating(figure.board)?.difficulty ?? null };
  return { ...figure, maze: toMaze(file.grid, start, goal), rating };
}
