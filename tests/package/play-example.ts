import { chromium } from '@playwright/test';
import { expect, onTestFinished } from 'vitest';
import { launchOptions } from '../e2e/chromium.ts';

const KEYS = { ArrowLeft: 'Ll', ArrowRight: 'Rr', Space: 'Jlr' };

/** Wins two rounds of the bundled example with real keys and loses a third. Gives how the game stands after each. */
export async function playExample(script) {
  const browser = await chromium.launch(await launchOptions());
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error));
  await page.route('**/*', (route) => route.fulfill({ contentType: 'text/html', body: '<body></body>' }));
  await page.goto('http://127.0.0.1/?seed=test');
  await page.addScriptTag({ content: script });
  await page.waitForFunction('example.game.scene.scenes[0]?.status?.text');
  await page.evaluate('example.game.loop.sleep()');

  const step = (ticks) =>
    page.evaluate((count) => {
      const { game } = example;
      for (let tick = 0; tick < count; tick++) game.headlessStep(performance.now(), 1000 / 60);
      const [{ level, status, difficulty }] = game.scene.scenes;
      return { seed: level.seed, solution: level.solution, status: status.text, difficulty };
    }, ticks);

  async function win() {
    const { solution } = await step(2);
    let before = '.';
    for (const [run, input] of `${solution}...`.matchAll(/(.)\1*/g)) {
      for (const [key, inputs] of Object.entries(KEYS))
        if (inputs.includes(input) !== inputs.includes(before))
          await page.keyboard[inputs.includes(input) ? 'down' : 'up'](key);
      before = input;
      await step(run.length);
    }
    return step(1);
  }
  const standings = [await win(), await win()];
  await page.evaluate('void example.game.scene.scenes[0].player.body.reset(100, 10_000)');
  standings.push(await step(3));
  expect(errors).toEqual([]);
  return standings;
}
