import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../../../../src/core/errors.ts';
import { looksLikeLevel } from '../../../../../src/core/games/platformer/reading/is-level.ts';
import { toFormat3 } from '../../../../../src/core/games/platformer/stored/convert.ts';
import { WORLD_NAMES } from '../../../../../src/core/games/platformer/stored/level.ts';
import { generate } from '../../../../../src/index.ts';
import { levelToText, proveLevel, readLevels } from '../../../../../src/platformer.ts';

const read = (rows, options) => readLevels(rows.join('\n'), options)[0];
const GAP = ['............', '.S.......oE.', '#####..#####'];
const HERO = { tile: 32, width: 24, height: 44, gravity: 1000, run: 200, jump: 480 };

describe('our own text', () => {
  it.each(WORLD_NAMES)('gives back the tiles and the pieces of a level of the %s', (world) => {
    const level = toFormat3(generate('platformer', { seed: 'text', difficulty: 0.7, world }));
    const [back] = readLevels(levelToText(level));
    expect(back).toMatchObject({ format: 3, tiles: level.tiles, start: level.start, goal: level.goal });
    expect(back.pieces.map(({ kind }) => kind).sort()).toEqual(level.pieces.map(({ kind }) => kind).sort());
    expect(levelToText(back)).toBe(levelToText(level));
  });

  it('has a character for every piece, and for a checkpoint', () => {
    const rows = [
      '##########################################################',
      '#........v.....P.........................D...............#',
      '#..$.k......................~~~.%%.0011..D.&............|#',
      '#.S.d.C...w...s...^...z.l.b.t.AA.<<>>....D.&...........G|#',
      '##########################################################',
      '.........................................................E',
      '##########################################################',
    ];
    const level = read(rows);
    expect(levelToText(level).replace('G', '.')).toBe(rows.join('\n').replace('G', '.'));
    expect(new Set(level.pieces.map(({ kind }) => kind)).size).toBe(21);
    expect([level.checkpoints, level.abilities]).toEqual([[{ x: 6, y: 3 }], ['dash']]);
  });

  it.each([
    ['with spaces and short rows', '\n S       oE\n#####  #####\n'],
    ['with Windows line ends and a byte-order mark', `\ufeff${GAP.join('\r\n')}\r\n\r\n`],
    ['under a title, in a fence', `# Level one\n\`\`\`\n${GAP.join('\n')}\n\`\`\``],
    ['as UTF-16', Buffer.from(`\ufeff${GAP.join('\n')}`, 'utf16le')],
  ])('reads the same %s', (_, file) => {
    expect(readLevels(file)).toEqual([read(GAP)]);
  });

  it('takes an empty line for air inside a level, and for the gap between two', () => {
    expect(read(['..===', '', 'S...E', '#####']).tiles).toEqual(['..===', '.....', '.....', '#####']);
    expect(readLevels([...GAP, '', ...GAP].join('\n'))).toEqual([read(GAP), read(GAP)]);
  });

  it('takes the two ends when it has no start or goal, and says so', () => {
    const { level, verdict, message } = proveLevel(read(['#..........', '#..........', '#..........', '#####..####']));
    expect([verdict, level.start, level.goal]).toEqual(['proven', { x: 1, y: 2 }, { x: 10, y: 2 }]);
    expect(message).toMatch(/No start is marked.*1,2\. No goal is marked.*10,2\./);
  });

  it('prints a legend to fill in for a strange character, and goes by it', () => {
    const rows = ['..........', '.S..g...E.', 'QQQQQQQQQQ'];
    expect(() => read(rows)).toThrow(/^line 2, column 5: no tile or piece is "g" or "Q"\. .*\{"g": "\?", "Q": "\?"\}$/);
    expect(() => read(rows, { legend: { g: '?' } })).toThrow('the legend\'s "g" must be air');
    expect(read(rows, { legend: { g: 'walker', Q: 'wall' } })).toMatchObject({
      tiles: ['..........', '..........', '##########'],
      pieces: [{ kind: 'walker', x: 4.5, y: 2 }],
    });
  });

  it('is proven for the hero and the abilities that are given', () => {
    const crawlway = [
      '....###....',
      '....###....',
      '....###....',
      '....###....',
      '....###....',
      '.S.......E.',
      '###########',
    ];
    const walled = crawlway.map((row, y) => (y === 0 ? '###########' : row));
    expect([undefined, HERO].map((hero) => proveLevel(read(walled, { hero })).verdict)).toEqual(['proven', 'no-route']);
    const wide = ['', '', '', '', '', '.S.............E', '####.........###'];
    const verdicts = [[], ['double-jump', 'dash']].map((abilities) => proveLevel(read(wide, { abilities })).verdict);
    expect(verdicts).toEqual(['no-route', 'proven']);
  });

  it('lets no part of the hero through a pit on the ceiling', () => {
    const rows = ['###########', '.....!.....', '.S.......E.', '###########'];
    expect([undefined, HERO].map((hero) => proveLevel(read(rows, { hero })).verdict)).toEqual(['proven', 'no-route']);
  });
});

describe('the text of the research corpora', () => {
  it('reads the Mario AI Framework’s, where E is an enemy and S a brick', () => {
    const level = read(['---------------', '---S?--------o-', '-M---E--Tt--%F%', 'XXXXXXXXttX-|X|']);
    expect(level).toMatchObject({
      tiles: ['...............', '...##..........', '........##..=.=', '###########..#.'],
      pieces: [{ kind: 'walker' }, { kind: 'burrower', x: 9, y: 2 }],
      start: { x: 1, y: 2 },
      goal: { x: 13, y: 1 },
    });
    expect(level.assumed[0]).toContain('Mario AI Framework');
  });

  it('climbs a level of Kid Icarus', () => {
    const level = read(['-----', '---##', '-----', 'TT---', '-----', '---TT', '-----', 'H----', '#####']);
    expect([level.start.y, level.goal.y, level.tiles[7], proveLevel(level).verdict]).toEqual([7, 0, '!....', 'proven']);
  });
});

it('tells a level from a maze of the same characters', () => {
  const mazes = [
    '#########\n#S..#..E#\n#.#.#.#.#\n#########',
    'S........\n.##.###..\n........E',
    '+--+--+--+\n|S      E|\n+--+--+--+',
  ];
  const levels = [GAP.join('\n'), '------------\n------------\nXXXXX--XXXXX'];
  expect([...mazes, ...levels].map(looksLikeLevel)).toEqual([false, false, false, true, true]);
});

it('gives levels or an InputError, whatever the characters', () => {
  const sign = fc.constantFrom(...'....  ####X=!:SEoCwt^~%01vPGkDA|<>$&dMF-Tg');
  const rows = fc.array(fc.string({ unit: sign, maxLength: 14 }), { minLength: 1, maxLength: 6 });
  fc.assert(
    fc.property(rows, (text) => {
      try {
        expect(readLevels(text.join('\n'))[0].format).toBe(3);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    }),
    { numRuns: 300 },
  );
});
