import { describe, expect, it } from 'vitest';
import { measureJump } from '../../../../src/core/games/platformer/navigation/envelope.ts';
import { physicsOf } from '../../../../src/core/games/platformer/physics/heroes.ts';
import { eventsOf, feetOf, GROUND, play, playUntil, RULES, sketch } from './sketch.ts';

const field = (options?) => sketch([[0, 50]], options);
const heightOf = (ticks) => GROUND - Math.min(...ticks.map(feetOf));
const jumpFor = (ticks, options?) => play(field(options), 'J'.repeat(ticks).padEnd(60, '.'));

describe('running', () => {
  it('starts on the next tick, reaches full speed in 6, and stops in 6', () => {
    const speeds = play(field(), 'RRRRRRR.......').map(({ player }) => player.vx);
    expect(speeds).toEqual([1.5, 3, 4.5, 6, 7.5, 9, 9, 7.5, 6, 4.5, 3, 1.5, 0, 0]);
  });

  it('has less grip in the air', () => {
    expect(play(field(), 'Jr')[1].player.vx).toBeCloseTo(1.5 * 0.65);
  });
});

describe('a jump', () => {
  it('rises higher for each tick that the button is held, up to 12, from a hop of 1 tile to 3.5', () => {
    const heights = Array.from({ length: 12 }, (_, tick) => heightOf(jumpFor(tick + 1)));
    for (let tick = 1; tick < 12; tick++) expect(heights[tick] - heights[tick - 1]).toBeCloseTo(13 / 60);
    expect(heights[0]).toBeCloseTo(1.05, 1);
    expect(heightOf(jumpFor(40))).toBeCloseTo(3.5, 1);
  });

  it('hangs at its apex while the button is held', () => {
    const hang = (ticks) => ticks.filter(({ player }) => player.pose !== 'idle' && Math.abs(player.vy) < 4).length;
    expect(hang(jumpFor(40))).toBeGreaterThanOrEqual(2 * hang(jumpFor(12)) - 1);
  });

  it('needs a fresh press', () => {
    expect(eventsOf(play(field(), 'J'.repeat(150)), 'jump')).toHaveLength(1);
  });

  it('is what the terrain is cut to', () => {
    const { height, step, drop, reach } = measureJump(physicsOf({ rules: RULES }));
    expect([height, step, drop]).toEqual([expect.closeTo(heightOf(jumpFor(40))), 3, 5]);
    const round = field();
    const from = play(round, 'R'.repeat(10)).at(-1).player.x;
    play(round, 'r');
    const to = playUntil(round, 'r', ({ player }) => player.pose === 'run').at(-1).player.x;
    expect(Math.abs(to - from + 0.7 - reach(0))).toBeLessThan(0.35);
  });
});

it('allows a jump for exactly 6 ticks after the edge', () => {
  const jumps = Array.from({ length: 9 }, (_, late) => {
    const round = sketch([[0, 5]]);
    playUntil(round, 'R', ({ player }) => player.pose === 'fall');
    return eventsOf(play(round, `${'R'.repeat(late)}r`), 'jump').length;
  });
  expect(jumps).toEqual([1, 1, 1, 1, 1, 1, 0, 0, 0]);
});

it('keeps a press made in the last 6 ticks of a fall, and jumps on the tick after landing', () => {
  const landing = jumpFor(12).findIndex(({ events }) => events.some(({ type }) => type === 'land'));
  const jumps = Array.from({ length: 9 }, (_, early) => {
    const ticks = play(field(), `${'J'.repeat(12).padEnd(landing - early, '.')}J`.padEnd(landing + 2, '.'));
    return eventsOf(ticks.slice(landing + 1), 'jump').length;
  });
  expect(jumps).toEqual([1, 1, 1, 1, 1, 1, 0, 0, 0]);
});

describe('corners', () => {
  const underCorner = (cornerTiles) => {
    const round = field({ blocks: [[2, GROUND - 3]], rules: { cornerTiles } });
    play(round, 'RRRR.....');
    expect(round.view().player.x).toBeCloseTo(1.9);
    return play(round, 'J'.repeat(30));
  };

  it('a head that clips one slips round it', () => {
    expect(heightOf(underCorner(0.4))).toBeGreaterThan(3.4);
    expect(eventsOf(underCorner(0), 'bump')).toHaveLength(1);
  });

  it('feet that clip one are lifted onto it', () => {
    const overGap = (cornerTiles) =>
      play(
        sketch(
          [
            [0, 5],
            [6, 20],
          ],
          { rules: { cornerTiles } },
        ),
        'R'.repeat(60),
      );
    expect(overGap(0.4).at(-1).player.x).toBeGreaterThan(10);
    expect(overGap(0).at(-1).player.x).toBeLessThan(10);
  });
});

it('passes up through a plank, stands on it, and drops through on down', () => {
  const round = field({ blocks: [[1, GROUND - 2, '=']] });
  expect(feetOf(play(round, 'J'.repeat(50)).at(-1))).toBeCloseTo(GROUND - 2);
  expect(feetOf(play(round, 'D'.repeat(30)).at(-1))).toBeCloseTo(GROUND);
});
