import { readFileSync } from 'node:fs';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { makerOf } from '../../src/app/maker/maker.ts';
import { openRecording } from '../../src/app/recordings.ts';
import { playInPack } from '../../src/app/sharing/shared-levels.ts';
import { emptyLevel } from '../../src/core/games/platformer/maker/draft.ts';
import { packLink } from '../../src/core/games/platformer/sharing/code.ts';
import { idOfLevel, packFile } from '../../src/core/games/platformer/sharing/pack.ts';
import { packIn } from '../../src/core/games/platformer/sharing/read-pack.ts';
import { readLevels } from '../../src/platformer.ts';
import { memoryStorage } from '../storage/memory-storage.ts';
import { openApp as openWith, SITE } from './headless.ts';

const flat = { ...emptyLevel('flat'), title: 'Flat' };
const walled = { ...flat, title: 'Walled', tiles: flat.tiles.map((row) => `${row.slice(0, 20)}#${row.slice(21)}`) };
const RUN = `${'.'.repeat(60)}${'R'.repeat(300)}`;

/** The next adaptive level is slow to make, and no test here plays it. */
async function openApp(link, ports) {
  const opened = await openWith(link, ports);
  opened.app.levels.prepare = () => undefined;
  return opened;
}

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

async function play({ app, state, settle }, inputs) {
  app.resume();
  for (const input of inputs) app.round.value.session.step(input);
  await settle();
  return state();
}

it('a friend sees the title and the measure, races the author, answers and remixes, and their curve stays', async () => {
  const friend = await openApp(packLink(SITE, { levels: [{ level: flat, run: RUN, name: 'Ann' }] }));
  const { policy, rival } = friend.app.round.value;
  expect(friend.state().screen).toBe('instructions');
  expect(policy.shared).toMatchObject({ title: 'Flat', difficulty: expect.stringMatching(/^Very easy/) });
  expect([rival.recording.name, rival.medal !== null]).toEqual(['Ann', true]);

  const { screen, history, challenge, view } = await play(friend, 'R'.repeat(300));
  expect([screen, history]).toEqual(['result', []]);
  expect(friend.app.save.data.value).toMatchObject({ madeMedals: { [idOfLevel(flat)]: 'gold' } });
  expect(friend.app.save.data.value.medals).toBeUndefined();
  const author = await openApp(challenge);
  expect([author.state().level.tiles, author.app.round.value.rival.seconds]).toEqual([flat.tiles, view.seconds]);

  await policy.shared.remix();
  expect([friend.state().maker.level.title, friend.app.save.levels.all.value.length]).toEqual(['Flat', 1]);
});

it('a level that cannot be won is not called proven, whatever run comes with it', async () => {
  const { app, state } = await openApp(packLink(SITE, { levels: [{ level: walled, run: RUN }] }));
  expect([state().level.solution, app.round.value.rival.medal]).toEqual(['', null]);
  expect(app.round.value.policy.shared.difficulty).toBe('No way to win is known');
});

it('a link that was cut short ends on the title screen, with the reason', async () => {
  const [link] = readFileSync('tests/fixtures/level-links-format-1.txt', 'utf8').split('\n');
  const { app, state } = await openApp(link.slice(0, 500));
  expect([state().screen, app.notices.messages.value]).toEqual(['title', [expect.stringMatching('cut short')]]);
});

it('the challenge of a generated level holds the level, and needs no generator', async () => {
  const sender = await openApp('?game=platformer&seed=sent&difficulty=0.3&world=tower');
  const { challenge, view, level } = await play(sender, sender.state().level.solution);
  const friend = await openApp(challenge);
  expect([challenge.length <= 2000, friend.page.recipes]).toEqual([true, []]);
  expect((await play(friend, level.solution)).view).toEqual(view);
  expect(Object.keys(friend.app.save.data.value.medals.platformer)).toHaveLength(1);
});

it('a pack opens from a link or a file, and its levels follow one another', async () => {
  const pack = { title: 'Two', levels: [{ level: flat }, { level: { ...flat, title: 'Next', seed: 'next' } }] };
  expect((await openApp(packLink(SITE, pack))).state().screen).toBe('pack');
  const player = await openApp();
  await openRecording(player.app, packFile(pack));
  await playInPack(player.app, 0);
  await play(player, 'R'.repeat(300));
  await player.app.round.value.policy.next.run();
  expect(player.state().level.title).toBe('Next');
  player.app.round.value.policy.next.run();
  expect(player.state().screen).toBe('pack');
});

it('the author’s win goes with the link, and says that it was slowed, also after a reload', async () => {
  const storageHost = memoryStorage();
  const author = await openApp('?make', { storageHost });
  author.app.save.changeSettings({ speed: 0.5 });
  await makerOf(author.app).play();
  author.app.input.press('keys-0', 'right');
  author.run(10);
  await author.settle();
  const { link } = (await openApp('?make', { storageHost })).state().maker;
  expect(packIn(link).levels[0]).toMatchObject({ run: expect.stringMatching(/^R+$/), speed: 0.5 });
});

it('a draft is kept from its first stroke, comes back after a reload, and two tabs lose nothing', async () => {
  const storageHost = memoryStorage();
  const listeners = [];
  storageHost.onStorage = (listener) => listeners.push(listener);
  const titles = () => [...storageHost.items.values()].map((text) => JSON.parse(text).level.title).sort();
  function rename({ app }, title) {
    makerOf(app).change({ ...makerOf(app).level.value, title });
    for (const key of storageHost.items.keys()) for (const listener of listeners) listener({ key });
  }

  const first = await openApp('?make', { storageHost });
  expect(titles()).toEqual([]);
  rename(first, 'One');
  expect(readLevels(first.state().maker.link)[0].title).toBe('One');
  const second = await openApp(first.page.href, { storageHost });
  expect([second.state().maker.level.title, titles()]).toEqual(['One', ['One']]);

  rename(second, 'Two');
  rename(first, 'Three');
  rename(second, 'Two again');
  rename(first, 'Three again');
  expect(titles()).toEqual(['Three again', 'Two again']);
  expect((await openApp(second.page.href, { storageHost })).state().maker.level.title).toBe('Two again');
});
