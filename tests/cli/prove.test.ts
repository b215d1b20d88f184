import { expect, it } from 'vitest';
import { levelsInFile, proveFile } from '../../src/core/design/prove.ts';
import { resolveTuning } from '../../src/core/tuning/tuning.ts';
import { generate } from '../../src/index.ts';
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
