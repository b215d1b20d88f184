import { readdirSync, readFileSync } from 'node:fs';
import { defineConfig } from 'vitest/config';

const shared = { setupFiles: ['tests/seeded.ts'], testTimeout: 120_000, hookTimeout: 240_000 };

const files = readdirSync('tests', { recursive: true, encoding: 'utf8' })
  .map((file) => `tests/${file.replaceAll('\\', '/')}`)
  .filter((file) => file.endsWith('.test.ts') && !file.startsWith('tests/package/'));
const mocking = files.filter((file) => /\bvi\s*\.(mock|doMock|stubGlobal)\(/.test(readFileSync(file, 'utf8')));

export default defineConfig({
  test: {
    maxWorkers: '100%',
    projects: [
      // Loading the source and warming it up takes two seconds, so files share their workers' modules if they can.
      { test: { ...shared, name: 'shared', include: files, exclude: mocking, isolate: false } },
      { test: { ...shared, name: 'mocking', include: mocking } },
      {
        test: {
          ...shared,
          name: 'package',
          include: ['tests/package/*.test.ts'],
          // Unless `npm test` has packed already, this builds `dist` anew, so it waits for the tests that use it.
          sequence: { groupOrder: process.env.PACKED_IN ? 0 : 1 },
        },
      },
    ],
  },
});
