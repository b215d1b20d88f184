import { expect, openRound, pressKeys, stateOf, test, tuningFragment, waitForScreen } from './player.ts';

const BACK = { N: 'S', E: 'W', S: 'N', W: 'E' };

test('a maze is won by keys, and the result shows the trail over the heat map', async ({ page }) => {
  const { level } = await openRound(page, '?game=lantern&seed=keys&difficulty=0.1');
  const walk = level.solution[0] + BACK[level.solution[0]] + level.solution;
  await pressKeys(page, `N${walk}`);

  expect((await waitForScreen(page, 'result')).view).toMatchObject({ status: 'won', trail: walk });
  await expect(page.locator('.stat', { hasText: 'Extra' })).toHaveText(
    `Extra4expected ${Math.round(level.extra.mean)}`,
  );
  const trail = await page.locator('.recap .trail').getAttribute('points');
  expect(trail.split(' ')).toHaveLength(walk.length + 1);
  expect(await page.locator('.recap .heat[d^="M"]').count()).toBeGreaterThan(0);
});

test('the overlay gives the probabilities at every branch point', async ({ page }) => {
  await openRound(
    page,
    `?game=lantern&seed=odds&difficulty=0.2&debug=1${tuningFragment({ lantern: { view: 'wide' } })}`,
  );
  const { branchPoints, rules } = (await stateOf(page)).level;
  expect(rules.view).toBe('wide');
  await page.getByRole('tab', { name: 'Level' }).click();
  const percents = page.getByRole('img', { name: 'The maze and its branch points' }).locator('text');
  await expect(percents).toHaveCount(branchPoints.flatMap(({ shares }) => Object.keys(shares)).length);
  const total = (await percents.allTextContents()).reduce((sum, text) => sum + Number(text), 0);
  expect(total / branchPoints.length).toBeCloseTo(100, 0);
});
