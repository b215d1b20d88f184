import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { unzipSync } from 'fflate';
import { gameOf } from '../../src/core/games/registry.ts';
import { generate } from '../../src/index.ts';
import { measureLevel } from '../../src/platformer.ts';
import { flowpath } from '../cli/run.ts';
import { mapOf, paint, prove, remove } from '../core/design/maps.ts';
import { expect, openRound, pressKeys, stateOf, test, tuningFragment, waitForScreen } from './player.ts';

const DODGE = '?game=dodge&seed=abc&difficulty=0.5&debug=1';

test.use({ viewport: { width: 640, height: 400 } });

const overlay = (page) => page.getByRole('complementary');
const press = (page, name) => overlay(page).getByRole('button', { name, exact: true }).click();
const box = (page, name) => overlay(page).getByRole('textbox', { name });
const messageOf = (page) => overlay(page).locator('.overlay-message');
const levelOf = async (page) => (await stateOf(page)).level;
const jsonOf = async (page) => JSON.parse(await box(page, 'Tuning as JSON').inputValue());

async function enter(page, name, text) {
  await box(page, name).fill(text);
  await page.keyboard.press('Enter');
}

const importFile = (page, text) =>
  overlay(page)
    .getByLabel('Import…')
    .setInputFiles({ name: 'mine.json', mimeType: 'application/json', buffer: Buffer.from(text) });

test('dragging a weight changes the rating and the level, and one undo takes the drag back', async ({ page }) => {
  const { level: first } = await openRound(page, '?game=platformer&seed=abc&difficulty=0.6&debug=1');
  const rating = overlay(page).getByLabel('Rating');
  await expect(rating).toHaveText(first.rating.toFixed(3));

  const slider = overlay(page).getByRole('slider', { name: 'platformer.w2' });
  await slider.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await slider.boundingBox();
  await page.mouse.move(x + width * 0.13, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width, y + height / 2, { steps: 4 });
  await page.mouse.up();

  const dragged = JSON.parse(
    flowpath('generate', 'platformer', '--seed', 'abc', '--difficulty', '0.6', '--set', 'w2=1').stdout,
  );
  await expect.poll(() => levelOf(page)).toEqual(dragged);
  expect(dragged.areas).not.toEqual(first.areas);
  await expect(rating).toHaveText(dragged.rating.toFixed(3));
  await expect(rating).not.toHaveText(first.rating.toFixed(3));

  await press(page, 'Undo');
  await expect.poll(() => levelOf(page)).toEqual(first);
  await expect(overlay(page).getByRole('button', { name: 'Undo' })).toBeDisabled();

  // The figure by play and the hard spots follow the physics.
  await expect(overlay(page).getByLabel('By play')).toHaveText(measureLevel(first).difficulty.toFixed(3));
  await overlay(page).getByRole('searchbox').fill('coyote');
  await enter(page, 'platformer.coyoteTicks', '0');
  await expect.poll(async () => (await levelOf(page)).rules.coyoteTicks).toBe(0);
  const { difficulty, hardSpots } = measureLevel(await levelOf(page));
  await expect(overlay(page).getByLabel('By play')).toHaveText(difficulty.toFixed(3));
  await press(page, 'Level');
  await expect(overlay(page).getByRole('list', { name: 'Hard spots' })).toContainText(hardSpots[0].why);
});

test('a preset survives a reload, a file, the command and a link', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const { level: plain } = await openRound(page, DODGE);
  await overlay(page).getByRole('searchbox').fill('lives');
  await enter(page, 'dodge.lives', '5');
  await expect.poll(() => levelOf(page)).not.toEqual(plain);
  const tuned = await levelOf(page);
  await press(page, 'Presets');
  await enter(page, 'Preset name', '<b>kind</b>');

  const [download] = await Promise.all([page.waitForEvent('download'), press(page, 'Export')]);
  const path = await download.path();
  const generated = flowpath('generate', 'dodge', '--seed', 'abc', '--difficulty', '0.5', '--tuning', path);
  expect(JSON.parse(generated.stdout)).toEqual(tuned);
  await press(page, 'Copy link');
  const link = await page.evaluate(() => navigator.clipboard.readText());

  expect((await openRound(page, DODGE)).level).toEqual(plain);
  await press(page, 'Presets');
  await press(page, '<b>kind</b>');
  await expect.poll(() => levelOf(page)).toEqual(tuned);
  await press(page, 'default');
  await expect.poll(() => levelOf(page)).toEqual(plain);
  await importFile(page, `\ufeff${readFileSync(path, 'utf8')}`);
  await expect.poll(() => levelOf(page)).toEqual(tuned);
  expect((await openRound(page, link)).level).toEqual(tuned);
});

