import fc from 'fast-check';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { nextWorld, playAdaptive } from '../../src/app/adaptive-play.ts';
import { gameOf } from '../../src/core/games/registry.ts';
import { generate } from '../../src/index.ts';
import { memoryStorage } from '../storage/memory-storage.ts';
import { openApp, SITE, tuningFragment } from './headless.ts';

const WORLDS = ['a', 'b', 'c', 'd', 'keep'];

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** A round that is not finished leaves its world unseen. */
function tour(finishes, seen = []) {
  const played = [];
  for (const finished of finishes) {
    const world = nextWorld(WORLDS, seen, played);
    if (world === 'keep') expect(seen).toEqual(expect.arrayContaining(WORLDS.slice(0, -1)));
    played.push(world);
    if (finished) seen.push(world);
  }
  return played.join(' ');
}

it('meets the worlds in order, two rounds in each, and then changes every round', () => {
  expect(tour(Array(12).fill(true))).toBe('a a b b c c d d keep a b c');
});

it('never stays three rounds running, and holds the last world back, whatever the player finishes or has seen', () => {
  fc.assert(
    fc.property(fc.array(fc.boolean(), { minLength: 20 }), fc.subarray(WORLDS.slice(0, -1)), (finishes, seen) => {
      expect(tour(finishes, [...seen])).not.toMatch(/\b(\w+) \1 \1\b/);
    }),
  );
});

/** Dodge with worlds, as nothing in the App knows which game has them. */
const withWorlds = (storageHost = memoryStorage()) => ({
  storageHost,
  loadRules: async (game) => ({ ...gameOf(game), worlds: WORLDS }),
  startLevelWorker: () => ({ generate: async ({ game, world, ...rest }) => ({ ...generate(game, rest), world }) }),
});

async function worldsOf(link, rounds) {
  const { app, state, win } = await openApp(link, withWorlds());
  const worlds = [];
  while (worlds.push(state().level.world) < rounds) {
    await win();
    await app.finished.value.policy.next.run();
  }
  return worlds.join(' ');
}

it('changes world in adaptive play, but not when one is chosen, nor under the paper preset', async () => {
  expect(await worldsOf('?game=dodge', 5)).toBe('a a b b c');
  expect(await worldsOf('?game=dodge&world=keep', 3)).toBe('keep keep keep');
  expect(await worldsOf('?game=dodge&world=keep&seed=a', 3)).toBe('keep keep keep');
  expect(await worldsOf(`?game=dodge${tuningFragment({ preset: 'paper' })}`, 3)).toBe('a a a');
});

it('remembers the last worlds through a reload', async () => {
  const ports = withWorlds();
  const worlds = [];
  for (let visit = 0; visit < 3; visit++) worlds.push((await openApp('?game=dodge', ports)).state().level.world);
  expect(worlds).toEqual(['a', 'a', 'b']);
});

it('puts the world in the address and in a level’s link, and names one that does not exist', async () => {
  const { app, page, state } = await openApp('', withWorlds());
  await playAdaptive(app, 'dodge', { world: 'c' });
  expect(page.href).toBe(`${SITE}?game=dodge&world=c`);
  const linked = await openApp(app.address.linkToLevel(app.round.value.recipe), withWorlds());
  expect(linked.state().level).toEqual(state().level);

  const lost = await openApp('?game=platformer&world=moon');
  expect(lost.app.notices.messages.value).toEqual([expect.stringMatching(/world must be one of islands.*"moon"/)]);
});
