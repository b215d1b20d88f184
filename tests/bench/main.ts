// `npm run bench` runs every *.bench.ts here, each in a process of its own. `npm run bench -- dodge` runs some.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';

const wanted = process.argv.slice(2);
const names = readdirSync('tests/bench')
  .filter((file) => file.endsWith('.bench.ts'))
  .map((file) => file.replace('.bench.ts', ''));
const chosen = names.filter((name) => wanted.length === 0 || wanted.some((start) => name.startsWith(start)));
if (chosen.length === 0) {
  console.error(`The benchmarks are ${names.join(', ')}.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
for (const name of chosen) {
  console.log(`\n${name}`);
  const run = spawnSync(process.execPath, ['scripts/run.js', `tests/bench/${name}.bench.ts`], { stdio: 'inherit' });
  if (run.status !== 0) process.exitCode = 1;
}
