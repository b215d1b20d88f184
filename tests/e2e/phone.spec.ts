import { startRound } from '../../src/index.ts';
import { PIXELS, pixelsOf } from './pixels.ts';
import { expect, openRound, pressKeys, stateOf, test, waitForScreen } from './player.ts';

test.use({ viewport: { width: 375, height: 667 }, hasTouch: true, isMobile: true });

const ADVENTURE = '?game=adventure&seed=gdbb00&difficulty=0.65';
const DODGE = '?game=dodge&seed=a&difficulty=0';
const OVER_THE_GAME = '.hud > .chip, .adventure-map, .pause-button, .hint, .touch-pad, .touch-button';

const boxesOf = (page, selector) =>
  page.locator(selector).evaluateAll((parts) =>
    parts
      .filter((part) => part.checkVisibility({ visibilityProperty: true }))
      .map((part) => ({
        name: part.className || part.id || part.textContent,
        ...part.getBoundingClientRect().toJSON(),
      })),
  );

async function overlapsAmong(page, selector) {
  const boxes = await boxesOf(page, selector);
  const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  return boxes.flatMap((a, at) => boxes.slice(at + 1).flatMap((b) => (meet(a, b) ? `${a.name} / ${b.name}` : [])));
}

test('on its side, nothing lies under the notch or over anything else', async ({ page }) => {
  await page.setViewportSize({ width: 812, height: 375 });
  const session = await page.context().newCDPSession(page);
  // The insets of an iPhone X.
  await session.send('Emulation.setSafeAreaInsetsOverride', { insets: { left: 44, right: 44, bottom: 21 } });
  async function expectSafe(selector) {
    const boxes = await boxesOf(page, selector);
    expect(boxes.length).toBeGreaterThan(2);
    expect(boxes.filter(({ left, right }) => left < 44 || right > 812 - 44)).toEqual([]);
  }
  for (const link of [DODGE, ADVENTURE]) {
    await openRound(page, link);
    await expect(page.locator('.hint')).toBeVisible();
    await expectSafe(`${OVER_THE_GAME}, #clear`);
    expect(await overlapsAmong(page, OVER_THE_GAME)).toEqual([]);
  }
  expect(await page.locator('#stage canvas').boundingBox()).toEqual({ x: 0, y: 0, width: 812, height: 375 });
  await page.locator('.pause-button').tap();
  await page.getByRole('button', { name: 'Quit' }).tap();
  await expectSafe('#app button');
});

test(
  'upright, the HUD covers neither itself, a monster’s card, nor a maze beside the overlay',
  PIXELS,
  async ({ page }) => {
    const { level } = await openRound(page, ADVENTURE);
    await expect(page.locator('.hint')).toBeVisible();
    expect(await overlapsAmong(page, OVER_THE_GAME)).toEqual([]);

    const [round, met] = [startRound(level), new Set()];
    let inputs = '';
    while (met.size < 3) {
      inputs += level.solution[inputs.length];
      round.step(inputs.at(-1));
      for (const { x, y } of round.view().neighbours) met.add(`${x},${y}`);
    }
    await pressKeys(page, inputs);
    const map = await page.locator('.adventure-map').boundingBox();
    await page.addStyleTag({ content: '.hud, .touch-controls, .pause-button { opacity: 0 }' });
    const paperIn = async (clip) =>
      (await pixelsOf(page, clip)).flat().filter((colour) => colour.join() === '251,243,228').length;
    await expect.poll(async () => (await paperIn()) > 5000 && (await paperIn(map))).toBe(0);

    await openRound(page, `${DODGE}&debug=1`);
    await page.getByRole('button', { name: 'Freeze' }).waitFor();
    expect(await overlapsAmong(page, '.hud > .chip, #clear')).toEqual([]);
  },
);

test('a challenge reaches an app that takes only the share sheet’s text, and closing the sheet copies nothing', async ({
  page,
}) => {
  await page.addInitScript(() => {
    Object.assign(window, { sent: [], copied: [] });
    navigator.clipboard.writeText = async (text) => window.copied.push(text);
    navigator.share = async ({ text, url }) => {
      if (!navigator.userActivation.isActive) throw new DOMException('', 'NotAllowedError');
      if (window.refusal) throw new DOMException('', window.refusal);
      window.sent.push(text ?? url);
    };
  });
  await pressKeys(page, (await openRound(page, DODGE)).level.solution);
  const { challenge } = await waitForScreen(page, 'result');
  for (const refusal of [null, 'AbortError', 'NotAllowedError']) {
    await page.evaluate((name) => Object.assign(window, { refusal: name }).length, refusal);
    await page.getByRole('button', { name: 'Challenge a friend' }).tap();
  }
  const { sent, copied } = await page.evaluate(() => ({ sent: window.sent, copied: window.copied }));
  expect([sent.map((text) => text.split(/\s/).at(-1)), copied]).toEqual([[challenge], [challenge]]);
});

test('Print lays out the maze alone, whether the browser’s call waits for the paper or returns at once', async ({
  page,
}) => {
  await page.goto('?workshop');
  for (const waits of [true, false]) {
    await page.evaluate((blocking) => {
      const finish = () => {
        window.printed = document.querySelectorAll('.workshop-paper svg').length;
        dispatchEvent(new Event('afterprint'));
      };
      window.printed = undefined;
      window.print = () => {
        dispatchEvent(new Event('beforeprint'));
        if (blocking) finish();
        else setTimeout(finish, 50);
      };
    }, waits);
    await page.getByRole('button', { name: 'Print', exact: true }).tap();
    await expect.poll(() => page.evaluate(() => window.printed)).toBe(1);
    await expect(page.locator('.workshop-paper')).toHaveCount(0);
  }
  expect((await stateOf(page)).screen).toBe('workshop');
});
