import { touchScreen } from './devices.ts';
import { expect, stateOf, test, waitForScreen } from './player.ts';

const levelOf = async (page) => (await stateOf(page)).maker.level;
const button = (page, name) => page.getByRole('button', { name, exact: true });
const expectVerdict = (page, verdict) => expect.poll(async () => (await stateOf(page)).maker?.verdict).toBe(verdict);

/** Where the middle of a tile is in the window. */
const placeOf = (page, column, row) =>
  page.locator('.maker-surface svg').evaluate(
    (sheet, tile) => {
      const { x, y } = new DOMPoint(tile[0] + 0.5, tile[1] + 0.5).matrixTransform(sheet.getScreenCTM());
      return { x, y };
    },
    [column, row],
  );

async function drag(page, from, to = from) {
  const [a, b] = [await placeOf(page, ...from), await placeOf(page, ...to)];
  await page.mouse.move(a.x, a.y);
  await page.mouse.down();
  await page.mouse.move(b.x, b.y);
  await page.mouse.up();
}

test('a newcomer draws by mouse and by keys, is answered, plays, and comes back to the same view', async ({ page }) => {
  await page.goto('');
  await button(page, 'Make').click();
  await expectVerdict(page, 'proven');

  await drag(page, [20, 14], [20, 6]);
  await expectVerdict(page, 'no-route');
  await expect(page.getByText('Stops here')).toBeVisible();
  await button(page, 'Fix it').click();
  await expectVerdict(page, 'proven');
  await page.keyboard.press('Control+z');
  await expectVerdict(page, 'no-route');

  await button(page, 'Coin').click();
  await drag(page, [8, 3]);
  for (const key of ['2', 'ArrowRight', 'ArrowDown']) await page.keyboard.press(key);
  await page.keyboard.down('Space');
  await page.keyboard.press('Shift+ArrowRight');
  await page.keyboard.up('Space');
  const { tiles, coins } = await levelOf(page);
  expect([coins, tiles[4].slice(8, 16)]).toEqual([[{ x: 8, y: 3 }], '.======.']);

  await page.keyboard.press('+');
  const before = await placeOf(page, 5, 5);
  await page.keyboard.press('h');
  await waitForScreen(page, 'playing');
  expect((await stateOf(page)).level.start).toEqual({ x: 14, y: 3 });
  await page.keyboard.down('ArrowRight');
  await expect.poll(async () => (await stateOf(page)).view.player.x).toBeGreaterThan(16);
  await page.keyboard.up('ArrowRight');
  await page.keyboard.press('Escape');
  await waitForScreen(page, 'maker');
  await expect(page.locator('.maker-trail').first()).toHaveAttribute('d', /^M14\.50 /);
  expect(await placeOf(page, 5, 5)).toEqual(before);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 375, height: 667 }, hasTouch: true, isMobile: true });

  test('one finger draws, and two move the view and draw nothing', async ({ page }) => {
    await page.goto('?make');
    await expectVerdict(page, 'proven');
    const touch = await touchScreen(page);
    await touch('touchStart', await placeOf(page, 6, 11));
    await touch('touchMove', await placeOf(page, 9, 11));
    await touch('touchEnd');
    await expect.poll(async () => (await levelOf(page)).tiles[11].slice(5, 11)).toBe('.####.');
    const { tiles } = await levelOf(page);

    const [a, b] = [await placeOf(page, 10, 9), await placeOf(page, 13, 9)];
    await touch('touchStart', a);
    await touch('touchStart', a, b);
    await touch('touchMove', ...[a, b].map(({ x, y }) => ({ x: x - 100, y })));
    await touch('touchEnd');
    await expect.poll(async () => Math.abs((await placeOf(page, 10, 9)).x - (a.x - 100))).toBeLessThan(5);
    expect((await levelOf(page)).tiles).toEqual(tiles);

    for (const name of ['Back', 'Undo', 'Play', 'Erase', 'Play from here', 'Ground', 'Harder'])
      await expect(button(page, name)).toBeInViewport({ ratio: 1 });
  });
});
