import AxeBuilder from '@axe-core/playwright';
import { expect, pressKeys, stateOf, test, waitForScreen } from './player.ts';

async function expectAccessible(page, heading) {
  await expect(page.getByRole('heading', { name: heading, exact: true })).toBeVisible();
  const { violations } = await new AxeBuilder({ page }).analyze();
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(serious.map(({ id, nodes }) => `${heading}: ${id} at ${nodes[0].html}`)).toEqual([]);
}

test('axe finds nothing serious in any menu', async ({ page }) => {
  await page.goto('./');
  await expectAccessible(page, 'Flowpath');
  for (const name of ['Progress', 'Settings']) {
    await page.getByRole('button', { name }).click();
    await expectAccessible(page, name);
    await page.keyboard.press('Escape');
  }
  await page.getByRole('button', { name: /Dodge/ }).click();
  await waitForScreen(page, 'instructions');
  await expectAccessible(page, 'Dodge');
  await page.keyboard.press('Enter');
  await page.waitForFunction(() => window.flowpath.state().view.seconds > 0);
  await page.keyboard.press('Escape');
  await expectAccessible(page, 'Paused');
  await page.getByRole('button', { name: 'How to play' }).click();
  await page.keyboard.press('Escape');
  await waitForScreen(page, 'paused');
  await page.keyboard.press('Escape');
  await pressKeys(page, (await stateOf(page)).level.solution);
  await expectAccessible(page, 'A clean escape!');
});

test('with adapting switched off, rounds come at the player’s own difficulty and are not counted', async ({ page }) => {
  await page.goto('./');
  await page.getByRole('button', { name: 'Settings' }).click();
  await page.getByLabel('Adapt to how I play').uncheck();
  await page.getByRole('slider', { name: 'Difficulty' }).fill('0.25');
  await page.goto('?game=dodge');
  await pressKeys(page, (await waitForScreen(page, 'playing')).level.solution);
  await page.getByRole('button', { name: 'Next' }).click();
  expect(await waitForScreen(page, 'playing')).toMatchObject({ level: { difficulty: 0.25 }, history: [] });
});
