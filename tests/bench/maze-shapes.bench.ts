import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { mean, sampleCorrelation } from 'simple-statistics';
import { algorithmsFor } from '../../src/core/maze/algorithms.ts';
import { generateMaze } from '../../src/core/maze/generate.ts';
import { cellsInCircle } from '../../src/core/maze/shapes/rings.ts';
import { rateMaze } from '../../src/core/wayfinding/rate-maze.ts';
import { OUTLINES, simulateSolver } from '../core/maze/simulated-solver.ts';
import { figure, timeEach } from './measure.ts';
import { race } from './race.ts';

const REQUESTS = 200;

/** Options for about `side` × `side` cells of each shape, with the exact number. */
function outlinesOf(side: number) {
  let rings = 1;
  while (cellsInCircle(rings) < side * side) rings++;
  const across = Math.round(side * 1.13);
  const mask = Array.from({ length: across }, (_, y) =>
    Array.from({ length: across }, (_, x) =>
      Math.hypot(2 * x + 1 - across, 2 * y + 1 - across) < across ? '#' : '.',
    ).join(''),
  );
  const [width, height, cells] = [side, side, side * side];
  return {
    square: { options: { width, height }, cells },
    hex: { options: { shape: 'hex', width, height }, cells },
    triangle: { options: { shape: 'triangle', width, height }, cells },
    circle: { options: { shape: 'circle', rings }, cells: cellsInCircle(rings) },
    'a round mask': { options: { mask }, cells: mask.join('').replaceAll('.', '').length },
  };
}

/** The time of a whole `generateMaze` for each cell, over that of the square grid with the same algorithm. */
function cellCosts(side: number, algorithm: string, callsPerTurn: number, turns: number) {
  const outlines = Object.entries(outlinesOf(side));
  const works = outlines.map(([name, { options }]) => [name, (seed) => generateMaze({ algorithm, seed, ...options })]);
  const times = race(Object.fromEntries(works), callsPerTurn, turns);
  return outlines
    .slice(1)
    .map(([name, { cells }]) => ({ name, cost: times[name] / cells / (times.square / side / side) }));
}

/** What no generator can avoid: a shaped maze's JSON is two objects a cell, which outlive a collection if it is large. */
function listsAlone(side: number) {
  const lists = () => {
    const [cells, passages] = [new Array(side * side), new Array(side * side)];
    for (let cell = 0; cell < cells.length; cell++) cells[cell] = { x: cell + 0.5, y: 0.5 };
    for (let cell = 0; cell < cells.length; cell++) passages[cell] = [cell, cell + 1];
    return { cells, passages };
  };
  const times = race({ lists, square: (seed) => generateMaze({ width: side, height: side, seed }) }, 1, 9);
  figure(`${side}×${side}, only filling \`cells\` and \`passages\`, against a square`, times.lists / times.square, {
    unit: '×',
  });
}

/** The last layout is kept, so this changes the size at each call. */
function firstOfItsSize(side: number) {
  const sized = (shape: string) => (seed: number) =>
    generateMaze({ shape, width: side + (seed % 2), height: side - (seed % 2), seed });
  const times = race({ hex: sized('hex'), square: sized('square') }, 20, 9);
  figure(`depth-first, ${side}×${side}, a cell of hex when the last maze had another size`, times.hex / times.square, {
    unit: '×',
  });
}

function costOfShapes() {
  for (const [side, callsPerTurn] of [
    [25, 100],
    [100, 8],
    [500, 1],
  ]) {
    for (const { name, cost } of cellCosts(side, 'depth-first', callsPerTurn, side < 500 ? 25 : 7)) {
      figure(`depth-first, ${side}×${side}, a cell of ${name} against a square`, cost, { unit: '×', atMost: 4 });
    }
  }
  listsAlone(500);
  firstOfItsSize(100);
  for (const algorithm of algorithmsFor('hex', false).slice(1)) {
    const [{ name, cost }] = cellCosts(100, algorithm, 4, 7).sort((one, other) => other.cost - one.cost);
    figure(`${algorithm}, 100×100, a cell of the dearest shape (${name})`, cost, { unit: '×', atMost: 4 });
  }
}

function difficultyToOrder() {
  const requests = Array.from({ length: REQUESTS }, (_, index) => index / (REQUESTS - 1));
  for (const [name, outline] of Object.entries(OUTLINES)) {
    const mazes = [];
    const { median, times } = timeEach(REQUESTS, (index) => {
      mazes[index] = generateMaze({ ...outline, seed: `measured-${index}`, difficulty: requests[index % REQUESTS] });
    });
    const against = (measure: string, options = {}) =>
      sampleCorrelation(
        requests,
        requests.map((_, index) => simulateSolver(mazes[index], `solver-${index}`, options)[measure]),
      );
    figure(`${name}, r of difficulty and the simulated solver's wrong turns`, against('wrongTurns'), { atLeast: 0.85 });
    figure('  and its wasted cells', against('wastedCells'));
    figure('  and the wrong turns of a single attempt', against('wrongTurns', { attempts: 1 }));
    figure('  and the wrong turns of a solver that only guesses', against('wrongTurns', { guesses: true }));
    figure('  and the wasted cells of that solver', against('wastedCells', { guesses: true }));
    figure(
      '  mean distance of rateMaze from the request',
      mean(requests.map((asked, index) => Math.abs(rateMaze(mazes[index]).difficulty - asked))),
    );
    figure('  median time', median, { unit: 'ms' });
    figure('  longest time', Math.max(...times), { unit: 'ms', atMost: 50 });
  }

  const script = `import { generateMaze } from './dist/maze.js';
    const start = performance.now();
    generateMaze({ shape: 'hex', width: 20, height: 20, seed: 1, difficulty: 1 });
    console.log(performance.now() - start);`;
  const cold = Number(execFileSync(process.execPath, ['--input-type=module'], { input: script }));
  figure('the first such maze of a process, before the compiler has warmed up', cold, { unit: 'ms', atMost: 50 });
}

function strips() {
  const timeOf = (width, height) =>
    timeEach(3, (seed) => generateMaze({ width, height, seed, difficulty: 0.7 })).median;
  const long = timeOf(20_000, 2);
  figure('a 20000×2 maze with a difficulty, against 2000×2', long / timeOf(2000, 2), { unit: '×', atMost: 10 });
  figure('  and against 200×200', long / timeOf(200, 200), { unit: '×' });
}

function book() {
  mkdirSync('.cache', { recursive: true });
  const command = 'dist/cli.js book --count 50 --seed bench --out .cache/book.pdf'.split(' ');
  const { median } = timeEach(3, () => execFileSync(process.execPath, command), 0);
  figure('a book of 50 mazes, the whole command', median / 1000, { unit: 's', atMost: 5 });
}

costOfShapes();
difficultyToOrder();
strips();
book();
