// Runs a TypeScript file on Node 20. It is bundled as the library is, so its timings are those of shipped code.
import { spawnSync } from 'node:child_process';
import { basename, isAbsolute, resolve } from 'node:path';
import { build } from 'rolldown';

const [input, ...rest] = process.argv.slice(2);
const file = `.cache/run/${basename(input, '.ts')}.js`;

await build({
  input: resolve(input),
  platform: 'node',
  external: (id) => !id.startsWith('.') && !isAbsolute(id),
  output: { file, codeSplitting: false },
});
process.exit(spawnSync(process.execPath, ['--expose-gc', file, ...rest], { stdio: 'inherit' }).status ?? 1);
