import fc from 'fast-check';
import { expect, it } from 'vitest';
import { toFormat3 } from '../../src/core/games/platformer/stored/convert.ts';
import { gameOf } from '../../src/core/games/registry.ts';
import { awardOf } from '../../src/core/medals/award.ts';
import { secondsText } from '../../src/core/medals/targets.ts';
import { generate, startRound } from '../../src/index.ts';
import { offeredAt } from '../../src/scenes/cards.ts';

function wonView(level) {
  const round = startRound(level);
  for (const input of level.solution) round.step(input);
  return round.view();
}

it('shows a time within a medal’s limit exactly when the limit is met', () => {
  const level = generate('dodge', { seed: 'a', difficulty: 0 });
  const won = wonView(level);
  const timed = (seconds) => awardOf(gameOf('dodge'), level, { ...won, seconds }).conditions.at(-1);
  const limit = Number(/\d+/.exec(timed(0).text)[0]);
  fc.assert(
    fc.property(fc.integer({ min: -20, max: 20 }), fc.constantFrom(1000, 60, 1e12), (late, perSecond) => {
      const seconds = limit + late / perSecond;
      expect(Number.parseFloat(secondsText(seconds)) <= limit).toBe(timed(seconds).met);
    }),
  );
});

it('offers Dodge at the rating that its level will have', () => {
  for (const difficulty of [0, 0.06, 0.07, 0.42, 0.44, 1])
    expect(offeredAt('dodge', difficulty)).toBe(generate('dodge', { seed: 'a', difficulty }).rating);
});

it('counts Lantern’s medal in moves', () => {
  const level = generate('lantern', { seed: 'a', difficulty: 0 });
  const won = wonView(level);
  const silver = (moves) => awardOf(gameOf('lantern'), level, { ...won, trail: 'N'.repeat(moves) }).conditions[1];
  const limit = Number(/(\d+) moves/.exec(silver(0).text)[1]);
  expect([silver(limit).met, silver(limit + 1).shortfall]).toEqual([true, '1 move too many']);
});

it('asks for no coins where there are none', () => {
  const level = { ...toFormat3(generate('platformer', { seed: 'a', difficulty: 0 })), coins: [] };
  const { medal, conditions } = awardOf(gameOf('platformer'), level, wonView(level));
  expect([medal, ...conditions.map(({ text }) => text)]).toEqual([
    'gold',
    'Win',
    'Stay unhurt',
    expect.stringMatching(/^Win within/),
  ]);
});
