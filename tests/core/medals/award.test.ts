import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { GAME_IDS, gameOf } from '../../../src/core/games/registry.ts';
import { awardOf } from '../../../src/core/medals/award.ts';
import { beats } from '../../../src/core/medals/medal.ts';
import { createController, generate, startRound } from '../../../src/index.ts';

function played(level, secondsPerMove = 0.2) {
  const round = startRound(level);
  for (const input of level.solution) {
    round.elapse(secondsPerMove);
    round.step(input);
  }
  return round;
}

const stored = readFileSync('tests/fixtures/levels-format-1.jsonl', 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

describe('a level’s own solution, at five moves a second, earns gold', () => {
  it.each(GAME_IDS)('in %s', (game) => {
    const difficulty = fc.integer({ min: 0, max: 10 }).map((tenths) => tenths / 10);
    const world = fc.constantFrom(...(gameOf(game).worlds ?? [undefined]));
    fc.assert(
      fc.property(fc.record({ seed: fc.nat(), difficulty, world }), (options) => {
        expect(played(generate(game, options)).report().medal).toBe('gold');
      }),
      { numRuns: 6 },
    );
  });

  it.each(stored)('in a stored $game level', (level) => {
    expect(played(level).report().medal).toBe('gold');
  });

  it.each([
    ['lantern', { parPace: 8, parDetour: 0 }],
    ['adventure', { dangerHealth: 500, parSeconds: 10 }],
    ['dodge', { parSeconds: 1, enemiesPerLevel: 3 }],
    ['portals', { parShare: 0.1, lookSeconds: 0 }],
    ['platformer', { hearts: 1 }],
  ])('in %s under the tuning %o', (game, section) => {
    expect(played(generate(game, { seed: 'tuned', tuning: { [game]: section } })).report().medal).toBe('gold');
  });
});

describe('conditions', () => {
  const level = generate('dodge', { seed: 'medals' });
  const [first, last] = [startRound(level).view(), played(level).view()];
  const award = (view) => awardOf(gameOf('dodge'), level, view);
  const limit = Number(award(first).conditions[2].text.match(/\d+/)[0]);

  it('are known before the round, with none ticked', () => {
    expect(award(first)).toEqual({
      medal: null,
      conditions: [
        { medal: 'bronze', text: 'Win', met: false },
        { medal: 'silver', text: 'Stay unhurt', met: false },
        { medal: 'gold', text: `Win within ${limit} s`, met: false },
      ],
    });
  });

  it('say how near the next medal was', () => {
    expect(award({ ...last, seconds: limit })).not.toHaveProperty('next');
    expect(award({ ...last, seconds: limit + 2.4 })).toMatchObject({
      medal: 'silver',
      next: { medal: 'gold', shortfall: '2.40 s too slow' },
    });
  });

  it('give no gold without silver, and nothing for a loss', () => {
    const hurt = award({ ...last, hits: 1 });
    expect(hurt).toMatchObject({ medal: 'bronze', next: { medal: 'silver', shortfall: '1 hit too many' } });
    expect(hurt.conditions.map(({ met }) => met)).toEqual([true, false, true]);
    expect(award({ ...last, status: 'lost' }).medal).toBeNull();
  });
});

it('reports to the controller from a round and from its clone', () => {
  const level = generate('dodge', { seed: 'report' });
  const round = startRound(level);
  const late = round.clone();
  late.elapse(1000);
  expect(late.report()).toMatchObject({ game: 'dodge', difficulty: level.rating, won: false, medal: null });
  expect(round.view().status).toBe('playing');

  const { medal, ...released } = played(level).clone().report();
  const controller = createController();
  controller.record({ ...released, medal });
  expect(controller.next('dodge')).toBeGreaterThan(level.rating);
  expect(controller.next('dodge')).toBe(createController({ history: [released] }).next('dodge'));
  expect(createController({ history: [{ ...released, medal: 'tin' }] }).next('dodge')).toBe(controller.next('dodge'));
});

it('ranks runs by medal, then by time', () => {
  expect(beats({ medal: 'gold', seconds: 30 }, { medal: 'silver', seconds: 20 })).toBe(true);
  expect(beats({ medal: 'silver', seconds: 19 }, { medal: 'silver', seconds: 20 })).toBe(true);
  expect(beats({ medal: 'silver', seconds: 20 }, { medal: 'silver', seconds: 20 })).toBe(false);
  expect(beats({ medal: null, seconds: 1 }, { medal: null, seconds: 20 })).toBe(false);
});
