import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { findOrInstall, onPath } from '../programs.ts';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const INSTALLED = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

/**
 * Each test's window would load two pages for its address bar, which cost a quarter of the run, and start a spare
 * process. Our list replaces Playwright's, so the rest are those of its own that keep frames prompt and the network quiet.
 */
const UNWANTED_FEATURES = [
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'SpareRendererForSitePerProcess',
  'PaintHolding',
  'MediaRouter',
  'OptimizationHints',
  'Translate',
];

function download() {
  if (!existsSync(chromium.executablePath())) execSync('npx playwright install chromium', { stdio: 'inherit' });
  return chromium.executablePath();
}

function findChromium() {
  const chosen = process.env.CHROMIUM_PATH;
  if (chosen && !existsSync(chosen)) throw new Error(`CHROMIUM_PATH is ${chosen}, and there is no such file.`);
  const installed = NAMES.map(onPath).find(Boolean) ?? INSTALLED.find((path) => existsSync(path));
  return chosen || installed || findOrInstall('chromium') || download();
}

export async function launchOptions() {
  return {
    executablePath: findChromium(),
    args: [
      '--use-gl=angle',
      '--use-angle=swiftshader',
      '--enable-unsafe-swiftshader',
      // WebGL stays, but the page is put together without the emulated GPU, at a fraction of the cost.
      '--disable-gpu-compositing',
      '--disable-background-networking',
      '--disable-component-update',
      `--disable-features=${UNWANTED_FEATURES}`,
    ],
  };
}
