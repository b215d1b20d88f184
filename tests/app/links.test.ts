import fc from 'fast-check';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { mendLink, parametersOf, writeLink } from '../../src/core/links.ts';
import { openApp, SITE, tuningFragment } from './headless.ts';

const TAILS = ['.', ')', ',', '。', '”', '**', '/', ').', '">', "'", '…', '_', '!?', ' '];
/** As a chat or a mail hands a link on, and then a browser. */
const handedOn = (link) =>
  [...TAILS.map((tail) => link + tail), link.replaceAll('&', '&amp;')].map((text) => new URL(text).href);

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

it('writes links that give the same values however they are handed on', () => {
  const value = fc
    .tuple(fc.string({ unit: 'grapheme' }), fc.constantFrom('a', '-', '&amp;', ...TAILS))
    .map((parts) => parts.join(''));
  fc.assert(
    fc.property(value, fc.option(value, { nil: undefined }), (seed, level) => {
      const link = writeLink(SITE, { game: 'dodge', seed }, { level });
      expect(link).toMatch(/^[^*_()'!~ ]*[a-z\d]$/i);
      for (const parameters of [link, ...handedOn(link)].map(parametersOf))
        expect([parameters.get('seed'), parameters.get('level') ?? undefined]).toEqual([seed, level]);
    }),
  );
  expect(mendLink(SITE)).toBe(SITE);
});

it('opens a level, a tuning and a challenge however they are handed on', async () => {
  const maker = await openApp(`?game=dodge&seed=a&difficulty=0${tuningFragment({ dodge: { lives: 3 } })}`);
  await maker.win(0.2);
  const { level, challenge } = maker.state();
  for (const link of [maker.page.href, challenge].flatMap(handedOn)) {
    const { app, state } = await openApp(link);
    expect([state().level, app.notices.messages.value], link).toEqual([level, []]);
  }
});

it('says when it took punctuation off a seed, and how to keep it', async () => {
  const seedAt = async (link) => {
    const { app } = await openApp(link);
    return [app.save.journey(app.journeyId.value).seed, ...app.notices.messages.value];
  };
  expect(await seedAt('?journey=abc.')).toEqual(['abc', expect.stringContaining('For “abc.”, put &end=1')]);
  expect(await seedAt('?journey=abc.&end=1')).toEqual(['abc.']);
  expect((await openApp('?workshop).')).state().screen).toBe('workshop');
});

it('links to a twisted level without putting the twist in force', async () => {
  const recipe = { game: 'dodge', seed: 'a', difficulty: 0, tuning: { dodge: { lives: 5 } } };
  const { app, state, win } = await openApp((await openApp()).app.address.linkToLevel(recipe));
  expect([state().view.lives, app.tuning.value]).toEqual([5, {}]);
  await win();
  await app.finished.value.policy.next.run();
  await win();
  expect([state().view.lives, state().history.length, Object.keys(app.save.data.value.medals.dodge).length]).toEqual([
    2, 1, 2,
  ]);
});
