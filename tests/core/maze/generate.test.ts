import { describe, expect, it } from 'vitest';
import { InputError } from '../../../src/core/errors.ts';
import { ALGORITHM_NAMES, ALGORITHMS } from '../../../src/core/maze/algorithms.ts';
import { generateMaze, watchMaze } from '../../../src/core/maze/generate.ts';
import { SIDE_OF } from '../../../src/core/maze/grid.ts';
import { toMaze } from '../../../src/core/maze/maze.ts';
import { Playback } from '../../../src/core/maze/playback.ts';
import { deadEndCount, passagesOf } from './plain.ts';

const base = { width: 30, height: 20, seed: 'abc' };

describe('generateMaze', () => {
  it('gives a single cell four walls, with both ends in it', () => {
    const corner = { x: 0, y: 0 };
    const cell = { width: 1, height: 1, walls: ['f'], start: corner, goal: corner };
    expect(generateMaze({ width: 1, height: 1, seed: 1 })).toEqual(cell);
  });

  it('takes a number as the same seed as its text', () => {
    expect(generateMaze({ ...base, seed: 7 })).toEqual(generateMaze({ ...base, seed: '7' }));
  });

  it.each([
    [{ algorithm: 'spiral' }, /algorithm must be one of depth-first, .*hierarchical, but is "spiral"/],
    [{ width: 0 }, /width must be a whole number of 1 or more, but is 0/],
    [{ height: 2.5 }, /height must be a whole number/],
    [{ width: Number.NaN }, /width must be a whole number/],
    [{ seed: undefined }, /seed is missing/],
    [{ braid: 2 }, /braid must be a number from 0 to 1/],
    [{ mix: 0.5 }, /mix is only for growing-tree/],
  ])('refuses %o', (fault, message) => {
    expect(() => generateMaze({ ...base, ...fault } as never)).toThrow(message);
  });

  it.each(ALGORITHM_NAMES)('refuses a %s maze beyond its limit, and states the limit', (algorithm) => {
    const { mostCells, longestSide } = ALGORITHMS[algorithm];
    const side = Math.sqrt(mostCells);
    for (const [width, height] of [
      [side + 1, side],
      [1, longestSide + 1],
      [1e12, 1e12],
    ]) {
      const make = () => generateMaze({ algorithm, width, height, seed: 1 });
      expect(make).toThrow(InputError);
      expect(make).toThrow(`${mostCells} cells, and ${longestSide} on a side`);
    }
  });
});

describe.each(ALGORITHM_NAMES)('%s', (algorithm) => {
  it.each([0.25, 0.5, 1])('opens a share %d of its dead ends when braided, and closes nothing', (braid) => {
    const [plain, braided] = [0, braid].map((share) => generateMaze({ ...base, algorithm, braid: share }));
    const wanted = deadEndCount(plain) - Math.round(braid * deadEndCount(plain));
    // The last opening may join two dead ends.
    expect([wanted, wanted - 1]).toContain(deadEndCount(braided));
    const open = new Set(passagesOf(braided).map(String));
    expect(passagesOf(plain).every((passage) => open.has(String(passage)))).toBe(true);
  });

  it('can be watched: every change alters one wall, they add up to the same maze, and they can be undone', () => {
    const options = { ...base, algorithm, braid: 0.3 };
    const carving = watchMaze(options);
    const playback = new Playback(carving);
    const before = toMaze(playback.seek(0));
    carving.changes.forEach((change, step) => {
      const grid = playback.seek(step);
      expect(grid.isOpen(grid.cellAt(change), SIDE_OF[change.side])).toBe(!change.open);
    });
    expect(toMaze(playback.seek(carving.changes.length))).toEqual(carving.maze);
    expect(carving.maze).toEqual(generateMaze(options));
    expect(toMaze(playback.seek(0))).toEqual(before);
  });
});

it('leaves a corridor as it is when braided', () => {
  expect(generateMaze({ width: 4, height: 1, seed: 1, braid: 1 }).walls).toEqual(['baae']);
});

it('refuses to keep a journal of a huge maze', () => {
  expect(() => watchMaze({ width: 501, height: 500, seed: 1 })).toThrow('the limit for watching is 250000 cells');
});
