import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { PLACES } from '../../src/app/places.ts';
import { WORLD_NAMES } from '../../src/core/games/platformer/stored/level.ts';
import { requestFor } from '../../src/core/journey/arc.ts';
import { drawMap } from '../../src/core/journey/map.ts';
import { readLevels } from '../../src/platformer.ts';
import { openApp, tuningFragment } from './headless.ts';

const ALL = ['double-jump', 'dash', 'wall-jump'];

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** Each level is a short walk, with the world and the abilities that were asked for. */
const WALK = { ...readLevels('.\n.S..E.\n######')[0], solution: 'R'.repeat(30) };
const generate = async ({ seed, world, tuning }) => ({
  ...WALK,
  seed,
  world,
  abilities: tuning.platformer?.abilities?.split(','),
});

async function abilitiesOf(link, rounds) {
  const { app, state, run, settle } = await openApp(link, { startLevelWorker: () => ({ generate }) });
  const played = [];
  while (played.push(state().level.abilities?.join('+') ?? '') < rounds) {
    app.input.press('keys-0', 'right');
    run(1);
    app.input.release('keys-0', 'right');
    await settle();
    await app.finished.value.policy.next.run();
  }
  return { played, saved: app.save.history.value.length, seen: app.save.worldsSeen('platformer') };
}

it('brings the abilities into adaptive play one at a time, after the plain worlds, and those rounds count', async () => {
  const { played, saved, seen } = await abilitiesOf('?game=platformer', 26);
  expect(played.slice(0, 16)).toEqual([...Array(9).fill(''), ...[0, 0, 0, 1, 1, 1, 2].map((at) => ALL[at])]);
  expect(new Set(played.slice(16)).size).toBe(8);
  expect([saved, seen]).toEqual([25, [...WORLD_NAMES]]);
});

it('keeps to the abilities that a link names, and has none under the paper preset', async () => {
  expect((await abilitiesOf('?game=platformer&abilities=dash', 3)).played).toEqual(['dash', 'dash', 'dash']);
  const paper = await abilitiesOf(`?game=platformer&abilities=dash${tuningFragment({ preset: 'paper' })}`, 2);
  expect(paper.played).toEqual(['', '']);
  const { app } = await openApp('?game=platformer&abilities=fly');
  expect(JSON.stringify(app.notices)).toContain('must be one of double-jump, dash, wall-jump');
});

it.each([undefined, 'platformer'])('a Journey of the mode %s hands them out in order, and ends with all', (mode) => {
  for (const seed of 'abcdefgh') {
    const stops = drawMap(seed, PLACES, mode).filter((stop) => stop.length === 1 && stop[0].game === 'platformer');
    const held = stops.map(([{ abilities = [] }]) => abilities);
    expect([...new Set(held.map((names) => names.join()))]).toEqual(
      [0, 1, 2, 3].map((count) => ALL.slice(0, count).join()),
    );
    expect(held.slice(-2)).toEqual([ALL, ALL]);
  }
});

it('a Journey from an earlier release asks for the levels that it had', () => {
  const stops = drawMap('old', PLACES, 'platformer').map((stop) => stop.map(({ abilities, ...rest }) => rest));
  const controller = { next: () => 0.5, band: () => ({ low: 0.5, high: 0.5 }) };
  const request = requestFor({ seed: 'old', stops, attempts: [] }, 0, controller);
  expect([request.by, request.tuning]).toEqual([undefined, { platformer: { livelyGround: false } }]);
});
