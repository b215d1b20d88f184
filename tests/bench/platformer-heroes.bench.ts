// Terrain-only levels for other people's heroes: whether their solutions win in Phaser's Arcade physics, and their cost.
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { median } from 'simple-statistics';
import { generateLevel, levelToTiled } from '../../src/platformer.ts';
import { HEROES } from '../core/games/platformer/heroes.ts';
import { winsInArcade } from '../core/games/platformer/real-arcade.ts';
import { figure } from './measure.ts';

const [seed = 'bench', world = 'islands', count = 100] = process.argv.slice(2);
const SETUPS = [
  { planks: 'recalculated', settled: false },
  { planks: 'apart', settled: true },
];

// The first levels warm the compiler up, whose threads would count as CPU time.
for (let at = 0; at < 20; at++) generateLevel({ seed: at, hero: HEROES.ordinary, pieces: [] });

for (const [name, hero] of Object.entries(HEROES)) {
  const times = [];
  let wins = 0;
  for (let at = 0; at < count; at++) {
    const before = process.cpuUsage();
    const level = generateLevel({ seed: `${seed}-${at}`, difficulty: at / (count - 1), world, hero, pieces: [] });
    const { user, system } = process.cpuUsage(before);
    times.push((user + system) / 1000);
    if (SETUPS.every((setup) => winsInArcade(levelToTiled(level), level, setup))) wins++;
  }
  figure(`${name}: levels of ${count} that are won in Phaser, however it is set up`, wins, { atLeast: 0.98 * count });
  figure(`${name}: CPU time for a level, median`, median(times), { unit: 'ms', atMost: 50 });
}

for (const name of ['generateLevel', 'proveLevel']) {
  const stdin = { contents: `export { ${name} } from './dist/platformer.js';`, resolveDir: '.' };
  const [{ contents }] = buildSync({ stdin, bundle: true, minify: true, write: false, format: 'esm' }).outputFiles;
  figure(
    `${name} bundled alone (${Math.round(contents.length / 1000)} kB), gzipped`,
    gzipSync(contents).length / 1000,
    { unit: 'kB' },
  );
}
