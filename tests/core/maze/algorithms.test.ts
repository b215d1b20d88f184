import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { check } from '../../../src/core/check.ts';
import { ALGORITHM_NAMES, ALGORITHMS } from '../../../src/core/maze/algorithms.ts';
import { generateMaze, type MazeOptions } from '../../../src/core/maze/generate.ts';
import { Grid } from '../../../src/core/maze/grid.ts';
import { MAZE, type Maze } from '../../../src/core/maze/maze.ts';
import { Random } from '../../../src/core/random.ts';
import { deadEndCount, passagesOf, reachedCount } from './plain.ts';

const side = fc.integer({ min: 1, max: 14 });

function expectPerfect(maze: Maze) {
  check(MAZE, maze, 'maze');
  expect(passagesOf(maze)).toHaveLength(maze.width * maze.height - 1);
  expect(reachedCount(maze)).toBe(maze.width * maze.height);
}

function deadEndPercent(options: Partial<MazeOptions>) {
  const mazes = [1, 2, 3].map((seed) => generateMaze({ width: 100, height: 100, seed, ...options }));
  return mazes.reduce((sum, maze) => sum + deadEndCount(maze), 0) / 300;
}

describe.each(ALGORITHM_NAMES)('%s', (algorithm) => {
  it('makes a perfect maze of any size from 1×1', () => {
    const examples: [number, number, string][] = [
      [1, 1, ''],
      [1, 9, ''],
      [9, 1, ''],
      [2, 2, ''],
    ];
    fc.assert(
      fc.property(side, side, fc.string(), (width, height, seed) =>
        expectPerfect(generateMaze({ algorithm, width, height, seed })),
      ),
      { examples },
    );
  });

  it('makes a long thin maze, which would overflow the stack of a recursive one', () => {
    const height = Math.min(20_000, ALGORITHMS[algorithm].longestSide / 5);
    expectPerfect(generateMaze({ algorithm, width: 2, height, seed: 'long' }));
  });

  it('gives one maze for one seed, and another for another', () => {
    const make = (seed: string) => generateMaze({ algorithm, width: 9, height: 9, seed });
    expect(make('a')).toEqual(make('a'));
    expect(make('a')).not.toEqual(make('b'));
  });
});

describe('texture', () => {
  it.each([
    ['depth-first', 9.5, 10.5],
    ['hunt-and-kill', 9, 11],
    ['binary-tree', 24.5, 25.5],
    ['sidewinder', 26.5, 28.5],
    ['division', 23, 27],
    ['aldous-broder', 28.5, 30],
    ['wilson', 28.5, 30],
    ['kruskal', 29.5, 31],
    ['prim', 32, 36],
    ['eller', 27, 29],
  ] as const)('%s leaves from %d to %d percent dead ends', (algorithm, least, most) => {
    const percent = deadEndPercent({ algorithm });
    expect(percent).toBeGreaterThan(least);
    expect(percent).toBeLessThan(most);
  });

  it('takes growing-tree from the texture of depth-first to a bushy one by its mix', () => {
    const [newest, mixed, random] = [1, 0.5, 0].map((mix) => deadEndPercent({ algorithm: 'growing-tree', mix }));
    expect(newest).toBeCloseTo(10, 0);
    expect(mixed).toBeGreaterThan(newest + 5);
    expect(random).toBeGreaterThan(mixed + 3);
  });

  it('joins the 4×4 sub-mazes of hierarchical by single openings, as a tree', () => {
    const maze = generateMaze({ algorithm: 'hierarchical', width: 20, height: 12, seed: 'blocks' });
    const blockOf = (cell: number) => `${(cell % 20) >> 2},${Math.floor(cell / 20) >> 2}`;
    const joints = passagesOf(maze).filter(([a, b]) => blockOf(a) !== blockOf(b));
    expect(joints).toHaveLength(5 * 3 - 1);
  });
});

describe('uniformity', () => {
  const TREES = 192;
  const DRAWS_EACH = 200;
  /** Chi-squared with 191 degrees of freedom passes this once in a thousand times. */
  const CRITICAL = 257;

  function tally(algorithm: keyof typeof ALGORITHMS) {
    const random = new Random('uniform');
    const counts = new Map<string, number>();
    for (let draw = 0; draw < TREES * DRAWS_EACH; draw++) {
      const grid = new Grid(3, 3);
      ALGORITHMS[algorithm].carve(grid, random);
      const key = grid.walls.join();
      counts.set(key, (counts.get(key) ?? 0) + 1);
    }
    const chiSquared = [...counts.values()].reduce((sum, count) => sum + (count - DRAWS_EACH) ** 2 / DRAWS_EACH, 0);
    return { trees: counts.size, chiSquared };
  }

  it.each(['aldous-broder', 'wilson'] as const)(
    '%s gives each of the 192 trees of a 3×3 grid equally often',
    (name) => {
      const { trees, chiSquared } = tally(name);
      expect(trees).toBe(TREES);
      expect(chiSquared).toBeLessThan(CRITICAL);
    },
  );

  it('tells kruskal, which reaches every tree but favours some, from a uniform algorithm', () => {
    const { trees, chiSquared } = tally('kruskal');
    expect(trees).toBe(TREES);
    expect(chiSquared).toBeGreaterThan(CRITICAL);
  });

  it("finds with depth-first just the 88 mazes of Saxton-Knight's count", () => {
    expect(tally('depth-first').trees).toBe(88);
  });
});
