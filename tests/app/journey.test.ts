import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { giveUp, journeysUnderWay, openJourney, playStop, startJourney } from '../../src/app/journey.ts';
import { memoryStorage } from '../storage/memory-storage.ts';
import { openApp } from './headless.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** Its first stop is Dodge, and its first fork has a twist on the harder way. */
const LINK = '?journey=0&mode=maze';

async function openJourneyAt(link, ports) {
  const tab = await openApp(link, ports);
  const { app, state, run, settle } = tab;
  const journey = () => app.save.journey(app.journeyId.value);
  async function begin(choice = 0) {
    await playStop(app, journey(), choice);
    if (state().screen === 'instructions') app.resume();
    return state().level;
  }
  async function end(won) {
    if (won) await tab.win();
    else run(71);
    await settle();
    expect(state().screen).toBe('result');
    app.round.value.policy.next.run();
    return state().journey;
  }
  return { ...tab, journey, begin, end };
}

it('costs a life for a loss and brings a new level, and pays one back on the harder way', async () => {
  const { app, state, begin, end, journey } = await openJourneyAt(LINK);
  expect(state()).toMatchObject({ screen: 'journey', journey: { stop: 0, stops: 12, lives: 3, status: 'playing' } });
  const lost = await begin();
  expect(await end(false)).toMatchObject({ stop: 0, lives: 2 });
  expect((await begin()).seed).not.toBe(lost.seed);
  expect(await end(true)).toMatchObject({ stop: 1, lives: 2 });
  await begin();
  await end(true);
  expect(state().history).toHaveLength(3);

  expect(journey().stops[2][1].twist).toBeDefined();
  await begin(1);
  expect(await end(true)).toMatchObject({ stop: 3, lives: 3 });
  expect(state().history).toHaveLength(3);
  expect(Object.values(app.save.data.value.medals).flatMap(Object.values)).toHaveLength(3);
});

it('brings the same level after a reload in a round, at no cost, even if the curve has moved', async () => {
  const storageHost = memoryStorage();
  const first = await openJourneyAt(LINK, { storageHost });
  const level = await first.begin();
  first.tap(level.solution.slice(0, 5));
  first.app.save.recordRound({ game: 'dodge', difficulty: 0.5, won: true, hits: 0, seconds: 9, par: 50 });

  for (const link of [first.page.href, '?journey']) {
    const again = await openJourneyAt(link, { storageHost });
    expect(again.state().journey).toMatchObject({ stop: 0, lives: 3 });
    expect(await again.begin()).toEqual(level);
  }
});

it('gives two people one map, and keeps a Journey that a link to another interrupts', async () => {
  const storageHost = memoryStorage();
  const mine = await openJourneyAt(LINK, { storageHost });
  expect((await openJourneyAt(LINK)).journey().stops).toEqual(mine.journey().stops);
  await mine.begin();
  await mine.end(true);

  const other = await openJourneyAt('?journey=other', { storageHost });
  expect(other.state().journey.stop).toBe(0);
  await other.begin();
  other.app.open('title');
  openJourney(other.app);
  expect(other.state().journey.stop).toBe(1);
  giveUp(other.app, other.journey());
  expect(other.state().journey).toMatchObject({ stop: 0, status: 'playing' });
  expect(journeysUnderWay(other.app)).toEqual([]);
  other.app.notices.undos.value[0].undo();
  expect(other.state().journey).toMatchObject({ stop: 1, status: 'playing' });
});

it('gives each map an id of its own, leaves another tab its map, and lets few unplayed ones pile up', async () => {
  const storageHost = memoryStorage();
  const [one, two] = [await openJourneyAt(LINK, { storageHost }), await openJourneyAt('?journey=b', { storageHost })];
  expect(two.app.save.journey(one.app.journeyId.value).seed).toBe('0');
  await one.begin();
  await one.end(true);
  for (let map = 0; map < 20; map++) startJourney(two.app);
  expect(two.app.save.journeys.map(({ attempts }) => attempts.length)).toEqual([1, 0, 0, 0, 0]);
});

it('counts a stop once when two tabs play it', async () => {
  const storageHost = memoryStorage();
  const [one, two] = [await openJourneyAt(LINK, { storageHost }), await openJourneyAt(LINK, { storageHost })];
  await one.begin();
  await two.begin();
  await one.end(true);
  expect(await two.end(false)).toMatchObject({ stop: 1, lives: 3 });
  expect(two.app.notices.messages.value).toEqual([expect.stringContaining('another tab')]);
});

it.each([
  [`?journey=${'x'.repeat(201)}`, 'journey must have at most 200 characters'],
  ['?journey&mode=chess', 'mode must be one of maze, platformer'],
])('names the fault of bad link %#', async (link, message) => {
  const { app, state } = await openApp(link);
  expect(state().screen).toBe('title');
  expect(app.notices.messages.value[0]).toContain(message);
});
