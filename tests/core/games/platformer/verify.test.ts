import { expect, it } from 'vitest';
import { proveLevel } from '../../../../src/core/games/platformer/prove-level.ts';
import { toFormat3 } from '../../../../src/core/games/platformer/stored/convert.ts';
import { WORLD_NAMES } from '../../../../src/core/games/platformer/stored/level.ts';
import { WEIGHT_FIELDS } from '../../../../src/core/games/platformer/tuning.ts';
import { resolveSection } from '../../../../src/core/tuning/fields.ts';
import { generate, startRound } from '../../../../src/index.ts';
import { eventsOf, play, RULES } from './sketch.ts';

const [WIDTH, HEIGHT, FLOOR] = [60, 26, 12];

/** Rock from the row `FLOOR` down, with boxes `[sign, x, y, width, height]` painted over it. */
function drawn(boxes, more = {}) {
  const rows = Array.from({ length: HEIGHT }, (_, y) => Array(WIDTH).fill(y < FLOOR ? '.' : '#'));
  for (const [sign, x, y, width, height] of boxes)
    for (const row of rows.slice(y, y + height)) row.fill(sign, x, x + width);
  return {
    ...{ format: 3, game: 'platformer', seed: '', world: 'islands', difficulty: 0, rating: 0, solution: '' },
    ...{ parSeconds: 15, rules: RULES, weights: resolveSection('weights', WEIGHT_FIELDS) },
    ...{ pieces: [], checkpoints: [], coins: [], start: { x: 1, y: FLOOR - 1 }, goal: { x: 57, y: FLOOR - 1 } },
    tiles: rows.map((row) => row.join('')),
    ...more,
  };
}

const hole = (x, depth, width = 3) => ['.', x, FLOOR, width, depth];
const thorn = (x, y) => ({ kind: 'thorn', x, y, reach: 0, period: 1, offset: 0 });
const trapsOf = (level) => {
  const { verdict, traps } = proveLevel(level);
  expect(verdict).toBe('proven');
  return traps;
};

it('names a tile in each floored hole that is too deep to jump out of', () => {
  expect(trapsOf(drawn([hole(10, 7), hole(20, 3), hole(30, 4)]))).toEqual([
    { x: 11, y: FLOOR + 6 },
    { x: 31, y: FLOOR + 3 },
  ]);
  expect(proveLevel(drawn([hole(10, 7)])).message).toContain('There is a trap at 11,18');
});

it.each([
  ['has no floor', drawn([hole(10, 30)])],
  ['has a pit', drawn([hole(10, 7), ['!', 10, FLOOR + 6, 3, 1]])],
  ['has a thorn', drawn([hole(10, 7, 5)], { pieces: [thorn(14.5, FLOOR + 7)] })],
  ['has planks to climb', drawn([hole(10, 6), ['=', 10, FLOOR + 3, 3, 1]])],
  ['has a spring', drawn([hole(10, 7, 4)], { pieces: [{ kind: 'spring', x: 11, y: FLOOR + 7, height: 10 }] })],
  [
    'has a lift',
    drawn([hole(10, 7, 5)], {
      pieces: [{ kind: 'moving', x: 12, y: FLOOR + 6, width: 3, dx: 0, dy: -6, period: 300, offset: 0 }],
    }),
  ],
  ['is sealed', drawn([['.', 10, FLOOR + 2, 5, 5]])],
])('a hole is no trap if it %s', (_, level) => {
  expect(trapsOf(level)).toEqual([]);
});

it('sees the trap of going down to a door without its key', () => {
  const pieces = (key) => [
    { kind: 'key', ...key },
    { kind: 'door', x: 40, y: FLOOR + 6 },
  ];
  const level = (key) =>
    drawn([hole(20, 6, 40), ['#', 40, 0, 1, FLOOR + 3]], { goal: { x: 57, y: FLOOR + 5 }, pieces: pieces(key) });
  expect(trapsOf(level({ x: 10, y: FLOOR - 4 }))).toMatchObject([{ y: FLOOR + 5 }]);
  expect(trapsOf(level({ x: 30, y: FLOOR + 2 }))).toEqual([]);
});

it('proves a gap that the graph thinks too wide, and refuses one that no jump clears', () => {
  const [proven, refused] = [7, 9].map((width) => proveLevel(drawn([hole(20, 30, width)])));
  expect(play(startRound(proven.level), proven.level.solution).at(-1)).toMatchObject({ status: 'won', hits: 0 });
  expect(refused).toMatchObject({ verdict: 'no-route', at: { x: 19, y: FLOOR - 1 }, level: { solution: '' } });
});

it('plays a level without areas: a checkpoint is taken by passing it, and there may be many coins', () => {
  const coins = Array.from({ length: 40 }, (_, at) => ({ x: 3 + at, y: FLOOR - 1 }));
  const round = startRound(drawn([], { coins, checkpoints: [{ x: 20, y: FLOOR - 1 }], pieces: [thorn(45, FLOOR)] }));
  const ticks = play(round, 'R'.repeat(330));
  expect(eventsOf(ticks, 'respawn')).toMatchObject([{ at: { x: 20.5 } }]);
  expect(ticks.at(-1)).toMatchObject({ hits: 1, coins: 40 });
});

it.each(WORLD_NAMES)(
  'a generated level of the world %s plays and proves the same in format 3, without its origin',
  (world) => {
    const level = generate('platformer', { seed: 'origin', world, difficulty: 0.6 });
    const { areas, arcs, derivation, ...plain } = toFormat3(level);
    const inputs = `${level.solution.slice(0, 400)}${'R'.repeat(300)}`;
    expect(play(startRound(JSON.parse(JSON.stringify(plain))), inputs)).toEqual(play(startRound(level), inputs));
    expect(proveLevel(plain)).toMatchObject({ verdict: 'proven', traps: [], level: { solution: level.solution } });
  },
);

it('refuses a crawlway that a thorn fills, and takes a long way round it if there is one', () => {
  const crawlway = [['#', 40, 0, 8, FLOOR - 1]];
  const cellar = [hole(5, 3), ['.', 5, FLOOR + 1, 48, 2], hole(50, 3)];
  const [blocked, round] = [crawlway, [...crawlway, ...cellar]].map((boxes) =>
    proveLevel(drawn(boxes, { pieces: [thorn(44, FLOOR)] })),
  );
  expect(blocked).toMatchObject({ verdict: 'no-route', at: { x: 43 }, message: expect.stringContaining('thorn') });
  expect(round.verdict).toBe('proven');
});

it('tries a long jump from the far side of a hollow, and not only from its floor', () => {
  const boxes = [
    ['#', 0, FLOOR - 1, 20, 1],
    ['#', 25, FLOOR - 4, 35, 4],
  ];
  const level = drawn(boxes, { start: { x: 1, y: FLOOR - 2 }, goal: { x: 57, y: FLOOR - 5 } });
  expect(proveLevel(level).verdict).toBe('proven');
});

it('goes by the abilities that a level of an older format is given', () => {
  const level = generate('platformer', { seed: 'given', difficulty: 0.2 });
  expect(proveLevel({ ...level, abilities: ['dash'] }).level).toMatchObject({ format: 3, abilities: ['dash'] });
  expect(() => proveLevel({ ...level, abilities: ['flight'] })).toThrow(/level.abilities.0 must be one of/);
});
