import { defineConfig } from 'vite';
import { fontLicence } from './scripts/font-licence.ts';

/** The library and the command. Their dependencies stay outside the bundle. */
export default defineConfig({
  publicDir: false,
  plugins: [fontLicence],
  ssr: { noExternal: ['@expo-google-fonts/comfortaa'] },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist',
    emptyOutDir: false,
    rolldownOptions: {
      input: {
        index: 'src/index.ts',
        maze: 'src/maze.ts',
        platformer: 'src/platformer.ts',
        cli: 'src/cli/main.ts',
        'trial-worker': 'src/cli/design/trial-worker.ts',
        // As an entry each gets chunks that hold nothing else. `sideEffects` in package.json lets a bundler drop the rest.
        'generate-maze': 'src/core/maze/generate.ts',
        'read-levels': 'src/core/games/platformer/reading/read-levels.ts',
      },
      // V8 folds a module's `const` tables into the code that uses them, but not a `var`.
      output: { chunkFileNames: '[name].js', topLevelVar: false },
    },
  },
});
