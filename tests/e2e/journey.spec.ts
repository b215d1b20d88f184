import AxeBuilder from '@axe-core/playwright';
import { PAD, plugInPad, takeOverDisplay } from './devices.ts';
import { expect, stateOf, test, waitForScreen } from './player.ts';

/** Runs in the page: wins the round by its solution, with key events, in as few frames as the game allows. */
async function winRound() {
  const TAPS = { N: 'ArrowUp', E: 'ArrowRight', S: 'ArrowDown', W: 'ArrowLeft', '.': 'Space', C: 'KeyC' };
  const HOLDS = { ArrowLeft: 'LlWw', ArrowRight: 'RrEe', Space: 'Jlrwex', ArrowDown: 'D', KeyC: 'WEXwex' };
  const key = (type, code) => dispatchEvent(new KeyboardEvent(type, { code }));
  let state = await window.showFrames(2, 0);
  const { solution, world, game } = state.level;
  if (game !== 'platformer') {
    for (const input of solution) for (const type of ['keydown', 'keyup']) key(type, TAPS[input]);
    return (await window.showFrames(2, 16)).view.status;
  }
  let held = [];
  for (const [run, input] of solution.matchAll(/(.)\1*/g)) {
    const keys = Object.keys(HOLDS).filter((code) => HOLDS[code].includes(input));
    for (const code of held) if (!keys.includes(code)) key('keyup', code);
    for (const code of keys) if (!held.includes(code)) key('keydown', code);
    held = keys;
    for (const end = state.inputs.length + run.length; state.inputs.length < end && state.view.status === 'playing'; ) {
      const ticks = Math.min(6, end - state.inputs.length);
      state = await window.showFrames(Math.floor((end - state.inputs.length) / ticks), (ticks * 1000) / 60);
    }
  }
  for (const code of held) key('keyup', code);
  return state.view.status === 'won' ? 'won' : `${world} ${state.level.seed} is ${state.view.status}`;
}

async function seriousFaults(page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id} at ${nodes[0].html}`);
}

/** Enter on the map, and again on a game's instructions. */
async function enterStop(page) {
  await expect(page.locator('.journey-card [data-first], .way').and(page.locator(':focus'))).toBeVisible();
  await page.keyboard.press('Enter');
  await page.waitForFunction(() => window.flowpath.state().screen !== 'journey', null, { polling: 20 });
  if ((await stateOf(page)).screen === 'instructions') await page.keyboard.press('Enter');
  return waitForScreen(page, 'playing');
}

test('a whole Journey is played by keyboard to its ending, across a reload', async ({ page }) => {
  test.slow();
  await takeOverDisplay(page);
  await page.goto('?journey=whole');
  const places = new Set();
  for (let stop = 0; stop < 12; stop++) {
    expect((await waitForScreen(page, 'journey')).journey).toEqual({ stop, stops: 12, lives: 3, status: 'playing' });
    if (stop === 2) {
      await expect(page.locator('.way').first()).toBeFocused();
      await page.keyboard.press('ArrowDown');
      await expect(page.getByRole('button', { name: /Harder/ })).toBeFocused();
      expect(await seriousFaults(page)).toEqual([]);
    }
    const { level } = await enterStop(page);
    if (stop === 1) {
      await page.reload();
      expect((await enterStop(page)).level).toEqual(level);
    }
    places.add(level.world ?? level.game);
    expect(await page.evaluate(winRound)).toBe('won');
    await expect(page.getByRole('button', { name: 'Continue' })).toBeFocused();
    await page.keyboard.press('Enter');
  }

  await expect(page.getByText('The guardian has fallen')).toBeVisible();
  expect((await stateOf(page)).journey).toMatchObject({ status: 'won', lives: 3 });
  expect([places.size, [...places].at(-1)]).toEqual([9, 'keep']);
  await expect(page.getByRole('list', { name: 'Your route' }).getByRole('img', { name: 'gold' })).toHaveCount(12);
  expect(await seriousFaults(page)).toEqual([]);

  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: 'Progress' }).click();
  await expect(page.getByRole('region', { name: 'Journeys' }).locator('strong')).toHaveText('1');
  await expect(page.getByRole('region', { name: 'Medals' })).toContainText('1200');
  await expect(page.getByRole('region', { name: 'Worlds seen' })).toContainText('5 of 5');
});

test.describe('on a phone with a gamepad', () => {
  test.use({ viewport: { width: 390, height: 700 }, hasTouch: true });

  test('two presses start the Journey from a cold start, and a tap keeps it to one mode', async ({ page }) => {
    const pad = await plugInPad(page, 0);
    await page.goto('./');
    await expect(page.getByRole('button', { name: /Start the Journey/ })).toBeFocused();
    await pad.tap(PAD.a);
    await expect(page.getByRole('button', { name: 'Play', exact: true })).toBeInViewport({ ratio: 1 });
    await pad.tap(PAD.a);
    expect((await waitForScreen(page, 'playing')).journey).toMatchObject({ stop: 0 });

    await pad.tap(PAD.start);
    await page.getByRole('button', { name: 'Quit' }).tap();
    await page.getByRole('button', { name: 'Mazes' }).tap();
    await expect(page).toHaveURL(/journey=\w+&mode=maze/);
    await page.locator('.island.present').tap();
    expect((await waitForScreen(page, 'playing')).level.game).not.toBe('platformer');
  });
});
