// Makes the README's pictures by playing the built game with real keys. Needs ffmpeg.
//   npm run build && node scripts/run.js scripts/capture.ts
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { chromium, type Page } from '@playwright/test';
import { launchOptions } from '../tests/e2e/chromium.ts';
import { showFrames } from '../tests/e2e/devices.ts';
import { openAtTickZero, play } from '../tests/e2e/exact-play.ts';
import { pressKeys } from '../tests/e2e/player.ts';
import { serveSite } from '../tests/e2e/site.ts';

const FOLDER = '.cache/capture';
const PICTURES_A_SECOND = 15;
const TICKS_A_PICTURE = 60 / PICTURES_A_SECOND;

/** Each clip starts after some of its level's proof, and takes some more. */
const CLIPS = [
  { game: 'platformer', link: 'seed=4&difficulty=0.6', skip: 100, take: 300 },
  { game: 'dodge', link: 'seed=b&difficulty=0.6', skip: 24, take: 16 },
  { game: 'lantern', link: 'seed=b&difficulty=0.4', skip: 40, take: 10 },
  { game: 'adventure', link: 'seed=b&difficulty=0.6', skip: 18, take: 12 },
  { game: 'portals', link: 'seed=b&difficulty=0.6', skip: 14, take: 14 },
];

let pictures = 0;
const pictureAt = (index: number): string => `${FOLDER}/${index}.png`;
const ffmpeg = (...options: string[]): unknown => execFileSync('ffmpeg', ['-y', '-v', 'error', ...options]);

async function film(page: Page, { game, link, skip, take }: (typeof CLIPS)[number]): Promise<void> {
  const { solution } = (await openAtTickZero(page, `?game=${game}&${link}`)).level;
  const shoot = (): Promise<unknown> => page.screenshot({ path: pictureAt(pictures++) });
  if (game === 'platformer') {
    await play(page, solution.slice(0, skip));
    for (let tick = skip; tick < skip + take; tick += TICKS_A_PICTURE) {
      await play(page, solution.slice(tick, tick + TICKS_A_PICTURE), solution[tick - 1]);
      await shoot();
    }
    return;
  }
  for (const [turn, input] of [...solution.slice(0, skip + take)].entries()) {
    await pressKeys(page, input);
    if (turn < skip) await showFrames(page, 1, 200);
    for (let picture = 0; picture < 2 && turn >= skip; picture++) {
      await showFrames(page, 1, 1000 / PICTURES_A_SECOND);
      await shoot();
    }
  }
}

rmSync(FOLDER, { recursive: true, force: true });
const site = await serveSite();
const browser = await chromium.launch(await launchOptions());
for (const clip of CLIPS) {
  const page = await browser.newPage({
    baseURL: site.url,
    viewport: { width: 960, height: 540 },
    serviceWorkers: 'block',
  });
  const first = pictures;
  await film(page, clip);
  await page.close();
  if (CLIPS.indexOf(clip) < 2) ffmpeg('-i', pictureAt((first + pictures) >> 1), `docs/images/${clip.game}.png`);
}
await browser.close();
site.close();

const palette = 'scale=560:-1,split[a][b];[a]palettegen=160[p];[b][p]paletteuse=dither=none';
ffmpeg('-framerate', String(PICTURES_A_SECOND), '-i', `${FOLDER}/%d.png`, '-vf', palette, 'docs/images/play.gif');