test('a bad value or key is named, and nothing is half applied', async ({ page }) => {
  await page.goto('?debug=1');
  await overlay(page).getByRole('searchbox').fill('lives');
  await enter(page, 'dodge.lives', '99');
  await expect(messageOf(page)).toContainText(/dodge\.lives must be a whole number from .* but is 99/);
  await expect(box(page, 'dodge.lives')).toHaveValue('2');

  await press(page, 'Presets');
  for (const [text, complaint] of [
    ['{"dodge":{"lives":3,"livs":4}}', 'mine.json: dodge.livs is not a tuning field'],
    ['{"dodge":{"lives":3},"platformer":{"w1":7}}', 'platformer.w1 must be a number from 0 to 1, but is 7'],
    ['{"dodge":', 'is not valid JSON'],
    ['null', 'a tuning must be an object'],
  ]) {
    await importFile(page, text);
    await expect(messageOf(page)).toContainText(complaint);
    expect(await jsonOf(page)).toEqual({ format: 1 });
  }
});

test('typing never moves the hero, and the keys return after a click', async ({ page }) => {
  const { level, view } = await openRound(page, DODGE);
  const search = overlay(page).getByRole('searchbox');
  await search.pressSequentially('wasd p`m');
  await pressKeys(page, 'ESES');
  await expect(search).toHaveValue('wasd p`m');
  expect(await stateOf(page)).toMatchObject({
    screen: 'playing',
    view: { player: view.player, enemies: view.enemies },
  });

  await press(page, 'Route');
  await pressKeys(page, `.${level.solution[0]}`);
  await expect.poll(async () => (await stateOf(page)).view.player).not.toEqual(view.player);
  await expect(overlay(page).getByRole('button', { name: 'Route' })).toHaveAttribute('aria-pressed', 'true');
});

test('it loads on demand, freezes and steps a round, and lets go when it closes', async ({ page }) => {
  const fetched = [];
  page.on('request', (request) => /overlay/.test(request.url()) && fetched.push(request.url()));
  await openRound(page, '?game=platformer&seed=abc&difficulty=0.3');
  expect(fetched).toEqual([]);
  await page.keyboard.press('Backquote');
  await press(page, 'Freeze');
  expect(fetched).not.toEqual([]);

  const seconds = async () => (await stateOf(page)).view.seconds;
  const frozenAt = await seconds();
  for (let tick = 0; tick < 3; tick++) await press(page, 'Single step');
  expect((await seconds()) - frozenAt).toBeCloseTo(3 / 60, 2);
  await page.keyboard.press('Backquote');
  await expect.poll(seconds).toBeGreaterThan(frozenAt + 0.2);
});

test('the controller explains a round, changes policy, and yields to the override', async ({ page }) => {
  const { level } = await openRound(page, `?game=dodge&debug=1${tuningFragment({ controller: { start: 0 } })}`);
  await press(page, 'Controller');
  await pressKeys(page, level.solution);
  await waitForScreen(page, 'result');
  await expect(overlay(page)).toContainText('one round puts the flow point between');
  await overlay(page).getByLabel('Policy').selectOption('win-lose');
  await expect(overlay(page)).toContainText('so the difficulty rises to 0.13.');

  await overlay(page).getByRole('checkbox').check();
  await enter(page, 'Override', '1');
  await page.getByRole('button', { name: /^Next/ }).click();
  expect((await waitForScreen(page, 'playing')).level.rating).toBe(1);
});

async function expectSound(page) {
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().include('#overlay').analyze();
  expect(violations.filter(({ impact }) => ['serious', 'critical'].includes(impact))).toEqual([]);
  expect(await overlay(page).evaluate((panel) => panel.scrollWidth - panel.clientWidth)).toBe(0);
}

test('Explore says what a change does, shows and plays a level, maps its harm, and fits a phone', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  const tuning = { portals: { easiestPressure: 1, hardestPressure: 1 } };
  await openRound(page, `?game=portals&seed=abc&difficulty=0.3&debug=1${tuningFragment(tuning)}`);
  await press(page, 'Freeze');
  await expectSound(page);

  await press(page, 'Explore');
  await expect(overlay(page).locator('.overlay-verdict')).toHaveText(/player now wins \d+%, down from \d+%\.$/, {
    timeout: 60_000,
  });
  await press(page, 'Stop');
  // Two tunings, four skills and five difficulties, for wins and for time.
  await expect(overlay(page).locator('.overlay-chart circle')).toHaveCount(2 * 4 * 5 * 2);
  await expectSound(page);

  await press(page, 'Measures');
  await overlay(page).getByLabel('Measure across').selectOption('rooms');
  await expect(overlay(page).locator('.overlay-scatter')).toContainText('rooms');
  // The tuned levels are the filled dots, and the last of them has the most rooms.
  const dot = overlay(page).locator('.overlay-scatter g[fill-opacity] circle').last();
  await dot.hover({ force: true });
  const picture = overlay(page).locator('.overlay-picture[aria-busy="false"] img');
  await expect(picture).not.toHaveAttribute('alt', /explore-0$/);
  const seed = (await picture.getAttribute('alt')).split(' ').at(-1);
  await expectSound(page);
  await dot.click({ force: true });
  await expect.poll(() => levelOf(page)).toEqual(generate('portals', { seed, difficulty: 1, tuning }));

  await press(page, 'Heat map');
  await expect(overlay(page)).toContainText('In 100 plays: 0 won, 100 lost.');
  await expect(overlay(page).locator('.overlay-diagram rect').first()).toBeVisible();
  for (const tab of ['Level', 'Controller']) {
    await expectSound(page);
    await press(page, tab);
  }
  await press(page, 'Presets');
  await expectSound(page);
});

