import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { deflateSync } from 'fflate';
import { expect, it } from 'vitest';
import { ByteWriter } from '../../../../src/core/challenge/bytes.ts';
import { seal, unseal } from '../../../../src/core/challenge/seal.ts';
import { InputError } from '../../../../src/core/errors.ts';
import { rules } from '../../../../src/core/games/platformer/game-rules.ts';
import { packLink } from '../../../../src/core/games/platformer/sharing/code.ts';
import { bareLevel, idOfLevel, packFile } from '../../../../src/core/games/platformer/sharing/pack.ts';
import { packIn } from '../../../../src/core/games/platformer/sharing/read-pack.ts';
import { WORLD_NAMES } from '../../../../src/core/games/platformer/stored/level.ts';
import { generateLevel, readLevels } from '../../../../src/platformer.ts';

const SITE = 'https://example.org/flowpath/';
const FILE = readFileSync('tests/fixtures/pack-format-1.json', 'utf8');
const [LINK, PACK_LINK] = readFileSync('tests/fixtures/level-links-format-1.txt', 'utf8').trim().split('\n');
const pack = packIn(JSON.parse(FILE));
const [{ level: small }] = pack.levels;

function lastView(level, run) {
  const round = rules.start(level);
  for (const input of run) round.step(input);
  return round.view();
}

it('the stored links and the stored file hold the same levels, and their runs still win', () => {
  expect(pack).toMatchObject(JSON.parse(FILE.replace('"format":1,"kind":"pack",', '')));
  expect(packIn(PACK_LINK)).toEqual(pack);
  expect(packIn(LINK)).toEqual({ levels: [pack.levels[1]] });
  expect(pack.levels.map(({ level, run }) => lastView(level, run).status)).toEqual(Array(5).fill('won'));
  expect(readLevels(PACK_LINK)).toEqual(readLevels(FILE));
  // Saves hold medals under this id.
  expect(idOfLevel(small)).toBe('1wabefu');
});

it.each(WORLD_NAMES)('a generated level in the %s plays from its link as it did', (world) => {
  const level = generateLevel({ seed: 'linked', world });
  const link = packLink(SITE, { levels: [{ level, run: level.solution }] });
  const [shared] = packIn(link).levels;
  expect(shared).toEqual({ level: bareLevel(level), run: level.solution });
  expect(lastView(shared.level, shared.run)).toEqual(lastView(level, level.solution));
  expect(link.length).toBeLessThanOrEqual(2000);
});

it('any title comes back as it was', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme', maxLength: 10 }), (title) => {
      expect(readLevels(packLink(SITE, { levels: [{ level: { ...small, title } }] }))[0].title).toBe(title);
    }),
    { numRuns: 30 },
  );
});

it('takes a link as chats and mail hand it on', () => {
  const wrapped = LINK.replace(/.{76}/g, '$&\r\n> ');
  const escaped = [LINK.replaceAll('_', '%5F'), LINK.replaceAll('_', '\\_')];
  for (const text of [`<${LINK}>`, `Beat this!\n${LINK}. I made it & it is #1`, `[a](${LINK})`, wrapped, ...escaped])
    expect(readLevels(text)).toEqual([pack.levels[1].level]);
});

it('says that a link was cut short, changed, or is too large', () => {
  const start = LINK.indexOf('=') + 1;
  for (let end = start; end < LINK.length; end += 7) expect(() => readLevels(LINK.slice(0, end))).toThrow('cut short');
  for (let at = start + 4; at < LINK.length; at += 7) {
    const changed = LINK.slice(0, at) + (LINK[at] === 'a' ? 'b' : 'a') + LINK.slice(at + 1);
    expect(() => readLevels(changed)).toThrow('was changed');
  }
  expect(() => readLevels(LINK + 'a'.repeat(1e6))).toThrow('too large');
});

it('refuses what unpacks to too much, too many levels, and a newer format', () => {
  const linkOf = (...bytes) => `#level=${seal(Uint8Array.from(bytes.flatMap((each) => [...each])))}`;
  const bomb = deflateSync(new Uint8Array(5e6));
  expect(() => readLevels(linkOf([1, 1], new ByteWriter().text('').number(bomb.length).bytes, bomb))).toThrow(
    'unpacks to more than',
  );
  expect(() => readLevels(linkOf([1, 31]))).toThrow('the limit is 30');
  expect(() => readLevels(linkOf([2, 1]))).toThrow('newer version');
  expect(() => readLevels(FILE.replace('"format":1', '"format":2'))).toThrow('newer version');
});

it('a sealed link with any byte changed gives a checked level or a clear error', () => {
  const bytes = unseal(LINK.split('=')[1]);
  fc.assert(
    fc.property(fc.nat(bytes.length - 1), fc.nat(255), (at, byte) => {
      try {
        rules.start(readLevels(`#level=${seal(bytes.with(at, byte))}`)[0]);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    }),
  );
});

it('checks a level, and takes no proof or measure on trust', () => {
  const withLevel = (changes) => ({ format: 1, kind: 'pack', levels: [{ level: { ...small, ...changes } }] });
  expect(readLevels(withLevel({ solution: 'RRR', measured: 0.1 }))).toEqual([small]);
  expect(() => readLevels(packLink(SITE, withLevel({ goal: { x: 900, y: 1 } })))).toThrow('outside its');
});

it('a level that is too large for a link still goes in a file', () => {
  const pieces = Array.from({ length: 2000 }, (_, at) => ({ kind: 'crystal', x: (at * at) % 61, y: at % 7 }));
  const large = { levels: Array(30).fill({ level: { ...small, pieces }, run: 'R' }) };
  expect(packLink(SITE, large)).toBeUndefined();
  expect(packIn(JSON.parse(packFile(large))).levels[29]).toEqual(large.levels[29]);
});
