import { defineConfig } from '@playwright/test';
import { launchOptions } from './tests/e2e/chromium.ts';

export default defineConfig({
  testDir: 'tests/e2e',
  testMatch: '*.spec.ts',
  fullyParallel: true,
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  // The Node tests share the cores. A test that passes only at its second try is listed as flaky.
  retries: process.env.CI ? 1 : 0,
  reporter: 'list',
  timeout: 120_000,
  expect: { timeout: 30_000 },
  use: { launchOptions: await launchOptions(), viewport: { width: 900, height: 600 }, serviceWorkers: 'block' },
});
