import { openAtTickZero, play } from './exact-play.ts';
import { expect, test } from './player.ts';

test.use({ viewport: { width: 320, height: 240 } });

test('a level with all three abilities is won by real keys, and its HUD shows which are found and ready', async ({
  page,
}) => {
  const link = '?game=platformer&world=caves&seed=keys&difficulty=0.4&abilities=double-jump,dash,wall-jump';
  const { level } = await openAtTickZero(page, link);
  await expect(page.getByAltText('Double jump: not found yet')).toBeVisible();
  await expect(page.getByAltText('Dash: ready')).toBeVisible();

  await play(page, level.solution.slice(0, 18));
  await expect(page.locator('.tip')).toContainText('Its key is C');
  const { inputs, view } = await play(page, level.solution.slice(18), level.solution[17]);
  expect(inputs).toBe(level.solution);
  expect(view).toMatchObject({ status: 'won', hits: 0 });
  await expect(page.getByAltText('Double jump: not found yet')).toHaveCount(0);
});
