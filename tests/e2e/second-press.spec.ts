import { readFileSync } from 'node:fs';
import { PAD, plugInPad } from './devices.ts';
import { expect, pressKeys, stateOf, test, waitForScreen } from './player.ts';

test.use({ viewport: { width: 667, height: 375 }, hasTouch: true });

const button = (page, name) => page.getByRole('button', { name });

/** The presses of `act` count as 100 ms apart, and as following the last one by as much. */
async function hastily(page, act) {
  await page.evaluate(() => Object.assign(window, { pressGap: 100 }));
  await act();
  await page.evaluate(() => Object.assign(window, { pressGap: 5000 }));
}

test('no second click, tap, key or button erases the save, and an erase can be undone', async ({ page }) => {
  const pad = await plugInPad(page, 0);
  await page.goto('./');
  await button(page, 'Settings').click();
  const buffer = readFileSync('tests/fixtures/save-format-1.json');
  await page.getByLabel('Import save').setInputFiles({ name: 'save.json', mimeType: 'text/plain', buffer });
  await expect(page.getByRole('status')).toContainText('3 new rounds');
  const erase = button(page, /^Erase save|^Yes, erase/);
  const rounds = async () => (await stateOf(page)).history.length;

  for (const press of [
    () => erase.click(),
    () => erase.tap(),
    () => erase.press('Enter'),
    () => erase.press('Space'),
    () => erase.focus().then(() => pad.tap(PAD.a)),
  ]) {
    await press();
    await hastily(page, press);
    await expect(page.getByRole('status')).toContainText('This erases 3 rounds, 0 medals, 0 Journeys, 1 preset');
    expect(await rounds()).toBe(3);
    await press();
    expect(await rounds()).toBe(0);
    await button(page, 'Undo').click();
    expect(await rounds()).toBe(3);
  }
});

test('a Journey outlasts a friend’s link and a double click, and giving it up can be undone', async ({ page }) => {
  const save = JSON.parse(readFileSync('tests/fixtures/save-format-1-journeys.json', 'utf8'));
  save.journeys[0].attempts = [{ choice: 0, medal: 'gold', seconds: 9 }];
  await page.addInitScript((text) => localStorage.setItem('flowpath.save', text), JSON.stringify(save));
  await page.setViewportSize({ width: 375, height: 667 });
  await page.goto('?journey=friend');
  await button(page, /^Stop 2 of 12/).click();
  const giveUp = button(page, /New map|Yes, give up at stop 2/);
  await giveUp.click();
  await hastily(page, () => giveUp.click());
  expect((await stateOf(page)).journey.stop).toBe(1);
  await giveUp.click();
  expect((await stateOf(page)).journey.stop).toBe(0);
  await button(page, 'Undo').click();
  expect((await stateOf(page)).journey).toMatchObject({ stop: 1, status: 'playing' });
});

test('a double click deletes one preset, and that can be undone', async ({ page }) => {
  const presets = ['a', 'b'].map((name) => ({ name, tuning: {} }));
  const save = JSON.stringify({ format: 1, rounds: [], presets });
  await page.addInitScript((text) => localStorage.setItem('flowpath.save', text), save);
  await page.setViewportSize({ width: 1000, height: 700 });
  await page.goto('?debug=1');
  await page.getByText('Presets', { exact: true }).click();
  const first = button(page, /^Delete /).first();
  await first.click();
  await hastily(page, () => first.click());
  await expect(page.locator('.notices')).toHaveText(/^Deleted the preset “a”\.UndoOK$/);
  await button(page.locator('.notices'), 'Undo').click();
  await expect(button(page, /^Delete /)).toHaveCount(2);
});

test('a result outlasts one more press, and Back goes back a screen at a time', async ({ page }) => {
  await page.goto('?workshop=0');
  await page.goto('?game=dodge&seed=a&difficulty=0');
  const { level } = await waitForScreen(page, 'playing');
  await page.goBack();
  await waitForScreen(page, 'paused');
  await page.keyboard.press('Escape');
  await pressKeys(page, level.solution);
  await waitForScreen(page, 'result');
  // However slow the machine, these presses are stamped as made before the result was seen.
  await page.evaluate(() => Object.assign(window, { lastPressAt: 0 }));
  await hastily(page, async () => {
    await page.keyboard.press('Space');
    await button(page, 'Next').tap();
    await page.keyboard.press('Escape');
  });
  await expect(button(page, 'Next')).toBeFocused();
  await button(page, 'Retry').tap();
  await waitForScreen(page, 'playing');

  for (const screen of ['paused', 'title']) {
    await page.goBack();
    await waitForScreen(page, screen);
  }
  expect(new URL(page.url()).search).toBe('');
  await button(page, 'Settings').click();
  await expect(button(page, 'Erase save')).toBeAttached();
  await page.keyboard.press('Escape');
  await waitForScreen(page, 'title');
  await page.evaluate(() => history.back());
  await expect(page).toHaveURL(/workshop=0/);
});

test('a rebound key is named, the menus keep Esc, and leaving full screen pauses', async ({ page }) => {
  await page.goto('./');
  await button(page, 'Full screen').click();
  await button(page, 'Settings').click();
  for (const [slot, key] of [
    [/^Pause, key 1/, 'KeyQ'],
    [/^Dash or cast, key 1/, 'KeyW'],
  ]) {
    await button(page, slot).click();
    await page.keyboard.press(key);
  }
  await expect(page.getByRole('alert')).toContainText('“Dash or cast” took W from “Up”, which now has Up and C.');
  await page.keyboard.press('Escape');
  await button(page, 'OK').click();
  await button(page, /Dodge/).click();
  await button(page, /^Play$/).click();
  await waitForScreen(page, 'playing');
  await page.evaluate(() => document.exitFullscreen());
  await waitForScreen(page, 'paused');
});
