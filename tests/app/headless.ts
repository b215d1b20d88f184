import { vi } from 'vitest';
import { App, RESULT_DELAY_MS } from '../../src/app/app.ts';
import { followLink } from '../../src/app/link.ts';
import { snapshotOf } from '../../src/app/snapshot.ts';
import { generate } from '../../src/core/games/levels.ts';
import { GAME_IDS, gameOf } from '../../src/core/games/registry.ts';
import { memoryStorage } from '../storage/memory-storage.ts';

export const SITE = 'http://127.0.0.1/flowpath/';

const ACTIONS = { N: 'up', E: 'right', S: 'down', W: 'left', '.': 'act', C: 'cast' };
const BUTTONS = [
  { action: 'act', input: '.' },
  { action: 'cast', input: 'C' },
];

export const tuningFragment = (tuning) => `#tuning=${encodeURIComponent(JSON.stringify(tuning))}`;

/** The App with no browser, opened at a link. The test is its display and its player, and needs fake timers. */
export async function openApp(link = '', ports = {}) {
  const page = { href: new URL(link, SITE).href, shown: undefined, recipes: [] };
  const app = new App({
    games: GAME_IDS,
    addressBar: { read: () => page.href, replace: (href) => Object.assign(page, { href }) },
    storageHost: memoryStorage(),
    loadRules: async (game) => gameOf(game),
    startLevelWorker: () => ({
      async generate(recipe) {
        page.recipes.push(recipe);
        const { game, ...options } = recipe;
        return generate(game, options);
      },
    }),
    renderer: {
      preload: async () => {},
      load: async ({ game }) =>
        game === 'platformer' ? { pace: 'ticks', buttons: [] } : { pace: 'turns', turnsPerSecond: 8, buttons: BUTTONS },
      show: async (round) => Object.assign(page, { shown: round }),
      clear: () => Object.assign(page, { shown: undefined }),
      setLive() {},
    },
    takeUpdate: () => false,
    isHidden: () => false,
    persistStorage() {},
    announceRound() {},
    ...ports,
  });
  await followLink(app);

  const state = () => snapshotOf(app);
  function run(seconds) {
    for (let frame = 0; frame < Math.round(seconds * 60); frame++) page.shown.advance(1 / 60);
  }
  /** Taps a maze game's inputs, with some time after each. */
  function tap(inputs, secondsEach = 1 / 60) {
    for (const input of inputs) {
      app.input.press('keys-0', ACTIONS[input]);
      app.input.release('keys-0', ACTIONS[input]);
      run(secondsEach);
    }
  }
  const settle = () => vi.advanceTimersByTimeAsync(RESULT_DELAY_MS);
  function win(secondsEach) {
    tap(state().level.solution, secondsEach);
    return settle();
  }
  return { app, page, state, run, tap, settle, win };
}
