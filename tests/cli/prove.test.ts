import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { levelsInFile, proveFile } from '../../src/core/design/prove.ts';
import { resolveTuning } from '../../src/core/tuning/tuning.ts';
import { generate } from '../../src/index.ts';
import { readLevels } from '../../src/platformer.ts';
import { mapOf } from '../core/design/maps.ts';
import { flowpath, scratchFile } from './run.ts';

const levels = ['a', 'b'].map((seed) => generate('dodge', { seed, difficulty: 0 }));

it('proves every level of a pack, under the rules that --set gives', () => {
  const pack = scratchFile('pack.jsonl', levels.map((level) => JSON.stringify(level)).join('\n'));
  const { status, stdout, stderr } = flowpath('prove', pack, '--set', 'lives=5');
  expect([status, stderr]).toEqual([0, expect.stringMatching(/^1 of 2: Proven.*\n2 of 2: Proven/)]);
  expect(
    stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toMatchObject(levels.map(({ seed }) => ({ seed, rules: { lives: 5 } })));
});

it.each([
  ['level', levels[0]],
  ['map', mapOf(levels[0])],
])('says which of a %s’s own rules overrule a tuning, unless they are imposed', (_, file) => {
  const [text, tuningFor] = [JSON.stringify(file), () => resolveTuning({ dodge: { lives: 5 } })];
  expect(proveFile(text, tuningFor)).toMatchObject({
    level: { rules: { lives: 2 } },
    notes: ['The file’s own rules stand, and not the tuning’s: lives 2.'],
  });
  expect(levelsInFile(text, { tuningFor, imposedOn: () => ['lives'] })[0].prove()).toMatchObject({
    level: { rules: { lives: 5 } },
    notes: [],
  });
});

describe('level files', () => {
  const at = (name) => `tests/fixtures/level-files/${name}`;
  const hero = { tile: 32, width: 24, height: 44, gravity: 1000, run: 200, jump: 480 };
  const linesOf = (text) => text.trim().split('\n');

  it('gives a line for each file, reads a tileset from beside its map, and exits with 1 if any has no route', () => {
    const map = JSON.parse(readFileSync(at('tiled-usual-names.tmj'), 'utf8'));
    const file = scratchFile('apart.tmj', JSON.stringify({ ...map, tilesets: [{ firstgid: 1, source: 'own.tsj' }] }));
    writeFileSync(join(dirname(file), 'own.tsj'), JSON.stringify(map.tilesets[0]));
    const { status, stdout } = flowpath('prove', at('tiled-solid-object.tmj'), file, at('ldtk.ldtk'));
    expect([status, ...linesOf(stdout)]).toEqual([
      1,
      expect.stringMatching(/solid-object.tmj: No route was found.* tile 9,8/),
      expect.stringMatching(/apart.tmj: Proven/),
      expect.stringMatching(/ldtk.ldtk: Proven/),
    ]);
  });

  it('proves, rates, samples and replays each level of a text, for a hero and by a legend', () => {
    const trapped = ['', '', '', '.S........E.', ...Array(7).fill('QQQQ..QQQQQQ'), 'QQQQQQQQQQQQ'];
    const file = scratchFile('two.txt', [...trapped, '', '............', '.S........E.', 'QQQQQQQQQQQQ'].join('\n'));
    const flags = ['--legend', 'Q=rock', '--hero', scratchFile('hero.json', JSON.stringify(hero))];
    const [proven, rated, sampled, replayed] = [
      ['prove'],
      ['rate', '--json'],
      ['sample', '--plays', '1'],
      ['replay'],
    ].map((command) => flowpath(...command, file, ...flags));
    const parsed = ({ stdout }) => linesOf(stdout).map((line) => JSON.parse(line));
    expect(parsed(proven)).toMatchObject([{ hero }, { hero }]);
    expect(proven.stderr).toMatch(/^1 of 2: There is a trap at [45],\d+/);
    expect(parsed(rated)).toMatchObject([1, 2].map((number) => ({ number, difficulty: expect.any(Number) })));
    expect(parsed(sampled)).toMatchObject([{ number: 1 }, { number: 2, wins: 1 }]);
    expect(parsed(replayed)).toMatchObject([{ status: 'won' }, { status: 'won' }]);
  });

  it('generates for a hero, with the pieces and at the tile size that are asked for', () => {
    const flags = ['--hero', JSON.stringify(hero), '--pieces', 'thorn', '--format', 'tiled', '--tile', '48'];
    const map = JSON.parse(flowpath('generate', 'platformer', '--seed', '1', ...flags).stdout);
    const [level] = readLevels(map);
    expect([map.tilewidth, level.hero, [...new Set(level.pieces.map(({ kind }) => kind))]]).toEqual([
      48,
      hero,
      ['thorn'],
    ]);
    expect(flowpath('generate', 'dodge', '--pieces', 'none')).toMatchObject({ status: 2, stdout: '' });
  });
});
