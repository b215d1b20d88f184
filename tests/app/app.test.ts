import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { playAdaptive } from '../../src/app/adaptive-play.ts';
import { Designer } from '../../src/app/designer.ts';
import { thenHome, UNCOUNTED } from '../../src/app/policy.ts';
import { generate } from '../../src/index.ts';
import { openApp, SITE, tuningFragment } from './headless.ts';

const LINKED = '?game=dodge&seed=a&difficulty=0';
const PLAY = { kind: 'play' };
const recipe = (seed) => ({ game: 'dodge', seed, difficulty: 0 });

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

describe('adaptive play', () => {
  it('teaches a newcomer, counts the round, and has the next level ready at the difficulty that follows', async () => {
    const { app, page, state, run, win } = await openApp();
    const load = vi.spyOn(app.ports.renderer, 'load');
    const started = playAdaptive(app, 'dodge', { teach: true });
    expect([state().screen, page.href]).toEqual(['loading', `${SITE}?game=dodge`]);
    await started;
    run(1);
    expect(state()).toMatchObject({ screen: 'instructions', view: { seconds: 0 } });

    app.resume();
    await win();
    expect(state()).toMatchObject({ screen: 'result', history: [{ game: 'dodge', won: true }] });
    const [first, prepared] = page.recipes;
    expect(prepared.difficulty).toBeGreaterThan(first.difficulty);
    expect(load.mock.lastCall[0].seed, 'its art is fetched ahead').toBe(prepared.seed);

    await app.finished.value.policy.next.run();
    expect(state()).toMatchObject({ screen: 'playing', level: { seed: prepared.seed } });
    expect(page.recipes).toHaveLength(2);
  });

  it.each([
    ['linked', LINKED, () => {}],
    ['retried', '?game=dodge', (app) => app.retry()],
    ['assisted', '?game=dodge', (app) => app.save.changeSettings({ speed: 0.5 })],
    ['assisted', '?game=dodge', (app) => Object.assign(app.debug.route, { value: true })],
    ['remade', '?game=dodge', (app) => new Designer(app).remake({ seed: 'b' })],
  ])('does not count a round that was %s', async (reason, link, act) => {
    const { app, state, win } = await openApp(link);
    await act(app);
    await win();
    expect(state()).toMatchObject({ screen: 'result', view: { status: 'won' }, history: [] });
    expect(app.finished.value.uncounted).toBe(UNCOUNTED[reason]);
  });

  it('keeps the player’s result while the proof is shown', async () => {
    const { app, state, run, settle, win } = await openApp('?game=dodge');
    await win();
    const own = app.finished.value;
    await app.showProof();
    run(40);
    await settle();
    expect(state()).toMatchObject({ screen: 'result', inputs: own.level.solution, history: [{}] });
    expect(app.round.value).not.toBe(own);
    expect(app.finished.value).toBe(own);
  });
});

describe('the screens', () => {
  it('stop the clock everywhere but in play', async () => {
    const { app, state, run } = await openApp(LINKED);
    run(1);
    app.pause();
    for (const [move, screen] of [
      ['settings', 'settings'],
      ['pause', 'paused'],
      ['teach', 'instructions'],
    ]) {
      app.move(move);
      run(1);
      expect(state().screen).toBe(screen);
    }
    app.resume();
    run(1);
    expect(state().view.seconds).toBeCloseTo(2);
  });

  it('ignore a move that they do not have, and nothing follows a crash', async () => {
    const { app, state } = await openApp();
    app.move('finish');
    app.pause();
    expect(state().screen).toBe('title');
    app.move('crash');
    await playAdaptive(app, 'dodge');
    app.open('title');
    expect(state().screen).toBe('error');
  });
});

describe('rounds that race each other', () => {
  it('start only the one asked for last, however late the other arrives', async () => {
    const { app, page, state } = await openApp();
    let arrive = () => {};
    const late = app.startRound({ game: 'dodge', ready: new Promise((resolve) => (arrive = resolve)) }, PLAY);
    await app.startRound(app.levels.request(recipe('second')), PLAY);
    arrive({ level: generate('dodge', { seed: 'first' }) });
    await late;
    expect([state().level.seed, page.shown.level.seed]).toEqual(['second', 'second']);
  });

  it('start none after the player has left', async () => {
    const { app, page, state } = await openApp();
    const started = playAdaptive(app, 'dodge');
    app.open('title');
    await started;
    expect([state().screen, state().level, page.shown, page.href]).toEqual(['title', null, undefined, SITE]);
  });

  it('show no result over a round that began in the last one’s final moment', async () => {
    const { app, state, tap, settle } = await openApp(LINKED);
    tap(state().level.solution);
    await app.retry();
    await settle();
    expect(state()).toMatchObject({ screen: 'playing', inputs: '' });
  });
});

describe('a caller with a home of its own', () => {
  it.each([
    ['stop', ['playing', 'result'], [true], [{ won: true }]],
    ['study', ['playing', 'journey'], ['play', true], []],
  ])('hears at once of the end of a %s round, which has no retry', async (kind, screens, told, history) => {
    const { app, state, tap, settle } = await openApp();
    const heard = [];
    app.open('journey');
    await app.startRound(app.levels.request(recipe('a')), {
      kind,
      ...thenHome(app),
      onPlay: () => heard.push('play'),
      onEnd: ({ report }) => heard.push(report.won),
    });
    await app.retry();
    tap(state().level.solution);
    expect([state().screen, heard]).toEqual([screens[0], told]);
    await settle();
    expect(state()).toMatchObject({ screen: screens[1], history });
  });

  it('gets the player back after a retry', async () => {
    const { app, win } = await openApp('?workshop');
    const onLeave = vi.fn();
    await app.startRound(app.levels.request(recipe('a')), { ...PLAY, ...thenHome(app, onLeave) });
    await app.retry();
    await win();
    app.finished.value.policy.next.run();
    expect([app.screen.value, onLeave.mock.calls]).toEqual(['workshop', [[]]]);
  });
});

describe('the designer', () => {
  it('remakes the level for the last of a drag’s changes only, and undoes the drag as one', async () => {
    const { app, page, state } = await openApp(LINKED);
    const designer = new Designer(app);
    const drag = {};
    await Promise.all([3, 4, 5].map((lives) => designer.setField('dodge', 'lives', lives, drag)));
    expect([state().view.lives, page.recipes.length]).toEqual([5, 2]);
    expect(page.href).toBe(SITE + LINKED + tuningFragment({ dodge: { lives: 5 } }));
    await designer.undo();
    expect([state().view.lives, page.href]).toEqual([2, SITE + LINKED]);
  });

  it('puts the seed, the difficulty and the world of the level that it makes in the address', async () => {
    const { app, page, state } = await openApp('?game=platformer');
    await new Designer(app).remake({ seed: 'b.', difficulty: 0.1, world: 'caves' });
    expect((await openApp(page.href)).state().level).toEqual(state().level);
    expect(state().level).toMatchObject({ seed: 'b.', difficulty: 0.1, world: 'caves' });
  });

  it('changes nothing for a tuning that allows no level', async () => {
    const { app, state } = await openApp(LINKED);
    const { level } = state();
    await expect(new Designer(app).setField('dodge', 'limitSeconds', 5)).rejects.toThrow('raise dodge.limitSeconds');
    expect([app.tuning.value, state().level]).toEqual([{}, level]);
  });
});
