import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { makerOf } from '../../src/app/maker/maker.ts';
import { copySelection, deleteSelection, pasteClipboard, playFrom } from '../../src/ui/maker/commands.ts';
import { Desk } from '../../src/ui/maker/desk.ts';
import { press } from '../../src/ui/maker/gestures.ts';
import { ITEMS } from '../../src/ui/maker/items.ts';
import '../../src/app/maker/jobs.ts';
import { openApp } from './headless.ts';

const FLOOR = 15;

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

async function openMaker() {
  const opened = await openApp('?make');
  const maker = makerOf(opened.app);
  const desk = new Desk(maker);
  const middleOf = ([x, y]) => ({ x: x + 0.5, y: y + 0.5 });
  /** With a tool, or with what the palette calls so. */
  function drag(name, first, ...rest) {
    const item = ITEMS.find((each) => each.name === name);
    if (item) desk.choose(item);
    else if (name) desk.take(name);
    const gesture = press(desk, middleOf(first));
    for (const tile of rest) gesture.move(middleOf(tile));
    gesture.end();
  }
  async function verdict() {
    await vi.waitUntil(() => maker.answers.isComplete.value, { timeout: 60_000 });
    return opened.state().maker.verdict;
  }
  return { ...opened, maker, desk, drag, verdict, level: () => maker.level.value };
}

describe('the maker', () => {
  it('makes each gesture one step, and undoes and redoes them all', async () => {
    const { maker, desk, drag, level } = await openMaker();
    const steps = [
      () => drag('Ground', [8, 10], [14, 10]),
      () => drag('Walker', [11, 3]),
      () => drag('', [14, 9], [12, 9]),
      () => drag('Coin', [8, 6], [10, 6]),
      () => drag('rectangle', [20, 12], [22, 14]),
      () => drag('erase', [9, 6], [9, 10]),
      () => drag('Dash', [6, 12]),
      () => drag('Plank', [32, 12], [30, 12]),
      () => maker.grow('left', 10),
      () => maker.change({ ...level(), title: 'Mine', world: 'keep' }),
      () => maker.open({ ...level(), coins: [] }),
    ];
    const levels = [level(), ...steps.map((step) => [step(), level()][1])];
    expect(levels[8]).toMatchObject({ goal: { x: 30 }, coins: [{ x: 8 }, { x: 10 }], abilities: ['dash'] });
    expect(levels[8].pieces[0]).toMatchObject({ x: 10.75, y: 10, reach: 1.75 });
    expect([levels[8].tiles[10].slice(7, 16), levels[8].tiles[13].slice(19, 24)]).toEqual(['.#######.', '.###.']);
    expect(new Set(levels).size).toBe(levels.length);
    expect(steps.map(() => [desk.go(-1), level()][1])).toEqual(levels.slice(0, -1).toReversed());
    expect(steps.map(() => [desk.go(1), level()][1])).toEqual(levels.slice(1));
  });

  it('drags a pasted part on without harm to what it passes over', async () => {
    const { desk, drag, level } = await openMaker();
    drag('Crate', [8, 5], [10, 5]);
    drag('Plank', [19, 5], [21, 5]);
    drag('select', [8, 4], [10, 6]);
    copySelection(desk);
    pasteClipboard(desk, { x: 20, y: 5 });
    expect(level().tiles[5].slice(8, 28)).toBe('XXX........XXX......');
    drag('', [20, 5], [25, 5]);
    expect(level().tiles[5].slice(8, 28)).toBe('XXX........===..XXX.');
  });

  it('answers for the last stroke, and fills or fixes in one step', async () => {
    const { maker, desk, drag, verdict, level, state } = await openMaker();
    drag('select', [9, 2], [27, 19]);
    drag('', [9, 2]);
    deleteSelection(desk);
    expect(state().maker.verdict).toBe('checking');
    expect(await verdict()).toBe('no-route');
    const broken = level();

    for (const help of [() => maker.assist.fill(desk.box.value, 0.3), () => maker.assist.run({ name: 'fix' })]) {
      const helping = help();
      await vi.waitUntil(() => !maker.assist.working.value, { timeout: 60_000 });
      await helping;
      expect(await verdict()).toBe('proven');
      maker.history.go(-1);
      expect(level()).toBe(broken);
    }
  });

  it('plays from the pointer or the start, keeps only a win from the start, and leaves the curve alone', async () => {
    const { app, maker, desk, drag, state, run, settle } = await openMaker();
    async function runRight() {
      await vi.waitUntil(() => state().screen === 'playing', { timeout: 60_000 });
      app.input.press('keys-0', 'right');
      run(4);
      await settle();
      expect(state()).toMatchObject({ screen: 'maker', history: [] });
    }
    playFrom(desk, { x: 20.2, y: 3 });
    await runRight();
    expect(maker.test.last.value.trails[0][0].x).toBe(20.5);
    expect(maker.draft.value.run).toBeUndefined();

    void maker.play();
    await runRight();
    expect(maker.draft.value.run).toMatch(/^R{150,}$/);
    drag('Crate', [20, FLOOR - 1], [20, FLOOR - 2]);
    expect(maker.draft.value.run).toBeUndefined();
    desk.go(-1);
    expect(maker.draft.value.run).toMatch(/^R+$/);
  });
});
