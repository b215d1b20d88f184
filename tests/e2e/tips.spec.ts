import { EMPTY_SAVE } from '../../src/storage/save-format.ts';
import { openAtTickZero, play } from './exact-play.ts';
import { expect, test, tuningFragment } from './player.ts';

const PLAIN = tuningFragment({ platformer: { livelyGround: false } });

test.use({ viewport: { width: 375, height: 667 } });

test('a new world opens with its goal, and no tip waits for another', async ({ page }) => {
  const save = JSON.stringify({ ...EMPTY_SAVE, taught: ['platformer'] });
  await page.addInitScript((save) => localStorage.setItem('flowpath.save', save), save);
  await openAtTickZero(page, `?game=platformer&seed=b&difficulty=0.6&world=works${PLAIN}`);
  await expect(page.locator('.tip')).toHaveText(/^Keep to the beat/);
  await play(page, `${'R'.repeat(72)}${'r'.repeat(12)}${'R'.repeat(50)}`);
  await expect(page.locator('.tip')).toContainText('Go under a press');
  await expect(page.locator('.tip')).toContainText('Belts carry you');
});