test('ranked fields open the Tuning tab, and Auto-tune can be cancelled, and undone in one step', async ({ page }) => {
  const tuning = { portals: { hardestRoute: 4, walks: 1 } };
  const { level: first } = await openRound(
    page,
    `?game=portals&seed=abc&difficulty=0.5&debug=1${tuningFragment(tuning)}`,
  );
  await press(page, 'Freeze');
  await press(page, 'Explore');
  await press(page, 'Fields');
  const verdict = overlay(page).locator('.overlay-verdict');
  await expect(verdict).toContainText('Wins depend most on stepsPerSecond', { timeout: 60_000 });
  const strongest = (await verdict.textContent()).match(/on (.*?)\. /)[1].split(/, | and /);
  await press(page, 'Tuning');
  const { paperFields } = gameOf('portals').design;
  await expect(overlay(page).locator('details[open] .overlay-field b')).toHaveText([
    ...new Set([...paperFields, ...strongest]),
  ]);

  await press(page, 'Auto-tune');
  await enter(page, 'Percentage of wins', '30');
  await overlay(page)
    .getByRole('checkbox', { name: /^stepsPerSecond/ })
    .check();
  await press(page, 'Find the tuning');
  await press(page, 'Cancel');
  await expect.poll(() => page.workers().filter((worker) => worker.url().includes('design'))).toEqual([]);
  expect(await levelOf(page)).toEqual(first);

  await press(page, 'Find the tuning');
  await expect(overlay(page)).toContainText(
    /With stepsPerSecond [\d.]+ \(was 4.5\), a casual player wins (2[5-9]|3[0-5])% at 0.5/,
    { timeout: 60_000 },
  );
  await expect.poll(async () => (await levelOf(page)).rules.limitSeconds).toBeLessThan(first.rules.limitSeconds);
  await expectSound(page);
  await press(page, 'Undo');
  await expect.poll(() => levelOf(page)).toEqual(first);
});

test('a map that is dropped on it is proven and played, and one with no route leaves the level alone', async ({
  page,
}) => {
  await openRound(page, '?game=platformer&seed=abc&difficulty=0.3&debug=1');
  await overlay(page).getByLabel('World', { exact: true }).selectOption('tower');
  const level = generate('platformer', { seed: 'abc', difficulty: 0.3, world: 'tower' });
  await expect.poll(() => levelOf(page)).toEqual(level);
  await expect(page).toHaveURL(/seed=abc&difficulty=0.3&world=tower/);
  await press(page, 'Freeze');
  await press(page, 'Level');
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, 'Download the map')]);
  const files = unzipSync(readFileSync(await download.path()));
  expect(Object.keys(files)).toEqual(['platformer.tmj', 'flowpath-platformer.png']);
  expect(JSON.parse(Buffer.from(files['platformer.tmj']))).toEqual(mapOf(level));

  async function drop(text) {
    const dataTransfer = await page.evaluateHandle((contents) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([contents], '<b>.tmj'));
      return transfer;
    }, text);
    await overlay(page).dispatchEvent('drop', { dataTransfer });
  }
  await drop('{"layers":');
  await expect(messageOf(page)).toContainText('<b>.tmj: line 1 is not valid JSON');
  await drop(JSON.stringify(mapOf(level, paint(1, 0, level.goal.y + 4, level.tiles[0].length, 2), remove('enemy'))));
  await expect(overlay(page)).toContainText(/<b>.tmj: (There is no|No) route.* The search got as far as tile/);
  await expect(overlay(page).getByRole('img', { name: 'How far the search got' })).toBeVisible();
  expect(await levelOf(page)).toEqual(level);

  const edited = mapOf(level, remove('coin'), (map) => map.layers.pop());
  await drop(JSON.stringify(edited));
  await expect(overlay(page)).toContainText('<b>.tmj is proven');
  expect(await levelOf(page)).toEqual(prove(edited).level);
  await expect(overlay(page)).toContainText('This level brought its own rules');
  await expect(overlay(page).getByLabel('Graphical map')).toBeVisible();
});

test('Lantern’s branch points show their figures one at a time, and no two labels overlap', async ({ page }) => {
  const { level } = await openRound(page, '?game=lantern&seed=abc&difficulty=0.3&debug=1');
  await press(page, 'Freeze');
  await press(page, 'Level');
  const points = overlay(page).locator('.branch-point');
  await expect(points).toHaveCount(level.branchPoints.length);
  for (const [index, { shares }] of level.branchPoints.entries()) {
    await points.nth(index).dispatchEvent('pointerenter');
    const labels = overlay(page).locator('.odds rect');
    await expect(labels).toHaveCount(Object.keys(shares).length);
    const boxes = await labels.evaluateAll((all) => all.map((label) => label.getBoundingClientRect().toJSON()));
    const overlaps = (a, b) => a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    expect(boxes.filter((a) => boxes.some((b) => overlaps(a, b)))).toEqual([]);
  }
});
