import { someFrames } from './devices.ts';
import { expect, pressKeys, stateOf, test, waitForScreen } from './player.ts';

test.use({ viewport: { width: 700, height: 520 } });

const button = (frame, name) => frame.getByRole('button', { name, exact: true });

/** A page of someone else's, with the focus in a field of its own, and the game in a sandboxed frame. */
async function embed(page, site, link) {
  const body = `<input autofocus><iframe src="${site}${link}" sandbox="allow-scripts allow-same-origin" width="640" height="460"></iframe>`;
  await page.route('**/host.html', (route) => route.fulfill({ contentType: 'text/html', body }));
  await page.goto('host.html');
  return page.frames()[1];
}

test.afterEach(({ complaints }) => {
  const others = complaints.filter((text) => !/can escape its sandboxing|allow-downloads/.test(text));
  complaints.splice(0, Infinity, ...others);
});

test('in a frame the clock waits for a click, and a preset is saved without a form', async ({ page, site }) => {
  const frame = await embed(page, site, '?game=dodge');
  await waitForScreen(frame, 'playing');
  await someFrames(frame, 10);
  expect((await stateOf(frame)).view.seconds).toBe(0);
  await expect(frame.getByText('Click or tap to play')).toBeVisible();

  await page.mouse.click(400, 200);
  await page.keyboard.press('Space');
  await expect.poll(async () => (await stateOf(frame)).view.turn).toBeGreaterThan(0);
  await page.keyboard.press('Backquote');
  await button(frame, 'Presets').click();
  await frame.getByLabel('Preset name').fill('Mine');
  await button(frame, 'Save').click();
  await expect(button(frame, 'Mine')).toBeVisible();

  await page.getByRole('textbox').click();
  await waitForScreen(frame, 'paused');
});

test('in a sandboxed frame a study goes on, tells the parent of a round, and offers its export as text', async ({
  page,
  site,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const frame = await embed(page, site, '?study=dodge&rounds=2');
  for (const name of ['I agree to take part', 'Play maze 1', 'Play']) await button(frame, name).click();
  await page.evaluate(() => addEventListener('message', ({ data }) => Object.assign(window, { heard: data })));
  await pressKeys(page, (await waitForScreen(frame, 'playing')).level.solution);
  await expect
    .poll(() => page.evaluate('window.heard'))
    .toMatchObject({ type: 'flowpath:round', autoplay: false, report: { game: 'dodge', won: true } });
  await frame.getByRole('radio', { name: '4 Fairly hard' }).check();
  for (const name of ['Continue', 'Your data', 'Export JSON', 'Copy its text']) await button(frame, name).click();
  await expect(button(frame, 'Copied')).toBeVisible();
  const { participants } = JSON.parse(await frame.evaluate(() => navigator.clipboard.readText()));
  expect(participants[0].rounds).toMatchObject([{ won: true, perceived: 4 }]);
});
