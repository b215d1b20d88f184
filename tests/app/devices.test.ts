import { describe, expect, it } from 'vitest';
import { TurnDriver } from '../../src/app/drivers/turns.ts';
import { meaningOf, withDefaults } from '../../src/app/input/actions.ts';
import { Input } from '../../src/app/input/input.ts';
import { actionsOf, controlsDown, defaultButtons } from '../../src/app/input/pad-layouts.ts';
import { Session } from '../../src/app/session.ts';
import { generate, startRound } from '../../src/index.ts';

const zeros = (length) => Array(length).fill(0);
const press = (index) => ({ button: index });
const push = (axis, value) => ({ axis, value });
const onAxes = (x) => [push(x + 1, -1), push(x + 1, 1), push(x, -1), push(x, 1)];

describe.each([
  ['a standard pad', 'standard', 17, zeros(4), [12, 13, 14, 15, 9].map(press)],
  ['an Xbox pad on Linux', '', 11, [0, 0, -1, 0, 0, -1, 0, 0], [...onAxes(6), press(7)]],
  ['a wireless Xbox 360 pad on Linux', '', 15, [0, 0, -1, 0, 0, -1], [13, 14, 11, 12, 7].map(press)],
  ['a PlayStation pad on Linux', '', 13, [0, 0, -1, 0, 0, -1, 0, 0], [...onAxes(6), press(9)]],
  ['a generic pad on Linux', '', 12, zeros(6), [...onAxes(4), press(9)]],
  ['a pad with no stick', '', 10, zeros(2), [...onAxes(0), press(9)]],
  [
    'a DirectInput pad',
    '',
    12,
    [...zeros(9), 9 / 7],
    [...[-1, 1 / 7, 5 / 7, -3 / 7].map((at) => push(9, at)), press(9)],
  ],
])('%s', (_, mapping, count, rest, controls) => {
  function actionsWith({ button, axis, value }) {
    const buttons = zeros(count).map((_, index) => ({ pressed: index === button }));
    const pad = { mapping, buttons, axes: rest.map((resting, index) => (index === axis ? value : resting)) };
    return actionsOf(controlsDown(pad), defaultButtons(pad)).join();
  }

  it('has a d-pad and Start, and does nothing at rest', () => {
    expect([...controls, {}].map(actionsWith)).toEqual(['up', 'down', 'left', 'right', 'pause', '']);
  });
});

describe('in Portals', () => {
  const level = generate('portals', { seed: 'party' });
  function heroesAfter(presses) {
    const [session, input] = [new Session(level, startRound(level), false), new Input()];
    const driver = new TurnDriver(session, input, { pace: 'turns', turnsPerSecond: 8, buttons: [], seats: 4 });
    for (const [device, action = 'up'] of presses) {
      input.press(device, action);
      input.release(device, action);
      driver.advance(0.1);
    }
    return [session.view.party.length, session.inputs];
  }

  it('a lone player may change between the arrows, WASD, touch and a pad', () => {
    expect(heroesAfter([['keys-1'], ['keys-0'], ['touch'], ['pad-1'], ['keys-1']])).toEqual([1, 'NNNNN']);
    expect(heroesAfter([['pad-0'], ['pad-0', 'act'], ['keys-0']])).toEqual([1, 'NN']);
  });

  it('friends join by IJKL or a second pad, or take WASD or the first pad with its action key, until four have', () => {
    const presses = [
      ['keys-0'],
      ['keys-2'],
      ['keys-1', 'act'],
      ['pad-0', 'act'],
      ['pad-0'],
      ['keys-3'],
      ['keys-1'],
      ['keys-0'],
    ];
    expect(heroesAfter(presses)).toEqual([4, 'N2N34N3N1N']);
    expect(heroesAfter([['pad-0'], ['pad-1'], ['pad-0']])).toEqual([2, 'N2N1N']);
  });
});

it('leaves Esc and the arrows to the menus, whatever they do in a round', () => {
  const bindings = withDefaults({ pause: ['KeyQ', ''], up: ['KeyT', ''], act: ['ArrowUp', 'Escape'] });
  const actions = (inMenu) => ['Escape', 'ArrowUp', 'KeyQ'].map((code) => meaningOf(code, bindings, inMenu).action);
  expect(actions(true)).toEqual(['pause', 'up', 'pause']);
  expect(actions(false)).toEqual(['act', 'act', 'pause']);
});
