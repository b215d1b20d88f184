import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { unzipSync } from 'fflate';
import { boardOf } from '../../src/core/maze/board.ts';
import { generateMaze } from '../../src/core/maze/generate.ts';
import { viewOf } from '../../src/ui/workshop/view.ts';
import { flowpath } from '../cli/run.ts';
import { writePng } from '../core/maze/reading/png-writer.ts';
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

async function saved(page, name) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return readFileSync(await download.path());
}

/** Where the middles of some cells are in the window. */
async function placesOf(page, board, cells) {
  const box = await page.getByRole('application').boundingBox();
  const { x, y, scale } = viewOf(board.bounds, box);
  return cells.map((cell) => ({
    x: box.x + x + scale * board.centre(cell).x,
    y: box.y + y + scale * board.centre(cell).y,
  }));
}

test.use({ viewport: { width: 480, height: 320 } });

test.beforeEach(async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.goto('?workshop');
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
    await expect(page.getByRole('status')).toContainText(
      `${Math.round(extra.mean / 2)} ± ${Math.round(extra.sd / 2)} extra moves`,
    );
  }

  expect(Object.keys(unzipSync(await saved(page, 'Download Tiled')))).toEqual(['wilson-5x4.tmj', 'flowpath-maze.png']);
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
  await expect(page.getByText('<b>.doc', { exact: true })).toBeVisible();
  await expect(fact(page, 'Shortest way')).toHaveText('5 moves');

  await drop(page, 'shut.txt', '#####\n#S#E#\n#####');
  await expect(fact(page, 'Shortest way')).toHaveText('none');
  await expect(button(page, 'Play')).toBeDisabled();

  await drop(page, 'ragged.txt', '#####\n#S.#\n#####');
  await expect(page.getByRole('alert')).toContainText('ragged.txt: line 2 has 4 tiles, but line 1 has 5');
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

test('says what it assumed, moves the ends, swaps wall and floor, and asks between two readings', async ({ page }) => {
  const reading = page.getByRole('region', { name: 'How it was read' });
  await button(page, 'Paste or type').click();
  await page.getByLabel('A maze as text').fill('1,1,1,1,1,1\n1,0,0,0,0,1\n1,1,1,1,0,1\n1,0,0,0,0,1\n1,1,1,1,1,1');
  await expect(reading).toContainText('from 1,1 to 4,3');
  await expect(reading.getByRole('listitem')).toHaveText([
    /"1" is taken as wall/,
    /No start is marked/,
    /No goal is marked/,
  ]);

  await button(page, 'Move the goal').click();
  const tiles = boardOf(generateMaze({ width: 6, height: 5, seed: 1 }));
  for (const { x, y } of await placesOf(page, tiles, [0, 19])) await page.mouse.click(x, y);
  await expect(fact(page, 'Shortest way')).toHaveText('8 moves');
  await button(page, 'Move the start').click();
  await pressKeys(page, 'ES');
  await page.keyboard.press('Escape');
  await expect(reading).toContainText('from 2,3 to 1,3');
  await expect(reading.getByRole('listitem')).toHaveCount(1);
  await button(page, 'Swap wall and floor').click();
  await expect(reading).toContainText('from 0,0 to 5,4');

  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', '0 0 1 1\n0 0 1 1\n0 0 1 1');
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  });
  await page.getByRole('button', { name: /"0" as wall gives 4×3/ }).click();
  await expect(reading).toContainText('from 2,0 to 3,2');
});

