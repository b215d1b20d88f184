import { check } from '../../check.ts';
import { objectsOf, type TiledImport } from '../../formats/tiled/sheet.ts';
import { mazeExporters } from '../../maze/drawing/exporters.ts';
import { MAZE_TILESET } from '../../maze/drawing/tiled.ts';
import { EAST, Grid, SOUTH } from '../../maze/grid.ts';
import { type Maze, toGrid, toMaze } from '../../maze/maze.ts';
import type { Proof } from '../design.ts';
import { LEVEL_FORMAT } from '../level.ts';
import { mazeOnSheet } from '../painted-maze.ts';
import { DODGE_LEVEL, type DodgeLevel, subSizeOf } from './level.ts';
import { proveDodge } from './prove.ts';
import type { DodgeTuning } from './tuning.ts';

const TITLE = /^Dodge level (\d), seed (.*)$/s;

export const DODGE_EXPORTERS = mazeExporters((level: DodgeLevel) => {
  const { game, number, seed, difficulty, rating, maze, enemies, enemySeed, rules, solution } = level;
  return {
    title: `Dodge level ${number}, seed ${seed}`,
    properties: { game, seed, difficulty, rating, enemySeed, safeZoneSize: Math.ceil(subSizeOf(level)), ...rules },
    maze,
    marks: enemies.map((enemy) => ({ kind: 'enemy', role: 'enemy', ...enemy })),
    route: solution,
  };
});

/** Which squares of `size` cells a side open into each other, or nothing if the maze is not made of such squares. */
function superMazeOf(maze: Maze, size: unknown): Maze | undefined {
  if (typeof size !== 'number' || !Number.isInteger(size) || size < 1) return undefined;
  if (maze.width % size > 0 || maze.height % size > 0) return undefined;
  const [grid, outer] = [toGrid(maze), new Grid(maze.width / size, maze.height / size)];
  const squareOf = (cell: number): number => {
    const { x, y } = grid.pointOf(cell);
    return outer.cellAt({ x: Math.floor(x / size), y: Math.floor(y / size) });
  };
  for (let cell = 0; cell < grid.size; cell++) {
    for (const side of [EAST, SOUTH] as const) {
      if (grid.isOpen(cell, side) && squareOf(grid.neighbour(cell, side)) !== squareOf(cell))
        outer.open(squareOf(cell), side);
    }
  }
  return toMaze(outer, squareOf(grid.cellAt(maze.start)), squareOf(grid.cellAt(maze.goal)));
}

export const DODGE_FROM_TILED: TiledImport<DodgeTuning, Proof<DodgeLevel>> = {
  tileset: MAZE_TILESET,
  classes: ['start', 'goal', 'enemy'],
  recognises: ({ title }) => TITLE.test(String(title)),
  read(sheet, tuning) {
    const { maze, corner, cellOf } = mazeOnSheet(sheet);
    const [, number = 5, titleSeed = 'tiled'] = TITLE.exec(String(sheet.properties.title)) ?? [];
    const { seed = titleSeed, difficulty = (Number(number) - 1) / 8, enemySeed = `${seed}/moves/0` } = sheet.properties;
    const { safeZoneSize = tuning.subSize } = sheet.properties;
    const superMaze = superMazeOf(maze, safeZoneSize);
    const draft = {
      ...{ format: LEVEL_FORMAT, game: 'dodge', seed: String(seed), difficulty, rating: 0, number: 1, solution: '' },
      maze,
      ...(superMaze ? { superMaze } : { superMaze: toMaze(new Grid(1, 1)), safeZoneSize }),
      enemies: objectsOf(sheet, 'enemy').map(cellOf),
      enemySeed: String(enemySeed),
      rules: { ...tuning, ...sheet.properties },
    };
    return { ...proveDodge(check(DODGE_LEVEL, draft, 'map'), tuning), corner };
  },
};
