import { expect, it } from 'vitest';
import { StrayPresses } from '../../src/app/input/stray-presses.ts';

/** A page with one control, which `show` replaces. `press` says whether the control took the press. */
function openPage() {
  const strays = new StrayPresses();
  let control = 'first';
  return {
    strays,
    show: (other) => {
      control = other;
    },
    press(source, at, more) {
      const point = ['mouse', 'touch'].includes(source) ? { x: 0, y: 0 } : undefined;
      return !strays.isStray({ source, at, point, effect: 'choose', target: () => [control], ...more });
    },
  };
}

it.each(['mouse', 'touch', 'Enter', 'Space', 'act'])('a double %s works one control twice, but not two', (source) => {
  const { press, show } = openPage();
  expect([press(source, 0), press(source, 100)]).toEqual([true, true]);
  show('second');
  expect([press(source, 250), press(source, 400), press(source, 600)]).toEqual([false, false, true]);
});

it('takes a press at once that was aimed anew', () => {
  const { press, show } = openPage();
  press('mouse', 0);
  show('second');
  expect([press('mouse', 50, { point: { x: 90, y: 0 } }), press('Enter', 60)]).toEqual([true, true]);
  show('third');
  expect([press('ArrowDown', 70, { effect: undefined }), press('Enter', 80)]).toEqual([true, true]);
});

it('refuses a held key, and an impatient press just as a slow screen appears', () => {
  const { press, show, strays } = openPage();
  press('Enter', 0);
  show('second');
  expect(press('Enter', 900, { held: true })).toBe(false);
  strays.screenShown(3000, false);
  expect([press('Enter', 3100), press('Enter', 3400)]).toEqual([false, true]);
});

it('after a round waits until the hands stop or 1.5 s have passed, but takes Enter and a click at once', () => {
  const takenAt = (source, times) => {
    const { press, strays } = openPage();
    strays.screenShown(0, true);
    return times.find((at) => press(source, at));
  };
  for (const source of ['Space', 'touch', 'act']) {
    expect([takenAt(source, [600]), takenAt(source, [-50, 200, 700, 1300])]).toEqual([600, 1300]);
    expect(takenAt(source, [300, 600, 900, 1200, 1500])).toBe(1500);
  }
  expect([takenAt('Enter', [10]), takenAt('mouse', [10])]).toEqual([10, 10]);
});
