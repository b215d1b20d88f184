import { expect, it } from 'vitest';
import { fillIn } from '../../../../src/core/games/platformer/maker/assist/fill.ts';
import { fixLevel } from '../../../../src/core/games/platformer/maker/assist/fix.ts';
import { makeEasier, makeHarder } from '../../../../src/core/games/platformer/maker/assist/rebalance.ts';
import { measure } from '../../../../src/core/games/platformer/measure/measure.ts';
import { contains } from '../../../../src/core/games/platformer/pieces/contact.ts';
import { proveLevel } from '../../../../src/core/games/platformer/prove-level.ts';
import { readLevels } from '../../../../src/core/games/platformer/reading/read-levels.ts';
import { startRound } from '../../../../src/index.ts';
import { brokenLevels, changedTiles, clearedLevels, first } from './damage.ts';
import { play } from './sketch.ts';

const drawn = (...rows) => readLevels([...Array(9).fill('.'), ...rows].join('\n'))[0];
const wins = (level) =>
  expect(play(startRound(level), level.solution).at(-1)).toMatchObject({ status: 'won', hits: 0 });

function expectOnlyInside(box, before, after) {
  expect(changedTiles(before, after).filter((tile) => !contains(box, tile))).toEqual([]);
  const outside = ({ pieces }) => pieces.filter(({ x, y }) => !contains(box, { x, y: y - 1 }));
  expect(outside(after)).toEqual(outside(before));
}

it.each([
  ['a gap', 2, drawn('.S.................E', '####...........#####')],
  ['a wall', 2, drawn(...Array(7).fill('........##'), '.S......##.....E', '################')],
  ['a cliff', 4, drawn('..............E', ...Array(6).fill('..........#####'), '.S........#####', '###############')],
  ['a trap', 2, drawn('.S...........E', ...Array(5).fill('#####...######'), '##############')],
])('Fix mends %s by changing at most %i tiles', (_, most, broken) => {
  const { level } = fixLevel(broken);
  wins(level);
  expect(proveLevel(level).traps).toEqual([]);
  expect(changedTiles(broken, level).length).toBeLessThanOrEqual(most);
  expect(fixLevel(level).refusal).toContain('nothing to fix');
});

it('Fix takes away a thorn that fills a crawlway', () => {
  const { level } = fixLevel(drawn(...Array(7).fill('.....#######'), '.S......^......E', '################'));
  wins(level);
  expect(level.pieces).toEqual([]);
});

it('Fix and Fill mend damaged levels that were generated', () => {
  for (const { level } of first(2, brokenLevels('test'))) wins(fixLevel(level).level);
  for (const { level, box } of first(2, clearedLevels('test'))) {
    const filled = fillIn(level, box, { difficulty: 0.5, seed: 1 }).level;
    wins(filled);
    expectOnlyInside(box, level, filled);
  }
});

const EMPTY = drawn(`.S${'.'.repeat(68)}E`, ...Array(5).fill(`######${'.'.repeat(60)}######`));
const MIDDLE = { x: 6, y: 2, width: 60, height: 13 };

it('Fill gives another stretch for another seed, and a harder one when asked', () => {
  const filled = (difficulty) => [1, 2, 3].map((seed) => fillIn(EMPTY, MIDDLE, { difficulty, seed }).level);
  const [easy, hard] = [0.15, 0.8].map(filled);
  expect(new Set(easy.map(({ tiles }) => tiles.join())).size).toBe(3);
  const difficulties = (levels) => levels.map((level) => measure(level).difficulty);
  expect(Math.min(...difficulties(hard))).toBeGreaterThan(Math.max(...difficulties(easy)) + 0.1);
});

it('Fill says what it needs, and serves a level that is unfinished elsewhere', () => {
  expect(fillIn(EMPTY, { x: 20, y: 0, width: 10, height: 4 }, { difficulty: 0.5, seed: 1 }).refusal).toContain(
    'ground on its left',
  );
  const twice = drawn(`.S${'.'.repeat(55)}E`, `######${'.'.repeat(20)}######${'.'.repeat(20)}######`, '.');
  const { level } = fillIn(twice, { x: 6, y: 0, width: 20, height: 12 }, { difficulty: 0.3, seed: 1 });
  expect(proveLevel(level)).toMatchObject({ verdict: 'no-route', at: { x: 31 } });
});

it('Easier and Harder move the measured difficulty, and change only the selection', () => {
  const { level } = fillIn(EMPTY, MIDDLE, { difficulty: 0.6, seed: 4 });
  const half = { ...MIDDLE, width: 35 };
  const [easier, harder] = [makeEasier, makeHarder].map((change) => change(level, half).level);
  for (const changed of [easier, harder]) {
    wins(changed);
    expectOnlyInside(half, level, changed);
  }
  expect(measure(easier).difficulty).toBeLessThan(measure(level).difficulty);
  expect(measure(harder).difficulty).toBeGreaterThan(measure(level).difficulty);
  expect(makeHarder(EMPTY).refusal).toContain('Fix it first');
});
