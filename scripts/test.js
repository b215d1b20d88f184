// `npm test`: one build, then the tests in Node and in Chromium side by side, since each alone leaves a core idle.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { text } from 'node:stream/consumers';

const PACKED_IN = resolve('.cache/packed');

// Packing builds `dist`, so every test runs what ships. A user who installs from git may have this NODE_ENV.
mkdirSync(PACKED_IN, { recursive: true });
const packing = spawnSync(`npm pack --loglevel warn --pack-destination "${PACKED_IN}"`, {
  shell: true,
  stdio: 'inherit',
  env: { ...process.env, NODE_ENV: 'development' },
});
if (packing.status !== 0) process.exit(1);

const node = spawn('vitest run', { shell: true, stdio: 'inherit', env: { ...process.env, PACKED_IN } });
const browser = spawn('playwright test', { shell: true, stdio: ['ignore', 'pipe', 'inherit'] });
// The browser's report is held back, so that the two do not mix.
const [report, ...ends] = await Promise.all([text(browser.stdout), once(node, 'exit'), once(browser, 'exit')]);
console.log(report);
process.exitCode = ends.every(([status]) => status === 0) ? 0 : 1;
