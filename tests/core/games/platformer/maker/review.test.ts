import { describe, expect, it } from 'vitest';
import { emptyLevel } from '../../../../../src/core/games/platformer/maker/draft.ts';
import { leapsFrom } from '../../../../../src/core/games/platformer/maker/leaps.ts';
import { eraseTiles, paint } from '../../../../../src/core/games/platformer/maker/paint.ts';
import { glance, review } from '../../../../../src/core/games/platformer/maker/review.ts';
import { replayRun } from '../../../../../src/core/games/platformer/maker/run.ts';
import { LevelIndex } from '../../../../../src/core/games/platformer/simulation/level-index.ts';
import { tilesIn } from '../../../../../src/core/numbers.ts';

const EMPTY = emptyLevel('test');
const FLOOR = EMPTY.start.y + 1;
const dig = (x, width, height = 5) => eraseTiles(EMPTY, tilesIn({ x, y: FLOOR, width, height }));

describe('the maker’s review', () => {
  it('gives a route that wins, and knows at a glance whether it still does', () => {
    const { verdict, level, route } = review(dig(10, 4));
    expect([verdict, replayRun(level, level.solution)]).toMatchObject(['proven', { isWon: true, hurts: [] }]);
    expect(route).toHaveLength(level.solution.length + 1);
    expect(glance(dig(10, 4), [level.solution]).verdict).toBe('proven');
    expect(glance(dig(18, 4), [level.solution]).verdict).toBe('checking');
  });

  it('shades the near side of a gap that is too wide, and stops at its edge', () => {
    const level = dig(10, 12);
    expect(review(level).verdict).toBe('no-route');
    for (const { stop } of [glance(level, []), review(level)]) {
      expect(stop.at).toEqual({ x: 9, y: FLOOR - 1 });
      expect(new Set(stop.reached.map(({ x }) => x).filter((x) => x !== 10))).toEqual(new Set([...Array(10).keys()]));
    }
  });

  it('marks a trap, and only the coin that is out of reach', () => {
    const coins = [
      { x: 6, y: FLOOR - 3 },
      { x: 6, y: 2 },
    ];
    const { traps, lostCoins } = review({ ...dig(12, 3, 4), coins });
    expect(traps).toMatchObject([{ y: FLOOR + 3 }]);
    expect(lostCoins).toEqual([coins[1]]);
  });

  it('takes the author’s run as the proof of a jump that the search does not find', () => {
    // Under the spikes it takes a tap that is shorter than the search's beat.
    const level = paint(dig(10, 2), tilesIn({ x: 7, y: 0, width: 12, height: FLOOR - 3 }), '!');
    const run = replayRun(level, `${'R'.repeat(42)}rrr${'R'.repeat(200)}`).inputs;
    expect(review(level).verdict).toBe('no-route');
    const { inputs, lastLife } = replayRun(level, 'R'.repeat(150));
    const failure = inputs.slice(0, -lastLife.length);
    for (const played of [run, failure + run])
      expect(review(level, played)).toMatchObject({ verdict: 'proven', byAuthor: true, level: { solution: run } });
  });
});

it('the reach from some ground takes in a ledge three tiles up, and one five up only with a double jump', () => {
  const level = paint(
    EMPTY,
    [
      { x: 8, y: FLOOR - 3 },
      { x: 13, y: FLOOR - 5 },
    ],
    '=',
  );
  const rowsWith = (abilities) =>
    new Set(
      leapsFrom(new LevelIndex({ ...level, abilities }), { x: 10, y: FLOOR - 1 }).landings.map(
        ({ y }) => FLOOR - 1 - y,
      ),
    );
  expect([rowsWith([]), rowsWith(['double-jump'])]).toEqual([new Set([0, 3]), new Set([0, 3, 5])]);
});
