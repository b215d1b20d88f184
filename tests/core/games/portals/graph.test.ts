import fc from 'fast-check';
import { linearRegression, median, sum } from 'simple-statistics';
import { describe, expect, it } from 'vitest';
import { growTree } from '../../../../src/core/games/portals/bounds.ts';
import { constellationOf } from '../../../../src/core/games/portals/constellation.ts';
import { linkToExit } from '../../../../src/core/games/portals/links.ts';
import { exactRoutes, simulateRoutes } from '../../../../src/core/games/portals/routes.ts';
import { Random } from '../../../../src/core/random.ts';
import { allRoutes, seeds } from './levels.ts';

const EVERY_M = Array.from({ length: 13 }, (_, index) => index + 3);

function stages(m, seed) {
  const random = new Random(seed);
  const tree = growTree(m, Infinity, random);
  return { tree, graph: linkToExit(tree, Infinity, random) };
}

function forSeeds(m, test) {
  fc.assert(
    fc.property(seeds, (seed) => test(stages(m, seed))),
    { numRuns: m < 12 ? 40 : 12 },
  );
}

describe.each(EVERY_M)('with M = %i', (m) => {
  it('stage 1 grows a binary tree whose one deepest room is the exit', () => {
    forSeeds(m, ({ tree }) => {
      expect(tree.portals[tree.origin]).toHaveLength(2);
      expect(Math.max(...tree.portals.map((targets) => targets.length))).toBe(2);
      expect([tree.origin, ...tree.portals.flat()].sort((a, b) => a - b)).toEqual([...tree.portals.keys()]);
      const deepest = allRoutes(tree, tree.origin).filter(({ length }) => length >= m);
      expect(deepest.map(({ rooms, length }) => [rooms.at(-1), length])).toEqual([[tree.exit, m]]);
    });
  });

  it('stage 2 keeps the tree and meets every constraint', () => {
    forSeeds(m, ({ tree, graph }) => {
      const { portals, origin, exit } = graph;
      expect(tree.portals.map((targets, room) => portals[room].slice(0, targets.length))).toEqual(tree.portals);
      const isAllowed = (targets, room) =>
        new Set(targets).size === targets.length && (room === exit ? [0] : [1, 2]).includes(targets.length);
      expect(portals.every(isAllowed)).toBe(true);

      const routes = allRoutes(graph, origin);
      expect(new Set(routes.map(({ rooms }) => rooms.at(-1)))).toEqual(new Set([exit]));
      expect(new Set(routes.flatMap(({ rooms }) => rooms)).size).toBe(portals.length);
      expect(Math.min(...routes.map(({ length }) => length))).toBe(m);
    });
  });

  it('the exact figures are those of a list of all routes', () => {
    forSeeds(m, ({ graph }) => {
      const routes = allRoutes(graph, graph.origin);
      expect(exactRoutes(graph)).toEqual({
        shortest: m,
        mean: expect.closeTo(sum(routes.map(({ length, chance }) => length * chance)), 8),
        longest: Math.max(...routes.map(({ length }) => length)),
      });
    });
  });

  it('1,000 walks come near the exact figures, and never outside them', () => {
    forSeeds(m, ({ graph }) => {
      const exact = exactRoutes(graph);
      const walked = simulateRoutes(graph, 1000, new Random('walks'));
      expect(walked.shortest).toBe(m);
      expect(walked.longest).toBeLessThanOrEqual(exact.longest);
      expect(Math.abs(walked.mean - exact.mean)).toBeLessThan(0.25);
    });
  });
});

it('walks a graph of two routes as its arithmetic says', () => {
  const graph = { portals: [[1, 4], [2], [3], [4], []], origin: 0, exit: 4 };
  expect(exactRoutes(graph)).toEqual({ shortest: 1, mean: 2.5, longest: 4 });
  expect(simulateRoutes(graph, 10_000, new Random('a'))).toEqual({
    shortest: 1,
    mean: expect.closeTo(2.5, 1),
    longest: 4,
  });
});

it('puts new rooms in where a link would be a short cut', () => {
  const tree = { portals: [[1, 2], [], [3], [4], [5], []], origin: 0, exit: 5 };
  const sizes = new Set();
  for (let seed = 0; seed < 40; seed++) {
    const graph = linkToExit(tree, Infinity, new Random(`${seed}`));
    expect(exactRoutes(graph).shortest).toBe(4);
    sizes.add(graph.portals.length);
  }
  // Room 1 links to room 2 or 3 directly, to room 4 through one new room, and to the exit through two.
  expect([...sizes].sort()).toEqual([6, 7, 8]);
});

it('makes rooms that grow exponentially with M, as the paper finds', () => {
  const medians = [6, 9, 12, 15].map((m) => {
    const random = new Random(`growth ${m}`);
    return [m, median(Array.from({ length: 300 }, () => growTree(m, Infinity, random).portals.length))];
  });
  const fit = linearRegression(medians.map(([m, rooms]) => [m, Math.log(rooms)]));
  for (const [index, expected] of [18, 48, 109, 273].entries()) {
    const [m, rooms] = medians[index];
    expect(Math.abs(rooms / expected - 1)).toBeLessThan(0.15);
    expect(Math.abs(Math.log(rooms) - (fit.m * m + fit.b))).toBeLessThan(0.1);
  }
});

it('lays the constellation out in the unit square, with every portal leading right', () => {
  forSeeds(9, ({ graph }) => {
    const stars = constellationOf(graph);
    expect([stars[graph.origin].x, stars[graph.exit].x]).toEqual([0, 1]);
    expect(stars.every(({ y }) => y >= 0 && y <= 1)).toBe(true);
    expect(graph.portals.every((targets, room) => targets.every((to) => stars[to].x > stars[room].x))).toBe(true);
  });
});
