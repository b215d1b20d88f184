import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { asByFormula } from '../../../../src/core/games/level.ts';
import { parseLevel } from '../../../../src/core/games/levels.ts';
import { toFormat3 } from '../../../../src/core/games/platformer/stored/convert.ts';
import { generateLevel, measureLevel, proveLevel } from '../../../../src/platformer.ts';
import { ALIKE, courseOf, HARDER } from './changes.ts';
import { HEROES, levelOf, rowsOf } from './courses.ts';

const difficultyOf = (level) => measureLevel(level).difficulty;
const gaps = (gap, count, options?) => levelOf(rowsOf(Array(count).fill({ gap, width: 6 })), options);

describe('measureLevel', () => {
  it('finds jumps harder than sleepers, which the formula has upside down', () => {
    const [jumps, sleepers] = [gaps(6, 11), levelOf(rowsOf([{ width: 30, enemies: '....z.......z.......z' }]))];
    expect(jumps.rating).toBeLessThan(sleepers.rating);
    expect(measureLevel(jumps).wins.novice).toBeLessThan(0.2);
    expect(measureLevel(sleepers).wins.novice).toBeGreaterThan(0.95);
    expect(difficultyOf(jumps)).toBeGreaterThan(difficultyOf(sleepers) + 0.4);
  });

  it('keeps its order when a course is made harder, and its value when it is only made to look different', () => {
    fc.assert(
      fc.property(fc.nat(), (seed) => {
        const course = courseOf(`order ${seed}`);
        const before = difficultyOf(course.level);
        for (const [name, change] of Object.entries({ ...HARDER, ...ALIKE })) {
          const rise = difficultyOf(change(course) ?? course.level) - before;
          expect(name in ALIKE ? Math.abs(rise) : -rise, name).toBeLessThanOrEqual(name in ALIKE ? 0.05 : 0.02);
        }
      }),
      { numRuns: 8 },
    );
  });

  it('takes a safe way round, also one that begins behind the start', () => {
    const rows = rowsOf([
      { gap: 6, width: 12, enemies: '...s...l' },
      { gap: 6, width: 5 },
    ]).map((row) => `....${row}`);
    const round = rows
      .with(17, `====${rows[17].slice(4)}`)
      .with(14, '='.repeat(rows[0].length - 6).padEnd(rows[0].length, '.'));
    expect(difficultyOf(levelOf(round))).toBeLessThan(difficultyOf(levelOf(rows)) / 2);
  });

  it('names the worst place, and the time that there is to take off in', () => {
    const level = levelOf(rowsOf([3, 6, 2].map((gap) => ({ gap, width: 8 }))));
    const { hardSpots, wins } = measureLevel(level);
    expect(hardSpots[0]).toMatchObject({ x: 21, y: 19, why: 'a gap of 6: 220 ms to take off in' });
    expect(hardSpots.reduce((sum, { share }) => sum + share, 0)).toBeCloseTo(1, 1);
    expect(Object.values(wins)).toEqual(Object.values(wins).toSorted());
    for (const rules of [{ coyoteTicks: 0 }, { runSpeed: 8 }, { hearts: 1 }])
      expect(difficultyOf({ ...level, rules: { ...level.rules, ...rules } })).toBeGreaterThan(
        difficultyOf(level) + 0.02,
      );
  });

  it('gives 1 where there is no way, and goes by the hero and their abilities', () => {
    const none = { novice: 0, casual: 0, skilled: 0, expert: 0 };
    expect(measureLevel(gaps(9, 2))).toMatchObject({
      difficulty: 1,
      wins: none,
      hardSpots: [{ x: 6, y: 19, share: 1 }],
    });
    for (const abilities of [['double-jump'], ['dash']])
      expect(difficultyOf(gaps(9, 2, { abilities }))).toBeLessThan(0.5);
    expect(difficultyOf(gaps(5, 4, { hero: HEROES[1] }))).toBe(1);
    expect(difficultyOf(gaps(5, 4, { hero: HEROES[2] }))).toBeLessThan(0.5);
    const chimney = ['.......E..', ...Array(12).fill('....#..###'), '.......###', '.S.....###', '##########'];
    expect([[], ['wall-jump']].map((abilities) => difficultyOf(levelOf(chimney, { abilities })) < 1)).toEqual([
      false,
      true,
    ]);
  });

  it('reads only what is played', () => {
    const level = generateLevel({ seed: 'played', difficulty: 0.6, world: 'caves' });
    const { areas, arcs, derivation, zones, pieces, checkpoints, ...played } = toFormat3(level);
    const unzoned = (things) => things.map(({ zone, ...thing }) => thing);
    const bare = { ...played, pieces: unzoned(pieces), checkpoints: unzoned(checkpoints), solution: '' };
    expect(measureLevel(bare)).toEqual(measureLevel(level));
    expect(difficultyOf({ ...level, goal: { ...level.start, x: level.start.x + 1 } })).toBe(0);
    expect(() => measureLevel({ ...level, tiles: [] })).toThrow('level.tiles');
  });
});

it('makes a level to order by play, which the request by formula that it names makes again', () => {
  for (const [difficulty, options] of [
    [0.2, { world: 'tower' }],
    [0.8, { world: 'islands' }],
    [0.5, { hero: HEROES[0] }],
  ]) {
    const level = generateLevel({ seed: 'order', difficulty, by: 'play', ...options });
    expect(parseLevel(level)).toMatchObject({ seed: 'order', difficulty, measured: difficultyOf(level) });
    expect(Math.abs(level.measured - difficulty)).toBeLessThanOrEqual(0.05);
    expect(asByFormula(level)).toEqual(generateLevel({ ...level.byFormula, ...options }));
  }
  const level = generateLevel({ seed: 'order', by: 'play' });
  expect(proveLevel({ ...level, rules: { ...level.rules, hearts: 1 } }).level.measured).toBeGreaterThan(level.measured);
});
