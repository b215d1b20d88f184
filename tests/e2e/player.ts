import { expect } from '@playwright/test';
import { thriftyTest as base } from './pixels.ts';
import { serveSite } from './site.ts';

export { expect };

export const KEYS = { N: 'ArrowUp', E: 'ArrowRight', S: 'ArrowDown', W: 'ArrowLeft', '.': 'Space', C: 'KeyC' };

/** Said by the test tools or by the software renderer, not by the page. */
const NOT_OURS = /Service Worker registration blocked by Playwright|GPU stall due to ReadPixels/;

/**
 * A test presses faster than anyone can read, and the page would take that for double clicks. So each press is stamped
 * as later than the last by `window.pressGap`, which a test of double clicks shortens.
 */
function spaceOutPresses() {
  Object.assign(window, { lastPressAt: 0, pressGap: 5000 });
  for (const type of ['keydown', 'pointerdown', 'padpress']) {
    const stamp = (event) => {
      const { lastPressAt, pressGap } = window;
      window.lastPressAt = pressGap + (pressGap > 1000 ? Math.max(lastPressAt, performance.now()) : lastPressAt);
      Object.defineProperty(event, 'timeStamp', { value: window.lastPressAt });
    };
    addEventListener(type, stamp, { capture: true });
  }
}

/** Every test fails if the page logs an error or a warning, or contacts another host. `complaints` is that list. */
export const test = base.extend({
  site: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const site = await serveSite();
      await use(site.url);
      site.close();
    },
    { scope: 'worker' },
  ],
  async context({ context }, use) {
    await context.addInitScript(spaceOutPresses);
    await use(context);
  },
  baseURL: ({ site }, use) => use(site),
  complaints: [
    async ({ context }, use) => {
      const complaints = [];
      context.on('weberror', (error) => complaints.push(error.error().stack ?? String(error.error())));
      context.on('console', (message) => {
        if (['error', 'warning'].includes(message.type()) && !NOT_OURS.test(message.text()))
          complaints.push(message.text());
      });
      context.on('request', (request) => {
        if (!/^(data:|(blob:)?http:\/\/127\.0\.0\.1:)/.test(request.url()))
          complaints.push(`contacted ${request.url()}`);
      });
      await use(complaints);
      expect(complaints).toEqual([]);
    },
    { auto: true },
  ],
});

export const stateOf = (page) => page.evaluate(() => window.flowpath.state());

export async function waitForScreen(page, screen) {
  await page.waitForFunction((wanted) => window.flowpath?.state().screen === wanted, screen, { polling: 20 });
  return stateOf(page);
}

export const tuningFragment = (tuning) => `#tuning=${encodeURIComponent(JSON.stringify(tuning))}`;

/** Opens a link such as `?game=dodge`, and waits until its round is on. */
export async function openRound(page, link) {
  await page.goto(link);
  return waitForScreen(page, 'playing');
}

/** Taps the keys of a maze game's inputs. Down and up go out together, so a busy machine cannot make a tap a hold. */
export async function pressKeys(page, inputs, keys = KEYS) {
  const { keyboard } = page;
  await Promise.all([...inputs].flatMap((input) => [keyboard.down(keys[input]), keyboard.up(keys[input])]));
}
