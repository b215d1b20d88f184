import { expect, test } from './player.ts';

test('sound waits for the first key, then plays, comes back after an app switch, and M mutes it', async ({ page }) => {
  await page.addInitScript(() => {
    // Taps what reaches the speakers. It reports through the console, since asking the page would count as a gesture.
    const connect = AudioNode.prototype.connect;
    AudioNode.prototype.connect = function (target, ...rest) {
      if (target instanceof AudioDestinationNode) window.speakers = connect.call(this, new AnalyserNode(this.context));
      return connect.call(this, target, ...rest);
    };
    window.isLoud = () => {
      const samples = new Float32Array(2048);
      window.speakers.getFloatTimeDomainData(samples);
      return samples.some((sample) => Math.abs(sample) > 0.001);
    };
    const timer = setInterval(() => {
      if (!(window.flowpath?.state().view?.seconds > 0.5)) return;
      console.info(window.speakers ? 'sound too early' : 'silent');
      clearInterval(timer);
    }, 50);
  });
  const beforeGesture = page.waitForEvent('console', (message) => message.type() === 'info');
  await page.goto('?game=dodge');
  expect((await beforeGesture).text()).toBe('silent');

  await page.keyboard.press('ArrowRight');
  await page.waitForFunction(() => window.speakers?.context.currentTime > 1 && window.isLoud());
  await page.evaluate(async () => {
    // As iOS after an app switch: silent, though it claims to run, and deaf to `resume` until it is suspended.
    const { context } = window.speakers;
    await context.suspend();
    Object.defineProperty(context, 'state', { value: 'running', configurable: true });
    context.resume = async () => {};
    context.suspend = async () => {
      for (const name of ['state', 'resume']) delete context[name];
    };
    window.stoppedAt = context.currentTime;
    document.dispatchEvent(new Event('visibilitychange'));
  });
  await page.waitForFunction(() => window.speakers.context.currentTime > window.stoppedAt + 0.2 && window.isLoud());
  // The message is brief, so it is recorded as it appears.
  await page.locator('.toast').evaluate((toast) => {
    window.said = [];
    new MutationObserver(() => window.said.push(toast.textContent)).observe(toast, { childList: true, subtree: true });
  });
  await page.keyboard.press('KeyM');
  await expect.poll(() => page.evaluate(() => window.said)).toContain('Sound off');
  const mutedAt = await page.evaluate(() => window.speakers.context.currentTime);
  await page.waitForFunction((time) => window.speakers.context.currentTime > time + 0.5, mutedAt);
  expect(await page.evaluate(() => window.isLoud())).toBe(false);
  await expect(page.locator('.toast')).toBeEmpty();
});
