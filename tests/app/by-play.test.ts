import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { startJourney, stopRequest } from '../../src/app/journey.ts';
import { challengeLink } from '../../src/core/challenge/challenge.ts';
import { Random } from '../../src/core/random.ts';
import { recordingOf } from '../../src/core/recording/recording.ts';
import { openApp, SITE, tuningFragment } from './headless.ts';

beforeEach(() => {
  vi.useFakeTimers();
  const random = new Random('seeds');
  vi.spyOn(Math, 'random').mockImplementation(() => random.next());
});
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

it('adapts by play, has the next level made before the round ends, and links to the very same level', async () => {
  const { app, page, state, settle } = await openApp('?game=platformer&world=islands');
  const { level } = state();
  await settle();
  const madeAhead = page.recipes.map(({ seed }) => seed);
  expect(page.recipes.every(({ by }) => by === 'play')).toBe(true);

  app.resume();
  for (const input of level.solution) app.round.value.session.step(input);
  await settle();
  expect(app.save.history.value).toMatchObject([{ won: true, difficulty: level.measured }]);
  const friend = (await openApp(challengeLink(SITE, recordingOf(level, { inputs: level.solution })))).state();
  expect([friend.level, friend.rival]).toEqual([level, expect.objectContaining({ seconds: 0 })]);

  await app.round.value.policy.next.run();
  expect(madeAhead).toContain(state().level.seed);
  expect(Math.abs(state().level.measured - app.difficulty.next('platformer'))).toBeLessThanOrEqual(0.05);
});

it('keeps the formula under the paper preset, and in a Journey that was begun with it', async () => {
  const { app, page } = await openApp(`?game=platformer${tuningFragment({ preset: 'paper' })}`);
  expect(page.recipes.map(({ by }) => by)).toEqual([undefined]);
  startJourney(app, 'a', 'platformer');
  const { by, ...begun } = app.save.journeys[0];
  expect([app.save.journeys[0], begun].map((journey) => stopRequest(app, journey, 0).by)).toEqual(['play', undefined]);
});