test('makes every shape to a difficulty, and each is solved by keys, by mouse and by finger', async ({
  page,
  context,
}) => {
  const session = await context.newCDPSession(page);
  const touch = (type, ...touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
  const bar = page.locator('.workshop-bar');
  await page.setViewportSize({ width: 400, height: 640 });
  await followRecipe(page);
  for (const [name, value] of Object.entries({ Braid: '0', Difficulty: '0.8' }))
    await page.getByRole('slider', { name }).fill(value);

  for (const [label, shape] of Object.entries({
    Square: 'square',
    Hex: 'hex',
    Triangle: 'triangle',
    Circle: 'circle',
  })) {
    await button(page.getByRole('region', { name: 'Make a maze' }), label).click();
    if (shape === 'circle') await page.getByRole('slider', { name: 'Rings' }).fill('3');
    const board = boardOf(
      generateMaze({ shape, algorithm: 'wilson', width: 5, height: 4, rings: 3, seed: 'abc', difficulty: 0.8 }),
    );
    const way = board.shortestPath();
    const solved = `Solved in ${way.length - 1} moves: the shortest way!`;

    await button(page, shape === 'square' ? 'Trace' : 'Play').click();
    for (const [step, cell] of way.slice(1).entries()) {
      const [from, to] = [board.centre(way[step]), board.centre(cell)];
      const [across, down] = [to.x - from.x, to.y - from.y];
      const keys = [
        Math.abs(across) > 0.42 * Math.abs(down) && (across > 0 ? 'ArrowRight' : 'ArrowLeft'),
        Math.abs(down) > 0.42 * Math.abs(across) && (down > 0 ? 'ArrowDown' : 'ArrowUp'),
      ].filter(Boolean);
      await Promise.all([...keys.map((key) => page.keyboard.down(key)), ...keys.map((key) => page.keyboard.up(key))]);
    }
    await expect(bar).toContainText(solved);
    await button(page, 'Done').click();

    const [first, ...rest] = await placesOf(page, board, way);
    if (shape === 'square' || shape === 'triangle') {
      await page.mouse.move(first.x, first.y);
      await page.mouse.down();
      for (const { x, y } of rest) await page.mouse.move(x, y);
      await page.mouse.up();
    } else {
      await touch('touchStart', first);
      for (const point of rest) await touch('touchMove', point);
      await touch('touchEnd');
    }
    await expect(bar).toContainText('Solved in');
  }
});

test('fills a mask from text or a PNG, and fetches the PDF library only for a PDF or a book', async ({ page }) => {
  const fetched = () =>
    page.evaluate(() => performance.getEntriesByType('resource').some(({ name }) => name.includes('printer')));
  await followRecipe(page);
  const png = await saved(page, 'Download PNG');
  await page.locator('input[type=file]').setInputFiles({ name: 'maze.png', mimeType: 'image/png', buffer: png });
  await expect(page.getByText('As a picture, from 0,0 to 4,3.')).toBeVisible();
  expect(JSON.parse(await saved(page, 'Download JSON'))).toEqual(JSON.parse(flowpath(...RECIPE).stdout));

  await page.getByRole('combobox', { name: 'Mask' }).selectOption('Your own');
  await page.getByLabel('The mask as text').fill('###\n#.#');
  await expect(fact(page, 'Cells')).toHaveText('5');
  await page.getByLabel('The mask as text').fill('#.#\n#.#');
  await expect(page.locator('pre')).toContainText('2 pieces');
  const buffer = writePng(
    [
      [0, 0, 0],
      [1, 0, 1],
    ],
    { type: 0, depth: 8 },
  );
  await page
    .locator('.workshop-mask input[type=file]')
    .setInputFiles({ name: 'mask.png', mimeType: 'image/png', buffer });
  await expect(fact(page, 'Cells')).toHaveText('4');

  expect(await fetched()).toBe(false);
  const pagesOf = (pdf) => pdf.toString('latin1').match(/\/Type \/Page\b/g).length;
  expect(pagesOf(await saved(page, 'Download PDF'))).toBe(1);
  expect(await fetched()).toBe(true);
  await page.getByText('Make a book').click();
  await page.getByRole('slider', { name: 'Mazes' }).fill('2');
  expect(pagesOf(await saved(page, 'Download the book'))).toBe(4);
  await page.getByLabel('Title').fill('迷路');
  await button(page, 'Download the book').click();
  await expect(page.getByRole('alert')).toContainText('the font lacks "迷路"');
});

test('opens any picture, names other files, inverts a mask, and has it all after a reload', async ({ page }) => {
  const reported = (name) => `tests/core/maze/reading/fixtures/reported/${name}`;
  const chooser = page.locator('.workshop-open input');
  const svg =
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="-1 -1 32 22" fill="none" stroke="#000" stroke-width="2" stroke-linecap="square"><path d="M10 0H30V20M20 20H0V0M10 0V10M20 10V20"/></svg>';
  await chooser.setInputFiles({ name: 'drawn.svg', mimeType: '', buffer: Buffer.from(svg) });
  await expect(page.getByText('As a picture')).toBeVisible();
  await expect(fact(page, 'Cells')).toHaveText('3×2');
  await chooser.setInputFiles(reported('jpeg-maze.jpg'));
  await expect(fact(page, 'Cells')).toHaveText('6×6');
  await expect(fact(page, 'Shortest way')).toHaveText('18 moves');

  const mask = page.getByRole('combobox', { name: 'Mask' });
  await mask.selectOption('Your own');
  await page.locator('.workshop-mask input[type=file]').setInputFiles(reported('mask-light-on-dark.png'));
  await expect(page.getByText('The dark ground is taken')).toBeVisible();
  await page.getByLabel('Invert').check();
  await mask.selectOption('None');
  await page.reload();
  await mask.selectOption('Your own');
  await expect(fact(page, 'Cells')).toHaveText('145');
  await expect(page.locator('.workshop-book')).toContainText('the mask is not used');
  await button(page, 'Back to jpeg-maze.jpg').click();
  await expect(fact(page, 'Shortest way')).toHaveText('18 moves');

  await chooser.setInputFiles('tests/fixtures/save-format-1.json');
  await expect(page.getByRole('alert')).toContainText('this is a save');
});

test('fits a phone, and passes axe', async ({ page }) => {
  await page.setViewportSize({ width: 340, height: 700 });
  await page.getByText('Make a book').click();
  await drop(page, 'bare.txt', '#####\n#   #\n#####');
  await expect(page.getByText('No start is marked')).toBeVisible();
  expect(await page.locator('.workshop').evaluate((root) => root.scrollWidth - root.clientWidth)).toBe(0);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
});
