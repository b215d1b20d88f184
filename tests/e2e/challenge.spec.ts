import { readFileSync } from 'node:fs';
import { flowpath } from '../cli/run.ts';
import { showFrames, takeOverDisplay } from './devices.ts';
import { skipDrawing } from './pixels.ts';
import { expect, openRound, pressKeys, stateOf, test, tuningFragment, waitForScreen } from './player.ts';

const viewport = { width: 480, height: 320 };
test.use({ viewport, permissions: ['clipboard-read', 'clipboard-write'] });

const button = (page, name) => page.getByRole('button', { name, exact: true });

/** Plays the proof with real keys, and takes `seconds` over it by the round's clock. */
async function winIn(page, seconds) {
  const { level, view } = await showFrames(page, 1, 0);
  const parts = level.solution.match(/.{1,4}/g);
  for (const part of parts) {
    await showFrames(page, 4, (250 * (seconds - view.seconds)) / parts.length);
    await pressKeys(page, part);
    await showFrames(page, 1, 0);
  }
  return waitForScreen(page, 'result');
}

async function drop(page, name, text) {
  const dataTransfer = await page.evaluateHandle(
    ([fileName, contents]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([contents], fileName));
      return transfer;
    },
    [name, text],
  );
  await page.dispatchEvent('#app', 'drop', { dataTransfer });
}

test('a link made in one profile is raced in another, sent back, and its recording is dropped and watched', async ({
  page,
  browser,
}) => {
  await takeOverDisplay(page);
  await openRound(page, '?game=dodge&seed=duel&difficulty=0');
  await page.keyboard.press('KeyP');
  await button(page, 'Settings').click();
  await page.getByLabel('Your name').fill('<b>Ada</b>');
  for (const name of ['Back', 'Resume']) await button(page, name).click();
  const first = await winIn(page, 12);
  await button(page, 'Challenge a friend').click();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  expect([link, link.length < 400]).toEqual([first.challenge, true]);

  const profile = await browser.newContext({ viewport, serviceWorkers: 'block' });
  const friend = await profile.newPage();
  const errors = [];
  friend.on('pageerror', (error) => errors.push(error));
  await friend.addInitScript(skipDrawing);
  await takeOverDisplay(friend);
  await friend.goto(link);
  await expect(friend.getByRole('region', { name: 'Challenge', exact: true })).toContainText('<b>Ada</b>12.00 s');
  expect((await showFrames(friend, 4, 250)).view.seconds).toBe(0);
  await button(friend, 'Start the race').click();
  const opened = await waitForScreen(friend, 'playing');
  expect([opened.level, opened.rival.status]).toEqual([first.level, 'playing']);
  const second = await winIn(friend, 15);
  expect([second.rival, second.history, errors]).toEqual([first.view, [], []]);
  const race = friend.getByRole('region', { name: 'Race' });
  await expect(race).toContainText('You15.00 s<b>Ada</b>12.00 s3.00 s behind');
  await expect(button(friend, 'Send a challenge back')).toBeVisible();
  expect(JSON.parse(flowpath('replay', second.challenge).stdout)).toEqual(second.view);
  const [download] = await Promise.all([friend.waitForEvent('download'), button(friend, 'Save recording').click()]);
  const recording = readFileSync(await download.path(), 'utf8');
  for (const name of ['Menu', 'Progress']) await button(friend, name).click();
  await expect(friend.getByRole('region', { name: 'Dodge' })).toContainText('No round on your curve yet');
  await profile.close();

  await drop(page, 'notes.txt', 'milk, eggs');
  await expect(page.getByRole('alert')).toContainText('notes.txt');
  await drop(page, download.suggestedFilename(), recording);
  await expect(button(page, 'Race it')).toBeFocused();
  await button(page, 'Watch').press('Enter');
  await waitForScreen(page, 'playing');
  await showFrames(page, 33, 500);
  expect((await stateOf(page)).view).toEqual(second.view);
});

test('the title is the way out of a link’s tuning, and a slowed win is marked and agrees with Progress', async ({
  page,
}) => {
  await takeOverDisplay(page);
  await page.goto(tuningFragment({ dodge: { lives: 5 } }));
  await button(page, 'Use the usual rules').click();
  expect(page.url()).not.toContain('tuning');
  await button(page, 'OK').click();
  await button(page, 'Settings').click();
  await page.getByLabel('Game speed').press('Home');
  await button(page, 'Back').click();
  await page.locator('[data-game=dodge]').click();
  await button(page, 'Play').click();
  const { view } = await winIn(page, 10);
  expect(view.lives).toBe(2);
  await expect(page.locator('.result')).toContainText('Gold at 50% speed.');
  await expect(page.locator('.stat').first()).toContainText((Math.ceil(100 * view.seconds - 1e-6) / 100).toFixed(2));
  const next = await page.locator('.from-to b').last().textContent();
  for (const name of ['Menu', 'Progress']) await button(page, name).click();
  await expect(page.getByRole('region', { name: 'Dodge' }).locator('strong')).toHaveText(next);
});
