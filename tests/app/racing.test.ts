import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { openRecording, playRecording } from '../../src/app/recordings.ts';
import { challengeLink } from '../../src/core/challenge/challenge.ts';
import { recordingOf, slowedText } from '../../src/core/recording/recording.ts';
import { generate } from '../../src/index.ts';
import { HEROES } from '../core/games/platformer/heroes.ts';
import { openApp, SITE, tuningFragment } from './headless.ts';

const DODGE = '?game=dodge&seed=a&difficulty=0';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

describe('Retry', () => {
  it('races the best run so far, which changes nothing in the player’s own round', async () => {
    const { app, state, run, win } = await openApp(DODGE);
    expect(state()).toMatchObject({ rival: null, challenge: null });
    await win(0.2);
    const best = state().view;
    await app.retry();
    await win(0.3);
    expect(state().rival).toEqual(best);

    await app.showProof();
    expect(state().rival).toBeNull();
    await app.retry();
    const start = state().view;
    run(best.seconds + 0.1);
    expect(state()).toMatchObject({ rival: best, view: { ...start, seconds: expect.any(Number) }, challenge: null });

    await app.retry();
    await win(0.1);
    const better = state().view;
    await app.retry();
    run(best.seconds);
    expect(state().rival).toEqual(better);
  });

  it('holds the Platformer’s clock and its ghost until the first input', async () => {
    const level = generate('platformer', { seed: 'a', difficulty: 0 });
    const { app, state, run } = await openApp(challengeLink(SITE, recordingOf(level, { inputs: level.solution })));
    app.resume();
    run(2);
    expect(state()).toMatchObject({ inputs: '', view: { seconds: 0 }, rival: { seconds: 0 } });
    app.input.press('keys-0', 'act');
    app.input.release('keys-0', 'act');
    run(1);
    expect(state().inputs).toBe('J'.padEnd(60, '.'));
    expect([state().view.seconds, state().rival.seconds]).toEqual([1, 1]);
  });
});

describe('a challenge link', () => {
  it('repeats a time-out under its own tuning, which it does not put in force', async () => {
    const maker = await openApp(DODGE + tuningFragment({ dodge: { limitSeconds: 20 } }));
    maker.tap('SE', 1);
    maker.run(20);
    const { challenge, level, view } = maker.state();
    expect(view.status).toBe('lost');

    const { app, state, run } = await openApp(challenge);
    app.resume();
    run(21);
    expect([state().level, state().rival, app.tuning.value]).toEqual([level, view, {}]);
  });

  it('carries somebody’s own hero, as its recording does', async () => {
    const tuning = { platformer: { hero: HEROES.ordinary } };
    const level = generate('platformer', { seed: 'a', difficulty: 0.2, tuning });
    const recording = recordingOf(level, { inputs: level.solution }, { tuning });
    const linked = await openApp(challengeLink(SITE, recording));
    expect(linked.state().level).toEqual({ ...level, hero: HEROES.ordinary });

    const { app, state, run } = await openApp();
    await openRecording(app, JSON.stringify(recording));
    await playRecording(app, app.openedRecording.value, 'watch');
    run(level.solution.length / 60 + 2);
    expect(state().view.status).toBe('won');
  });

  it('is raced again on Retry until it is beaten', async () => {
    const maker = await openApp(DODGE);
    await maker.win(0.2);
    const { app, win } = await openApp(maker.state().challenge);
    app.resume();
    const racesOwn = [];
    for (const pace of [0.3, 0.1]) {
      await win(pace);
      await app.retry();
      racesOwn.push(app.round.value.rival.own);
    }
    expect(racesOwn).toEqual([false, true]);
  });

  it('waits for the friend, and keeps their medal under its twist', async () => {
    const maker = await openApp(DODGE + tuningFragment({ dodge: { lives: 5 } }));
    await maker.win(0.1);
    expect([maker.app.round.value.keepsMedal, maker.app.save.data.value.medals]).toEqual([false, undefined]);
    const { app, state, run, win } = await openApp(maker.state().challenge);
    run(5);
    expect(state()).toMatchObject({ screen: 'instructions', view: { seconds: 0 }, rival: { seconds: 0 } });
    app.resume();
    await win();
    expect(Object.values(app.save.data.value.medals.dodge)).toEqual(['gold']);
  });

  it.each([
    ['', () => {}],
    [' at 50% speed', (app) => app.save.changeSettings({ speed: 0.5 })],
    [' at 25% speed', (app) => Object.assign(app.debug.timeScale, { value: 0.25 })],
    [' with the game frozen', (app) => Object.assign(app.debug.frozen, { value: true })],
  ])('and a recording both say of a run that it was played “%s”, if only for a moment', async (mark, slow) => {
    const maker = await openApp(DODGE);
    maker.run(0.5);
    slow(maker.app);
    maker.run(0.1);
    maker.app.debug.reset();
    maker.app.save.changeSettings({ speed: 1 });
    await maker.win(0.2);
    const { recording } = maker.app.round.value.end.run;
    const { app } = await openApp(maker.state().challenge);
    const linked = app.round.value.rival.recording;
    await openRecording(app, JSON.stringify(recording));
    expect([recording, linked, app.openedRecording.value.recording].map(slowedText)).toEqual([mark, mark, mark]);
  });

  const level = generate('dodge', { seed: 'a' });
  const linkTo = (changes) =>
    challengeLink(SITE, recordingOf({ ...level, ...changes }, { inputs: 'S', timesMs: [9], endMs: 9 }));

  it('offers the round without the ghost if the generator makes another level', async () => {
    const { app, state } = await openApp(linkTo({ enemies: [] }));
    expect(state()).toMatchObject({ screen: 'instructions', level, rival: null });
    expect(app.notices.messages.value).toEqual([expect.stringContaining('made another level')]);
  });

  it.each([
    ['cut short', linkTo({}).slice(0, -9)],
    ['cut short', '?challenge='],
    ['changed on its way', linkTo({}).replace(/(=.{9})./, '$1~')],
    ['its game must be one of', linkTo({ game: 'chess' })],
    ['world must be one of', linkTo({ game: 'platformer', world: 'moon' })],
  ])('ends on the title with “%s”', async (message, link) => {
    const { app, state } = await openApp(link);
    expect([state().screen, app.notices.messages.value]).toEqual(['title', [expect.stringContaining(message)]]);
  });
});

it('a recording is watched to the same last view, earns the watcher nothing, and is then raced', async () => {
  const maker = await openApp('?game=lantern&seed=a&difficulty=0');
  await maker.win(0.25);
  const { app, state, run, settle, win } = await openApp();
  await openRecording(app, JSON.stringify(maker.app.round.value.end.run.recording));
  expect(state().screen).toBe('recording');

  const before = app.save.data.value;
  await playRecording(app, app.openedRecording.value, 'watch');
  run(60);
  await settle();
  expect(state()).toMatchObject({ screen: 'result', view: maker.state().view, rival: null, challenge: null });
  expect(app.save.data.value).toBe(before);
  await app.retry();
  expect(state().screen).toBe('instructions');
  app.resume();
  run(maker.state().view.seconds + 0.1);
  expect(state().rival).toEqual(maker.state().view);
  await app.retry();
  await win();
  expect(Object.values(app.save.data.value.medals.lantern)).toEqual(['gold']);
});
