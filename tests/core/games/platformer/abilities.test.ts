import { describe, expect, it } from 'vitest';
import { platformer } from '../../../../src/core/games/platformer/game.ts';
import { proveLevel } from '../../../../src/core/games/platformer/prove-level.ts';
import { readLevels } from '../../../../src/core/games/platformer/reading/read-levels.ts';
import { Random } from '../../../../src/core/random.ts';
import { startRound } from '../../../../src/index.ts';
import { eventsOf, feetOf, play } from './sketch.ts';

const SKY = Array(9).fill('.');
const drawn = (rows, abilities, more = {}) => ({ ...readLevels([...SKY, ...rows].join('\n'))[0], abilities, ...more });
const FLAT = [`.S${'.'.repeat(60)}E`, '#'.repeat(63)];
const ticksOf = (abilities, inputs, rows = FLAT) => play(startRound(drawn(rows, abilities)), inputs);
const heightOf = (ticks) => Math.max(...ticks.map((tick) => feetOf(ticks.at(-1)) - feetOf(tick)));
const times = (input, count) => input.repeat(count);
const gap = (width, over = '') => [
  over.padStart(19, '.'),
  '.',
  `.S${'.'.repeat(width + 14)}E.`,
  `${times('#', 10)}${times('.', width)}${times('#', 8)}`,
];

describe('the double jump', () => {
  const twice = `${times('J', 22)}.${times('J', 22)}.${times('J', 22)}${times('.', 60)}`;

  it('doubles the height, once until the hero lands, and only in a level that has it', () => {
    const ticks = ticksOf(['double-jump'], twice);
    expect(heightOf(ticks)).toBeCloseTo(2 * heightOf(ticksOf([], `${times('J', 22)}${times('.', 60)}`)), 0);
    expect(eventsOf(ticks, 'doubleJump')).toHaveLength(1);
    expect([ticks[10], ticks[30], ticks.at(-1)].map(({ abilities }) => abilities[0].state)).toEqual([
      'ready',
      'spent',
      'ready',
    ]);
    expect(eventsOf(ticksOf([], twice), 'doubleJump')).toEqual([]);
  });

  it('is not spent by a press just before the landing', () => {
    const flight = ticksOf([], `J${times('.', 40)}`).findIndex(({ events }) =>
      events.some(({ type }) => type === 'land'),
    );
    const ticks = ticksOf(['double-jump'], `J${times('.', flight - 2)}${times('J', 6)}`);
    expect([eventsOf(ticks, 'jump').length, eventsOf(ticks, 'doubleJump').length]).toEqual([2, 0]);
  });
});

describe('the dash', () => {
  it('goes 4.5 tiles in 0.15 s without falling, once in a flight', () => {
    const ticks = ticksOf(['dash'], `${times('J', 20)}${times('X', 9)}.X${times('.', 8)}`);
    expect(ticks[28].player.x - ticks[19].player.x).toBeCloseTo(4.5);
    expect(ticks[28].player).toMatchObject({ y: ticks[19].player.y, pose: 'dash' });
    expect(eventsOf(ticks, 'dash')).toHaveLength(1);
  });

  it('waits 0.2 s for the next on the ground, and keeps a press that comes a little early', () => {
    const ticks = ticksOf(['dash'], `E${times('R', 7)}E${times('R', 10)}`);
    expect(ticks.flatMap(({ events, tick }) => (events.some(({ type }) => type === 'dash') ? tick : []))).toEqual([
      1, 13,
    ]);
  });

  it('slips up onto a ledge that it clips', () => {
    const ticks = ticksOf(['dash'], `${times('J', 3)}E${times('R', 12)}`, ['.', '.S.###########E', '###############']);
    expect(feetOf(ticks[2]) % 1).toBeGreaterThan(0.2);
    expect(ticks.at(-1).player.x).toBeGreaterThan(5);
  });

  it.each([
    ['z', 0],
    ['^', 1],
  ])('beats what a stomp beats, and no more: %s', (sign, hits) => {
    expect(ticksOf(['dash'], `E${times('R', 12)}`, [`.S..${sign}........E`, times('#', 14)]).at(-1).hits).toBe(hits);
  });
});

it('a jump from a ferry keeps its speed only in a level with abilities', () => {
  const ferry = { kind: 'moving', x: 1, y: 10, width: 3, dx: 20, dy: 0, period: 400, offset: 0 };
  const ends = [[], ['dash']].map((abilities) => {
    const level = drawn([`.S${times('.', 40)}E`, `.#${times('.', 40)}#`], abilities, { pieces: [ferry] });
    const tiles = level.tiles.map((row) => row.replace('.#.', '...'));
    return play(startRound({ ...level, tiles }), `${times('.', 80)}${times('J', 50)}`).at(-1).player.pose;
  });
  expect(ends).toEqual(['fall', 'idle']);
});

const shaft = [
  '......##...E.',
  '......##...##',
  ...Array(9).fill('......##...##'),
  '...........##',
  '.S.........##',
  '#############',
];

// biome-ignore format: a row for each
const ROOMS = [
  ['a wide gap', ['double-jump'], gap(10)],
  ['a wide gap', ['dash'], gap(10)],
  ['a wider gap', ['double-jump', 'dash'], gap(15)],
  ['a cliff', ['double-jump'], ['...........E.', ...Array(5).fill('.........####'), '.S.......####', '#############']],
  ['a shaft', ['wall-jump'], shaft],
  ['cracked blocks', ['dash'], [...Array(6).fill('......#'), '......&', '.S....&....E', '############']],
  ['a gap with a crystal', ['dash'], gap(14, '$')],
  ['a gap with a crystal', ['double-jump'], gap(16, '$')],
  ['a cliff, with the feather behind', ['double-jump'], ['.................E.', ...Array(5).fill('...............####'), '.f.......S.....####', '###################']],
];
const ARCADE = { tile: 32, width: 24, height: 44, gravity: 1400, run: 260, jump: 570 };

it.each(ROOMS)('%s is proven with %s, and with no fewer', (_, abilities, rows) => {
  for (const hero of [undefined, ARCADE]) {
    const { verdict, level, traps } = proveLevel(drawn(rows, abilities, { hero }));
    expect({ hero, verdict, traps }).toEqual({ hero, verdict: 'proven', traps: [] });
    expect(play(startRound(level), level.solution).at(-1)).toMatchObject({ status: 'won', hits: 0 });
    for (const left of abilities)
      expect(proveLevel({ ...level, abilities: abilities.filter((name) => name !== left) }).verdict).toBe('no-route');
  }
});

it.each(ROOMS)('a simulated expert mostly gets through %s with %s', (_, abilities, rows) => {
  const level = drawn(rows, abilities);
  const ends = [0, 1, 2, 3, 4].map((seed) => platformer.simulate(level, 1, new Random(`expert ${seed}`)).status);
  expect(ends.filter((status) => status === 'won').length).toBeGreaterThanOrEqual(3);
});

it('a pickup gives its ability for good', () => {
  const ticks = ticksOf(['dash'], `X${times('R', 120)}`, ['.S..d........E', '######......##']);
  expect(eventsOf(ticks, 'dash')).toEqual([]);
  expect([ticks[0], ticks.at(-1)]).toMatchObject([
    { abilities: [{ state: 'unfound' }] },
    { hits: 1, abilities: [{ state: 'ready' }] },
  ]);
});
