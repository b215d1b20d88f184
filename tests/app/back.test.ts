import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { goBack, stepsBack } from '../../src/app/back.ts';
import { playStop } from '../../src/app/journey.ts';
import { openApp } from './headless.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

function screensBack(app) {
  const [steps, screens] = [stepsBack(app), []];
  while (goBack(app)) screens.push(app.screen.value);
  expect(screens).toHaveLength(steps);
  return screens;
}

it('goes back a screen at a time, as far as the title or a study', async () => {
  const { app } = await openApp('?journey=0&mode=maze');
  await playStop(app, app.save.journeys[0], 0);
  app.pause();
  app.move('settings');
  expect(screensBack(app)).toEqual(['paused', 'journey', 'title']);
  app.move('settings');
  expect(screensBack(app)).toEqual(['title']);

  const won = await openApp('?game=dodge');
  await won.win();
  expect(screensBack(won.app)).toEqual(['title']);
  for (const [link, screens] of [
    ['?game=dodge', ['paused', 'title']],
    ['?workshop', ['title']],
    ['?study=dodge', []],
  ]) {
    expect(screensBack((await openApp(link)).app)).toEqual(screens);
  }
});
