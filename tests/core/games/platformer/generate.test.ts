import fc from 'fast-check';
import { mean } from 'simple-statistics';
import { describe, expect, it } from 'vitest';
import { PAPER_PRODUCTIONS } from '../../../../src/core/games/platformer/grammar/productions.ts';
import { generate, InputError } from '../../../../src/index.ts';
import { brokenDefaultPromises, brokenPromises, hazardsOf } from './promises.ts';

const make = (seed, difficulty, platformer = {}) =>
  generate('platformer', { seed, difficulty, tuning: { platformer } });
const LEVELS = Array.from({ length: 71 }, (_, seed) => make(seed, (20 + seed) / 100));
const RELEASED_HAZARDS = ['turret', 'leaper', 'burrower', 'spiker', 'walker', 'thorn', 'sleeper', 'moving', 'falling'];

describe('levels of the Islands', () => {
  it('keep every promise', () => {
    expect(LEVELS.flatMap(brokenDefaultPromises)).toEqual([]);
  });

  it('use every released production, hazard and tile, and no other', () => {
    const used = (list) => new Set(LEVELS.flatMap(list));
    expect(used(({ derivation }) => derivation.map((step) => step.production))).toEqual(
      new Set(Object.keys(PAPER_PRODUCTIONS)),
    );
    expect(used((level) => hazardsOf(level).map(({ kind }) => kind))).toEqual(new Set(RELEASED_HAZARDS));
    expect(used(({ tiles }) => [...new Set(tiles.join(''))])).toEqual(new Set('.#X=:'));
  });

  it('mostly have a second route, above or below the main one, with a coin on it', () => {
    const sides = LEVELS.flatMap(({ areas, coins }) => {
      const branch = areas.filter(({ role }) => role === 'branch');
      if (branch.length === 0) return [];
      const isOver = (coin, { box, floor }) =>
        coin.x >= box.x && coin.x < box.x + box.width + 2 && coin.y < Math.max(...floor);
      expect(coins.some((coin) => branch.some((area) => isOver(coin, area)))).toBe(true);
      const beside = areas.find(({ role, box }) => role === 'main' && Math.abs(box.x - branch[0].box.x) < 5);
      const height = beside.floor[0] - branch[0].floor[0];
      expect(Math.abs(height)).toBeGreaterThanOrEqual(5);
      return [Math.sign(height)];
    });
    expect(sides.length).toBeGreaterThan(0.6 * LEVELS.length);
    expect(new Set(sides)).toEqual(new Set([1, -1]));
  });

  it('have no blind jump: every landing is at most 7 tiles away and 6 down', () => {
    for (const { areas, arcs } of LEVELS) {
      for (const { from, to } of arcs) {
        const { dx = 0, dy = 0 } = areas[from].hazards[0] ?? {};
        expect(areas[to].box.x - areas[from].box.x - areas[from].box.width - dx).toBeLessThanOrEqual(7);
        expect(areas[to].floor[0] - areas[from].floor.at(-1) - dy).toBeLessThanOrEqual(6);
      }
    }
  });

  it('have wider gaps and narrower islands as they get harder', () => {
    const gap = ({ areas, arcs }) =>
      mean(arcs.map(({ from, to }) => areas[to].box.x - areas[from].box.x - areas[from].box.width));
    const width = ({ areas }) => mean(areas.map(({ box }) => box.width));
    const [easy, hard] = [LEVELS.slice(0, 15), LEVELS.slice(-15)];
    expect(mean(hard.map(gap))).toBeGreaterThan(mean(easy.map(gap)) + 1);
    expect(mean(hard.map(width))).toBeLessThan(mean(easy.map(width)) - 1);
  });

  it('have a par of 15 s or 1.3 times the route, and 15 s in the paper’s tuning', () => {
    for (const { parSeconds, solution } of LEVELS)
      expect(parSeconds).toBeCloseTo(Math.max(15, (1.3 * solution.length) / 60));
    expect(generate('platformer', { seed: 1, difficulty: 0.9, tuning: { preset: 'paper' } }).parSeconds).toBe(15);
  });
});

it('keeps the order outside 0.2 to 0.9, and comes as near to 0 and 1 as 15 nodes allow', () => {
  for (const seed of ['a', 'b', 'c']) {
    const ratings = [0, 0.05, 0.1, 0.15, 0.2, 0.9, 0.95, 1].map((difficulty) => make(seed, difficulty).rating);
    expect(ratings).toEqual(ratings.toSorted());
    expect(ratings[0]).toBe(0);
    expect(ratings[7]).toBeGreaterThan(0.5 * (13 / 15) + 0.5 - 0.015);
  }
});

it.each([{ v1: 0.9 }, { v2: 0.2 }, { w1: 0.2 }, { w2: 0.7 }])(
  'makes other levels, still on target, with %o',
  (weight) => {
    const levels = LEVELS.slice(20, 50).map(({ seed, difficulty }) => make(seed, difficulty, weight));
    const changed = levels.filter(
      (level, at) => JSON.stringify(hazardsOf(level)) !== JSON.stringify(hazardsOf(LEVELS[20 + at])),
    );
    expect(changed.length).toBeGreaterThanOrEqual(15);
    for (const { rating, difficulty } of levels) expect(Math.abs(rating - difficulty)).toBeLessThanOrEqual(0.05);
  },
);

it('keeps every promise for any seed, difficulty and size', () => {
  const size = fc.record({ maxNodes: fc.integer({ min: 5, max: 60 }), maxSecondaryPaths: fc.nat(3) });
  fc.assert(
    fc.property(fc.string(), fc.nat(100), size, (seed, percent, tuning) => {
      const level = make(seed, percent / 100, tuning);
      expect(brokenPromises(level)).toEqual([]);
      expect(level.areas.length).toBeLessThanOrEqual(tuning.maxNodes);
    }),
    { numRuns: 15 },
  );
});

it.each([
  [{ minMainNodes: 20 }, 'its paths need 22 nodes, but maxNodes is 15'],
  [{ minSecondaryPaths: 2 }, 'minSecondaryPaths is above maxSecondaryPaths'],
  [{ jumpSpeed: 4, jumpTicks: 1 }, 'too low for a step'],
  [{ jumpSpeed: 6, minSecondaryPaths: 1 }, 'no level that can be proven'],
])('says why %o allows no level', (tuning, message) => {
  expect(() => make('x', 0.5, tuning)).toThrow(InputError);
  expect(() => make('x', 0.5, tuning)).toThrow(message);
});
