import type { Board } from '../board.ts';
import { Grid } from '../grid.ts';
import { toThousandths } from '../shapes/layout.ts';
import { type Pen, traceWalls } from './strokes.ts';

/** Joining commands in batches keeps millions of short strings from being alive at once. */
const BATCH = 4096;

/** SVG path data, in cells, for all that `trace` draws. A segment goes on from the last where they meet. */
export function pathData(trace: (pen: Pen) => void): string {
  const batches: string[] = [];
  let commands: string[] = [];
  let [atX, atY] = [Number.NaN, Number.NaN];
  trace(({ from, to, radius }) => {
    const [fromX, fromY] = [toThousandths(from.x), toThousandths(from.y)];
    const [x, y] = [toThousandths(to.x), toThousandths(to.y)];
    if (fromX !== atX || fromY !== atY) commands.push(`M${fromX} ${fromY}`);
    if (radius) commands.push(`A${Math.abs(radius)} ${Math.abs(radius)} 0 0 ${Number(radius > 0)} ${x} ${y}`);
    else if (y === fromY) commands.push(`h${toThousandths(x - fromX)}`);
    else if (x === fromX) commands.push(`v${toThousandths(y - fromY)}`);
    else commands.push(`L${x} ${y}`);
    [atX, atY] = [x, y];
    if (commands.length < BATCH) return;
    batches.push(commands.join(''));
    commands = [];
  });
  return batches.join('') + commands.join('');
}

/** With the entrance and the exit cut. */
export function wallsOf(board: Board): string {
  return pathData((pen) => traceWalls(board, pen));
}

export function outlineOf(board: Board, cell: number): string {
  return `${pathData((pen) => board.geometry.edges(cell).forEach(pen))}z`;
}

/** All the cells, to be filled. */
export function floorOf(board: Board): string {
  if (board.cells instanceof Grid) return `M0 0H${board.cells.width}V${board.cells.height}H0z`;
  return Array.from({ length: board.size }, (_, cell) => outlineOf(board, cell)).join('');
}

export function routeOf(board: Board, cells: readonly number[]): string {
  return pathData((pen) => board.geometry.route(cells).forEach(pen));
}
