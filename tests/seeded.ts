import fc from 'fast-check';

// Every run draws the same cases. Set FUZZ_SEED to explore others.
fc.configureGlobal({ seed: Number(process.env.FUZZ_SEED ?? 2021), numRuns: 50 });
