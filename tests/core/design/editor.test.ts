import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { proveFile } from '../../../src/core/design/prove.ts';
import { gameOf } from '../../../src/core/games/registry.ts';
import { resolveTuning } from '../../../src/core/tuning/tuning.ts';
import { generate } from '../../../src/index.ts';
import { scratchFile } from '../../cli/run.ts';
import { optionalProgram } from '../../programs.ts';
import { encode, makeInfinite, mapOf, prove, remove, resize } from './maps.ts';

const tiled = optionalProgram('tiled');

/** Tiled keeps 15 digits of a number. */
const rounded = (proof) =>
  JSON.parse(JSON.stringify(proof), (_, value) => (typeof value === 'number' ? Number(value.toFixed(10)) : value));

/** The map after the Tiled editor has saved it as TMX, opened that, and saved it as JSON; and that TMX. */
function savedByTiled(level, map) {
  const given = scratchFile('given.tmj', JSON.stringify(map));
  const folder = dirname(given);
  const { image } = gameOf(level.game).exporters.tiled(level);
  writeFileSync(join(folder, image.name), image.png);
  const env = { ...process.env, QT_QPA_PLATFORM: 'offscreen', HOME: folder, XDG_RUNTIME_DIR: folder };
  const save = (...args) => execFileSync(tiled, ['--export-map', ...args], { cwd: folder, env, stdio: 'pipe' });
  save('tmx', 'given.tmj', 'between.tmx');
  save('json', 'between.tmx', 'saved.tmj');
  const read = (name) => readFileSync(join(folder, name), 'utf8');
  return [JSON.parse(read('saved.tmj')), read('between.tmx')];
}

it.skipIf(!tiled).each([
  ['dodge', undefined, 'gzip', [remove('enemy')]],
  ['lantern', undefined, undefined, [makeInfinite]],
  ['platformer', 'islands', '', []],
  ['platformer', 'caves', 'zlib', [resize(4, 2, 0, 1)]],
  ['platformer', 'keep', 'zstd', []],
])(
  'a map of %s (%s) that Tiled has saved (%s) gives the level that it gave before',
  (game, world, compression, edits) => {
    const level = generate(game, { seed: 'Tiled <&> é', difficulty: 0.4, world });
    const map = mapOf(level, ...edits, ...(compression === undefined ? [] : [encode(compression)]));
    const [saved, tmx] = savedByTiled(level, map);
    expect([saved.tiledversion, saved.layers[0].compression]).toEqual([expect.any(String), compression]);
    const before = rounded({ ...prove(map), notes: [] });
    expect(rounded([prove(saved), proveFile(tmx, () => resolveTuning())])).toEqual([before, before]);
  },
);
