import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { flowpath } from '../cli/run.ts';
import { expect, pressKeys, stateOf, test, waitForScreen } from './player.ts';

const RECIPE = ['maze', '--algorithm', 'wilson', '--width', '5', '--height', '4', '--seed', 'abc', '--braid', '0.5'];
const MOUSE = ['Contest', 'o---o---o---o', '| S |       |', 'o   o   o   o', '|       | G |', 'o---o---o---o'].join(
  '\r\n',
);

const button = (page, name) => page.getByRole('button', { name, exact: true });
const fact = (page, name) => page.locator('dl div', { hasText: name }).locator('dd');
const pictureOf = (page) => page.locator('.workshop canvas').evaluate((canvas) => canvas.toDataURL());

async function followRecipe(page) {
  await page.getByLabel('Algorithm').selectOption('wilson');
  for (const [name, value] of Object.entries({ Width: '5', Height: '4', Braid: '0.5' })) {
    await page.getByRole('slider', { name }).fill(value);
  }
  await page.getByRole('textbox', { name: 'Seed' }).fill('abc');
}

async function drop(page, name, text) {
  const dataTransfer = await page.evaluateHandle(
    ([name, text]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], name));
      return transfer;
    },
    [name, text],
  );
  await page.dispatchEvent('.workshop', 'dragover', { dataTransfer });
  await expect(page.getByText('Drop the maze here')).toBeVisible();
  await page.dispatchEvent('.workshop', 'drop', { dataTransfer });
}

test.use({ viewport: { width: 480, height: 320 } });

test.beforeEach(async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.goto('');
  await page.getByRole('button', { name: 'Workshop' }).click();
  await expect(page.getByLabel('Algorithm')).toBeVisible();
});

test('makes, rates and downloads the maze that the command makes', async ({ page }) => {
  await followRecipe(page);
  for (const [label, format] of Object.entries({ JSON: 'json', Text: 'text', SVG: 'svg' })) {
    const [download] = await Promise.all([page.waitForEvent('download'), button(page, `Download ${label}`).click()]);
    const file = await download.path();
    expect(readFileSync(file, 'utf8')).toBe(flowpath(...RECIPE, '--format', format).stdout);
    if (format !== 'text') continue;
    const { shortest, extra } = JSON.parse(flowpath('rate', file, '--json').stdout);
    await expect(fact(page, 'Shortest way')).toHaveText(`${shortest} moves`);
    await expect(page.getByRole('status')).toContainText(`${Math.round(extra.mean)} ± ${Math.round(extra.sd)}`);
  }

  const names = [];
  page.on('download', (download) => names.push(download.suggestedFilename()));
  await button(page, 'Download Tiled').click();
  await expect.poll(() => names.sort()).toEqual(['flowpath-maze.png', 'wilson-5x4.tmj']);
});

test('carves before the eye unless motion is reduced, and steps forwards and back', async ({ page }) => {
  const step = page.getByLabel('Step');
  await expect(step).toHaveValue(await step.getAttribute('max'));
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await page.getByLabel('Algorithm').selectOption('prim');
  await expect(button(page, 'Pause')).toBeVisible();

  await followRecipe(page);
  await step.fill('3');
  const third = await pictureOf(page);
  await step.press('ArrowRight');
  await expect(step).toHaveValue('4');
  expect(await pictureOf(page)).not.toBe(third);
  await step.press('ArrowLeft');
  expect(await pictureOf(page)).toBe(third);
  await button(page, 'Watch').click();
  await expect(step).toHaveValue(await step.getAttribute('max'));
});

test('plays its maze by lantern light, comes back, and leaves the difficulty alone', async ({ page }) => {
  await followRecipe(page);
  await button(page, 'Play').click();
  await button(page.getByRole('region', { name: 'Lantern' }), 'Play').click();
  const { level } = await waitForScreen(page, 'playing');
  expect(level).toMatchObject({ game: 'lantern', maze: JSON.parse(flowpath(...RECIPE).stdout) });
  await pressKeys(page, level.solution);
  expect((await waitForScreen(page, 'result')).view.status).toBe('won');
  await button(page, 'Done').click();
  await expect(button(page, 'Play')).toBeFocused();
  expect(await stateOf(page)).toMatchObject({ screen: 'workshop', history: [] });
});

test('reads a chosen or a dropped file, and keeps its maze when the next is bad', async ({ page }) => {
  const buffer = Buffer.from(`\ufeff${MOUSE}`, 'utf16le');
  await page.locator('input[type=file]').setInputFiles({ name: '<b>.doc', mimeType: 'application/msword', buffer });
  await expect(page.getByText('<b>.doc (micromouse)')).toBeVisible();
  await expect(fact(page, 'Shortest way')).toHaveText('5 moves');

  await drop(page, 'shut.txt', '#####\n#S#E#\n#####');
  await expect(fact(page, 'Shortest way')).toHaveText('none');
  await expect(button(page, 'Play')).toBeDisabled();

  await drop(page, 'ragged.txt', '#####\n#S#\n#####');
  await expect(page.getByRole('alert')).toContainText('ragged.txt: line 2 has 3 tiles, but line 1 has 5');
  await expect(fact(page, 'Cells')).toHaveText('2×1');
});

test('prints the maze alone, on one page', async ({ page }) => {
  await followRecipe(page);
  expect((await page.pdf()).toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(1);
  await page.emulateMedia({ media: 'print' });
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  await expect(page.locator('.workshop-paper text')).toHaveText('wilson 5×4, braid 0.5, seed abc');
  await expect(page.locator('.workshop-paper svg')).toBeVisible();
  await expect(page.getByLabel('Algorithm')).toBeHidden();
});

test('fits a phone, and passes axe', async ({ page }) => {
  await page.setViewportSize({ width: 340, height: 700 });
  expect(await page.locator('.workshop').evaluate((root) => root.scrollWidth - root.clientWidth)).toBe(0);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
});
