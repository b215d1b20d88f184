import { defineConfig } from 'vitest/config';

const shared = { setupFiles: ['tests/seeded.ts'], testTimeout: 120_000, hookTimeout: 240_000 };

export default defineConfig({
  test: {
    maxWorkers: '100%',
    projects: [
      { test: { ...shared, name: 'source', include: ['tests/**/*.test.ts'], exclude: ['tests/package'] } },
      // Packing builds `dist` anew, so it waits for the tests that use it.
      { test: { ...shared, name: 'package', include: ['tests/package/*.test.ts'], sequence: { groupOrder: 1 } } },
    ],
  },
});
