import { InputError, quote } from '../../errors.ts';
import { clamp, type Point } from '../../numbers.ts';
import type { Grid } from '../grid.ts';
import { AmbiguousMaze, type MazeFile, type ReadOptions, spell } from './maze-file.ts';

/** A start or goals, and what to say if the file did not state them. */
export interface End {
  readonly cells: readonly number[];
  readonly assumed?: string;
}

/** All that a file offers for finding its ends. */
export interface Clues {
  readonly grid: Grid;
  readonly rock?: Uint8Array;
  readonly start?: End;
  readonly goal?: End;
  /** The cells at each gap in the outer wall, the likeliest entrance first. */
  readonly gaps?: readonly (readonly number[])[];
  /** Signs that stand alone and mean nothing known. */
  readonly strays?: readonly { readonly sign: string; readonly cell: number }[];
  readonly isMicromouse?: boolean;
  /** The start of an error about a row of cells. */
  readonly placeOf: (row: number) => string;
}

type Ends = Pick<MazeFile, 'start' | 'goals' | 'assumed' | 'assumedEnds'>;

export function isContestSize({ width, height }: Pick<Grid, 'width' | 'height'>): boolean {
  return width === height && (width === 16 || width === 32);
}

function chosen({ grid, rock, placeOf }: Clues, name: string, point: Point): End {
  const { x, y } = point;
  const subject = `${placeOf(clamp(y, 0, grid.height - 1))}the ${name} ${spell(point)}`;
  if (x < 0 || y < 0 || x >= grid.width || y >= grid.height) {
    throw new InputError(`${subject} is off the grid, which runs from 0,0 to ${grid.width - 1},${grid.height - 1}`);
  }
  if (rock?.[grid.cellAt(point)]) throw new InputError(`${subject} is inside a wall`);
  return { cells: [grid.cellAt(point)] };
}

function centreCells(grid: Grid): number[] {
  const middles = (length: number): number[] => [...new Set([(length - 1) >> 1, length >> 1])];
  return middles(grid.height).flatMap((y) => middles(grid.width).map((x) => grid.cellAt({ x, y })));
}

/** The ends that no mark gives: at the gaps in the outer wall, else by the micromouse rule, else in the corners. */
function unmarkedEnds(clues: Clues): { start: End; goal: End; areAtGaps: boolean } {
  const { grid, rock, start, goal, gaps = [], isMicromouse } = clues;
  const end = (name: string, cells: readonly number[], where: string): End => ({
    cells,
    assumed: `No ${name} is marked, so it is ${where}${cells.length === 1 ? `, ${spell(grid.pointOf(cells[0]))}` : ''}.`,
  });
  const marked = new Set([...(start?.cells ?? []), ...(goal?.cells ?? [])]);
  const free = gaps.filter((cells) => !cells.some((cell) => marked.has(cell)));
  const areAtGaps = start ? free.length > 0 : free.length === (goal ? 1 : 2);
  if (areAtGaps) {
    const exits = (start ? free : free.slice(-1)).map((cells) => cells[cells.length - 1]);
    const where = exits.length > 1 ? `the nearest of the ${exits.length} gaps` : 'at a gap';
    return {
      start: end('start', [free[0][0]], 'at a gap in the outer wall'),
      goal: end('goal', exits, `${where} in the outer wall`),
      areAtGaps,
    };
  }
  if (isMicromouse) {
    return {
      start: end('start', [grid.size - grid.width], 'the bottom-left cell, as in a micromouse contest'),
      goal: end('goal', centreCells(grid), 'the centre, as in a micromouse contest'),
      areAtGaps,
    };
  }
  const corners = [rock?.indexOf(0) ?? 0, rock?.lastIndexOf(0) ?? grid.size - 1];
  const names = ['the first open cell from the top left', 'the last open cell at the bottom right'];
  const [first, last] = start?.cells[0] === corners[1] || goal?.cells[0] === corners[0] ? [1, 0] : [0, 1];
  return {
    start: end('start', [corners[first]], names[first]),
    goal: end('goal', [corners[last]], names[last]),
    areAtGaps,
  };
}

/** As many unknown signs as there are unmarked ends may well be those ends. */
function doubtStrays({ grid, start, goal, strays = [], placeOf }: Clues, fallback: Record<'from' | 'to', End>): void {
  const open = (['from', 'to'] as const).filter((key) => !(key === 'from' ? start : goal));
  if (open.length === 0 || strays.length !== open.length) return;
  if (strays.every(({ cell }) => open.some((key) => fallback[key].cells.includes(cell)))) return;
  const optionsFor = (cellOf: (key: 'from' | 'to', index: number) => number): ReadOptions =>
    Object.fromEntries(open.map((key, index) => [key, grid.pointOf(cellOf(key, index))]));
  const names = open.map((key) => (key === 'from' ? 'start' : 'goal')).join(' and the ');
  throw new AmbiguousMaze(`${placeOf(grid.pointOf(strays[0].cell).y)}no usual mark gives the ${names}`, [
    {
      description: open.map((key, index) => `${key} ${quote(strays[index].sign)}`).join(' '),
      options: optionsFor((_, index) => strays[index].cell),
    },
    {
      description: open.map((key) => `${key} a corner`).join(' '),
      options: optionsFor((key) => fallback[key].cells[0]),
    },
  ]);
}

export function endsOf(clues: Clues, { from, to }: ReadOptions): Ends {
  const { grid, placeOf } = clues;
  const unmarked = unmarkedEnds(clues);
  if (!unmarked.areAtGaps && !clues.isMicromouse && !from && !to)
    doubtStrays(clues, { from: unmarked.start, to: unmarked.goal });

  const start = from ? chosen(clues, 'start', from) : (clues.start ?? unmarked.start);
  const goal = to ? chosen(clues, 'goal', to) : (clues.goal ?? unmarked.goal);
  if (start.cells.length > 1) {
    const points = start.cells.slice(0, 2).map((cell) => grid.pointOf(cell));
    throw new AmbiguousMaze(
      `${placeOf(points[1].y)}there is a second start`,
      points.map((point, index) => ({
        description: `from the ${index ? 'second' : 'first'}`,
        options: { from: point },
      })),
    );
  }
  const assumed = [start.assumed ?? [], goal.assumed ?? []].flat();
  const gaps = clues.gaps?.length ?? 0;
  if (gaps > 0 && !unmarked.areAtGaps && !clues.start && !clues.goal && !(from && to)) {
    assumed.push(
      `The outer wall has ${gaps === 1 ? 'one gap' : `${gaps} gaps`}, not two, so no gap is taken as an end.`,
    );
  }
  return {
    start: start.cells[0],
    goals: goal.cells,
    assumed,
    assumedEnds: { start: start.assumed, goal: goal.assumed },
  };
}
