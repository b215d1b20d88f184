import { expect, it } from 'vitest';
import { generate, startRound } from '../../../../src/index.ts';
import { eventsOf, GROUND, play, playUntil, sketch } from './sketch.ts';

const THORN = { kind: 'thorn', x: 18, y: GROUND, reach: 0, period: 1, offset: 0 };
const course = () =>
  sketch(
    [
      [0, 5],
      [6, 7],
      [14, 9, [THORN]],
    ],
    { coins: [{ x: 15, y: GROUND - 1 }] },
  );

it('returns a hero who is hit to the last safe area, with a heart less and the coins they had', () => {
  const round = course();
  const ticks = playUntil(round, 'R', ({ hits, player }) => hits === 1 && player.pose !== 'hurt');
  expect(round.view()).toMatchObject({ hearts: 2, coins: 1, checkpoint: { area: 1 }, player: { x: 7, vx: 0 } });
  expect(eventsOf(ticks, 'respawn')).toHaveLength(1);
});

it('is lost with the third heart', () => {
  const ticks = playUntil(course(), 'R', ({ status }) => status !== 'playing');
  expect(ticks.at(-1)).toMatchObject({ status: 'lost', hits: 3, hearts: 0 });
  expect([eventsOf(ticks, 'lost').length, eventsOf(ticks, 'coin').length]).toEqual([1, 1]);
});

it('has the hero back in play within a second of running off an edge', () => {
  const round = sketch([[0, 5]]);
  playUntil(round, 'R', ({ player }) => player.pose === 'fall');
  const ticks = playUntil(round, '.', ({ player }) => player.pose === 'idle');
  expect(eventsOf(ticks, 'hit')[0].by).toBe('fall');
  expect(ticks.length).toBeLessThanOrEqual(60);
});

it('is won at the goal, with or without coins, and counts its own time', () => {
  const round = sketch([[0, 20]], { goalX: 10 });
  round.elapse(5);
  const ticks = play(round, 'R'.repeat(90));
  expect(round.view()).toMatchObject({ status: 'won', coins: 0, seconds: 1 });
  expect(eventsOf(ticks, 'won')).toHaveLength(1);
});

it.each([
  [(level) => level.tiles.push('#'), /has 1 tiles in row \d+, but \d+ in row 0/],
  [(level) => level.tiles.unshift('?'), /level.tiles.0 must hold only the tiles \. # X = : !/],
  [(level) => level.coins.pop(), /level has 2 coins, but format 1 has 3/],
  [
    (level) => Object.assign(level, { format: 4 }),
    /level.format must be 1, 2 or 3, the level formats that this version reads/,
  ],
  [(level) => Object.assign(level.areas[1], { aids: [{ kind: 'key', x: 1, y: 1 }] }), /a key, which needs format 2/],
  [(level) => level.areas[1].floor.pop(), /area at index 1 that has \d+ columns of floor/],
  [(level) => level.areas[1].hazards.push({ kind: 'dragon' }), /kind must be one of turret, .*, but is "dragon"/],
  [(level) => level.arcs.push({ from: 0, to: 99, twoWay: true }), /an arc from 0 to 99/],
  [(level) => delete level.derivation[0].nodes.s, /step 0 lacks a node/],
  [(level) => Object.assign(level.rules, { gravity: 0 }), /level.rules.gravity must be a number from 40 to 200/],
])('names what is wrong with a damaged level: %#', (damage, message) => {
  const level = structuredClone(generate('platformer', { seed: 'damaged', difficulty: 0 }));
  damage(level);
  expect(() => startRound(level)).toThrow(message);
});
