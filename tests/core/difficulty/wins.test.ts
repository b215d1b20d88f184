import { mean } from 'simple-statistics';
import { describe, expect, it } from 'vitest';
import { createController } from '../../../src/core/difficulty/controller.ts';
import { POLICY_NAMES } from '../../../src/core/difficulty/tuning.ts';
import { reportOf, sharesWon, WIN_CURVES } from './players.ts';

describe('a wanted share of wins', () => {
  it.each([0.6, 0.75, 0.9])('is met at %f after 30 rounds, whatever curve the odds follow', (wins) => {
    for (const [name, curve] of Object.entries(WIN_CURVES))
      expect(Math.abs(mean(sharesWon(wins, curve, 10, `test ${name}`)) - wins), name).toBeLessThan(0.07);
  });

  it.each([true, false])('goes to the end of the range when won is always %s, and comes back', (won) => {
    const controller = createController({ wins: 0.75 });
    const play = (rounds, won) => {
      for (let round = 0; round < rounds; round++)
        controller.record({ game: 'mine', difficulty: controller.next('mine'), won });
      return controller.next('mine');
    };
    expect(play(60, won)).toBe(Number(won));
    expect(Math.abs(play(25, !won) - Number(won))).toBeGreaterThan(0.3);
  });

  it('is explained, and is refused out of range or with another policy', () => {
    const history = [{ game: 'mine', difficulty: 0.5, won: false }];
    expect(createController({ wins: 0.8, history }).explain('mine')).toMatch(/lost; .* for 80% wins between .* falls/);
    expect(() => createController({ wins: 80 })).toThrow('options.wins must be a number from 0.05 to 0.99, but is 80');
    expect(() => createController({ wins: 0.8, policy: 'lives' })).toThrow('options.wins needs the policy bayes');
  });
});

it.each(POLICY_NAMES)('%s takes a report of only `won` as comfortable or lost', (policy) => {
  const whole = ['comfortable', 'lost', 'comfortable', 'comfortable'].map((outcome) => reportOf(outcome, 0.5));
  const brief = whole.map(({ game, difficulty, won }) => ({ game, difficulty, won }));
  const controller = createController({ policy, history: brief });
  expect(controller.next('dodge')).toBe(createController({ policy, history: whole }).next('dodge'));
  expect(controller.explain('dodge')).not.toMatch(/unhurt|par\b/);
});
