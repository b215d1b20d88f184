import { isRecord } from '../../check.ts';
import { InputError, quote } from '../../errors.ts';
import { readJsonEntries } from '../../formats/json-lines.ts';
import { holdsJson } from '../../formats/json-text.ts';
import { boardOf } from '../board.ts';
import { toGrid } from '../maze.ts';
import { type AnyMaze, isShaped, type ShapedMaze } from '../shaped-maze.ts';
import { checkMaze } from '../shaped-schema.ts';
import { endsOf } from './ends.ts';
import { type MazeFile, type ReadOptions, spell } from './maze-file.ts';

/** Keys that only our own mazes and levels have. Other programs' `walls` are rows of numbers. */
const OUR_KEYS = /"(?:game|passages)"\s*:|"walls"\s*:(?!\s*\[\s*\[)/;
const FIRST_CELL = { x: 0, y: 0 };

export function holdsOurJson(text: string): boolean {
  return holdsJson(text) && OUR_KEYS.test(text);
}

function mazeIn(value: unknown): { maze: AnyMaze; given: Record<string, unknown> } {
  if (!isRecord(value)) throw new InputError(`a maze must be an object, but is ${quote(value)}`);
  if ('maze' in value) return { maze: checkMaze(value.maze), given: value.maze as Record<string, unknown> };
  if ('game' in value) throw new InputError(`a level of ${quote(value.game)} has no maze`);
  return {
    maze: checkMaze('cells' in value ? value : { start: FIRST_CELL, goal: FIRST_CELL, ...value }),
    given: value,
  };
}

/** Only square cells have an x and a y to be named by. */
function withEnds(maze: ShapedMaze, { from, to }: ReadOptions): ShapedMaze {
  if (!from && !to) return maze;
  if (maze.shape !== 'square')
    throw new InputError(`the cells of a ${maze.shape} maze have no x,y; change "start" and "goal" in the file`);
  const board = boardOf(maze);
  const [start = maze.start, goal = maze.goal] = [from, to].map((point) => {
    const cell = point && board.cellAt({ x: point.x + 0.5, y: point.y + 0.5 });
    if (point && cell === undefined) throw new InputError(`${spell(point)} is not a cell of the maze's mask`);
    return cell;
  });
  return { ...maze, start, goal };
}

/** Our own JSON: mazes of any shape, or levels that have one. */
export function readJsonMazes(text: string, options: ReadOptions): (MazeFile | ShapedMaze)[] {
  return readJsonEntries(text, (value): MazeFile | ShapedMaze => {
    const { maze, given } = mazeIn(value);
    if (isShaped(maze)) return withEnds(maze, options);
    const grid = toGrid(maze);
    const [start, goal] = (['start', 'goal'] as const).map((end) =>
      end in given ? { cells: [grid.cellAt(maze[end])] } : undefined,
    );
    return { format: 'json', grid, isTileMap: false, ...endsOf({ grid, start, goal, placeOf: () => '' }, options) };
  });
}
