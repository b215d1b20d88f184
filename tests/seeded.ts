import fc from 'fast-check';
import { afterAll, vi } from 'vitest';

// Every run draws the same cases. Set FUZZ_SEED to explore others.
fc.configureGlobal({ seed: Number(process.env.FUZZ_SEED ?? 2021), numRuns: 50 });

// The next file may run in the same worker.
afterAll(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});
