import { readFileSync } from 'node:fs';
import { readLevels } from '../../src/platformer.ts';
import { expect, stateOf, test, waitForScreen } from './player.ts';

const TITLE = '<img src=x onerror=alert(1)> & co';
const button = (page, name) => page.getByRole('button', { name, exact: true });

async function runToFlag(page, screen) {
  await waitForScreen(page, 'playing');
  await page.keyboard.down('ArrowRight');
  await waitForScreen(page, screen);
  await page.keyboard.up('ArrowRight');
}

async function rename(page, title) {
  await page.getByLabel('Title').fill(title);
  await page.keyboard.press('Enter');
}

async function downloaded(page, name) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return download.path();
}

test('a level goes to a friend and comes back as a challenge, and a full storage offers its file', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto('?make');
  await rename(page, TITLE);
  await button(page, 'Play').click();
  await runToFlag(page, 'maker');
  await page.reload();
  await button(page, 'Share').click();
  await page.getByLabel('Your name').fill('Ann');
  await button(page, 'Copy link').click();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  expect(link).toBe((await stateOf(page)).maker.link);
  for (const form of ['Tiled', 'Text'])
    expect(readLevels(readFileSync(await downloaded(page, form)))[0].goal).toEqual(readLevels(link)[0].goal);

  const friend = await context.newPage();
  await friend.goto(link);
  await expect(friend.getByRole('heading', { name: TITLE })).toBeVisible();
  await expect(friend.locator('.instructions')).toContainText(/Very easy.*Ann/);
  await button(friend, 'Start the race').click();
  await runToFlag(friend, 'result');
  await expect(button(friend, 'Send a challenge back')).toBeVisible();
  const { challenge, history } = await stateOf(friend);
  expect([readLevels(challenge), history]).toEqual([readLevels(link), []]);
  await button(friend, 'Remix').click();
  await waitForScreen(friend, 'maker');
  await rename(friend, 'Remixed');

  await page.bringToFront();
  await button(page, 'Done').click();
  await button(page, 'My levels').click();
  const titles = page.locator('.sharing-open bdi');
  await expect(titles).toHaveText(['Remixed', TITLE]);
  await button(page, 'Delete').first().click();
  await expect(titles).toHaveText([TITLE]);
  await button(page, 'Undo').click();
  for (const at of [1, 0]) await page.getByLabel('In pack').nth(at).check();
  await page.getByLabel('Open a pack…').setInputFiles(await downloaded(page, 'Save file'));
  await waitForScreen(page, 'pack');
  await expect(titles).toHaveText([TITLE, 'Remixed']);
  await expect(page.locator('.sharing-card .medal-icon').first()).not.toHaveAttribute('alt', 'No medal');

  await friend.evaluate(() => {
    for (let size = 1 << 22, key = 0; size >= 1; key++) {
      try {
        localStorage.setItem(`filler${key}`, 'x'.repeat(size));
      } catch {
        size >>= 1;
      }
    }
  });
  await friend.bringToFront();
  await rename(friend, 'A much longer title than there is room for');
  await expect(friend.locator('.sharing-unkept')).toContainText('storage is full');
  expect(readLevels(readFileSync(await downloaded(friend, 'Save file')))[0].title).toMatch('much longer');
});
