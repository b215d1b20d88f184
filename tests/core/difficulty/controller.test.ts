import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createController } from '../../../src/core/difficulty/controller.ts';
import { curveOf } from '../../../src/core/difficulty/curve.ts';
import { CONTROLLER_FIELDS, POLICY_NAMES } from '../../../src/core/difficulty/tuning.ts';
import { clamp } from '../../../src/core/numbers.ts';
import { resolveSection } from '../../../src/core/tuning/fields.ts';
import { reportOf, toEighths } from './players.ts';

const GAMES = ['dodge', 'platformer', '__proto__'];
const between = (min, max) => fc.double({ min, max, noNaN: true });
const histories = fc.array(
  fc.record({
    game: fc.constantFrom(...GAMES),
    difficulty: between(0, 1),
    won: fc.boolean(),
    hits: fc.nat(3),
    seconds: between(0, 100),
    par: between(0, 60),
    performance: fc.option(between(0, 1), { nil: undefined }),
  }),
  { maxLength: 60, size: 'max' },
);
const tunings = fc.record(
  Object.fromEntries(
    Object.entries(CONTROLLER_FIELDS).map(([key, spec]) => [
      key,
      spec.kind === 'choice' ? fc.constantFrom(...spec.options) : fc.constantFrom(spec.min, spec.default, spec.max),
    ]),
  ),
);

describe('the policies of the thesis', () => {
  const rounds = {
    lost: { won: false, hits: 2, seconds: 30 },
    hit: { won: true, hits: 1, seconds: 30 },
    slow: { won: true, hits: 0, seconds: 50 },
    quick: { won: true, hits: 0, seconds: 49 },
  };

  it.each([
    ['fixed', [0.5, 0.5, 0.5, 0.5]],
    ['win-lose', [0.375, 0.625, 0.625, 0.625]],
    ['timed', [0.375, 0.625, 0.5, 0.625]],
    ['lives', [0.375, 0.5, 0.5, 0.625]],
  ])('%s answers a loss, a hit, a slow win and a quick one with %j', (policy, expected) => {
    const after = (round) =>
      createController({ policy, history: [{ game: 'dodge', difficulty: 0.5, par: 50, ...round }] });
    expect(Object.values(rounds).map((round) => after(round).next('dodge'))).toEqual(expected);
  });

  it('stops at the end of the range, says so, and comes straight back', () => {
    const controller = createController({ policy: 'lives', history: Array(9).fill(reportOf('comfortable', 1)) });
    expect(controller.explain('dodge')).toBe(
      'The last round was won unhurt, and under par, but the range ends here, so the difficulty stays at 1.00.',
    );
    controller.record(reportOf('lost', 1));
    expect([controller.next('dodge'), controller.next('lantern')]).toEqual([0.875, 0.5]);
  });

  it('is `lives` under the paper preset', () => {
    const tuning = resolveSection('controller', CONTROLLER_FIELDS, {}, 'paper');
    expect(createController({ tuning, history: [reportOf('comfortable', 0.5)] }).next('dodge')).toBe(0.625);
  });
});

describe('every policy', () => {
  it('gives a difficulty inside its band and inside the range, with a sentence, under any tuning', () => {
    fc.assert(
      fc.property(histories, tunings, (history, tuning) => {
        const controller = createController({ history, tuning });
        for (const game of [...GAMES, 'unplayed']) {
          const { low, high } = controller.band(game);
          const ordered = [0, low, controller.next(game), high, 1];
          expect(ordered.every(Number.isFinite)).toBe(true);
          expect(ordered.toSorted((a, b) => a - b)).toEqual(ordered);
          expect(controller.explain(game)).toContain(controller.next(game).toFixed(2));
        }
      }),
      { numRuns: 200 },
    );
  });

  it('is the same after a reload, and on the curve', () => {
    fc.assert(
      fc.property(histories, fc.constantFrom(...POLICY_NAMES), (history, policy) => {
        const live = createController({ policy });
        const bands = history.flatMap((report) => {
          const band = live.band(report.game);
          live.record(report);
          return report.game === 'dodge' ? [{ ...band, difficulty: report.difficulty }] : [];
        });
        const curve = curveOf('dodge', { policy, history });
        expect(curve.rounds).toMatchObject(bands);
        expect(curve.next).toEqual({ round: bands.length + 1, difficulty: live.next('dodge'), ...live.band('dodge') });
        expect(createController({ policy, history }).next('platformer')).toBe(live.next('platformer'));
      }),
    );
  });

  const ratings = {
    quantised: toEighths,
    'rated low': (asked) => Math.max(0, asked - 0.07),
    'rated high': (asked) => Math.min(1, asked + 0.07),
    saturated: (asked) => clamp(asked, 0.2, 0.85),
  };
  const adaptive = POLICY_NAMES.filter((policy) => policy !== 'fixed');

  it.each(adaptive.flatMap((policy) => Object.keys(ratings).map((levels) => [policy, levels])))(
    '%s crosses the whole range and back when levels are %s',
    (policy, levels) => {
      const controller = createController({ policy });
      const rate = ratings[levels];
      for (const [outcome, end] of [
        ['comfortable', 1],
        ['lost', 0],
        ['comfortable', 1],
      ]) {
        for (let round = 0; round < 30; round++) controller.record(reportOf(outcome, rate(controller.next('dodge'))));
        expect(Math.abs(rate(controller.next('dodge')) - rate(end))).toBeLessThan(0.05);
      }
    },
  );
});

describe('bad input', () => {
  it.each([
    [{ policy: 'elo' }, 'options.policy must be one of fixed, win-lose, timed, lives, bayes, but is "elo"'],
    [{ polcy: 'lives' }, 'options.polcy is not a known field'],
    [{ tuning: { step: 2 } }, 'controller.step must be a number from 0.01 to 0.5, but is 2'],
    [{ history: [{ game: 'dodge' }] }, 'options.history.0.difficulty is missing'],
  ])('%j is named', (options, message) => {
    expect(() => createController(options)).toThrow(message);
  });

  it('refuses a malformed report, and is unchanged by it', () => {
    const controller = createController();
    expect(() => controller.record(reportOf('lost', Number.NaN))).toThrow(
      'report.difficulty must be a number from 0 to 1',
    );
    expect(controller.next('dodge')).toBe(0.5);
  });
});
