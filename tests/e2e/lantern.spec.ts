import { someFrames } from './devices.ts';
import { PIXELS, pixelsOf } from './pixels.ts';
import { expect, openRound, pressKeys, stateOf, test, tuningFragment, waitForScreen } from './player.ts';

const BACK = { N: 'S', E: 'W', S: 'N', W: 'E' };

test.use({ viewport: { width: 640, height: 360 } });

test('a maze is won by keys, and the result shows the trail over the heat map', async ({ page }) => {
  const { level } = await openRound(page, '?game=lantern&seed=keys&difficulty=0.1');
  const walk = level.solution[0] + BACK[level.solution[0]] + level.solution;
  await pressKeys(page, `N${walk}`);

  expect((await waitForScreen(page, 'result')).view).toMatchObject({ status: 'won', trail: walk });
  await expect(page.locator('.stat', { hasText: 'Extra' })).toHaveText(
    `Extra2expected ${Math.round(level.extra.mean / 2)}`,
  );
  const trail = await page.locator('.recap .trail').getAttribute('points');
  expect(trail.split(' ')).toHaveLength(walk.length + 1);
  expect(await page.locator('.recap .heat[d^="M"]').count()).toBeGreaterThan(0);
});

test('the narrow view lights the hedges around the hero, and hides the rest', PIXELS, async ({ page }) => {
  await openRound(page, '?game=lantern&seed=dark&difficulty=0.6');
  await someFrames(page);
  const { width, height } = page.viewportSize();
  const litShare = async (x, y) => {
    const pixels = (await pixelsOf(page, { x, y, width: 30, height: 30 })).flat();
    return pixels.filter(([, green]) => green > 70).length / pixels.length;
  };
  expect(await litShare(width / 2 - height / 5, height / 3)).toBeGreaterThan(0.6);
  expect(await litShare(width / 2 + height / 3, height * 0.75)).toBeLessThan(0.05);
});

test('the overlay gives the probabilities at every branch point', async ({ page }) => {
  await openRound(
    page,
    `?game=lantern&seed=odds&difficulty=0.2&debug=1${tuningFragment({ lantern: { view: 'wide' } })}`,
  );
  const { branchPoints, rules } = (await stateOf(page)).level;
  expect(rules.view).toBe('wide');
  await page.getByRole('navigation', { name: 'Overlay tabs' }).getByText('Level').click();
  const picture = page.getByRole('img', { name: 'The maze and its branch points' });
  await expect(picture.locator('.branch-point')).toHaveCount(branchPoints.length);
  for (const [at, { shares }] of branchPoints.entries()) {
    await picture.locator('.branch-point').nth(at).dispatchEvent('pointerenter');
    const total = Object.values(shares).reduce((sum, share) => sum + share);
    await expect(picture.locator('text')).toHaveText(
      Object.values(shares).map((share) => `${Math.round((100 * share) / total)}%`),
    );
  }
});
