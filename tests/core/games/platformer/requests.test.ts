import fc from 'fast-check';
import { mean } from 'simple-statistics';
import { describe, expect, it } from 'vitest';
import { measureJump } from '../../../../src/core/games/platformer/navigation/envelope.ts';
import { physicsOf } from '../../../../src/core/games/platformer/physics/heroes.ts';
import { PIECE_KINDS } from '../../../../src/core/games/platformer/pieces/registry.ts';
import { failureOf } from '../../../../src/core/games/platformer/refusals.ts';
import { toFormat3 } from '../../../../src/core/games/platformer/stored/convert.ts';
import { generate, InputError, startRound } from '../../../../src/index.ts';
import { HEROES } from './heroes.ts';
import { WORLDS } from './promises.ts';

const make = (options) => generate('platformer', { seed: 'asked', ...options });
const kindsIn = (level) => [...new Set(toFormat3(level).pieces.map(({ kind }) => kind))];
const NEEDED = { caves: ['key', 'door'], keep: ['guardian'] };

function expectWon(level) {
  const round = startRound(JSON.parse(JSON.stringify(level)));
  for (const input of level.solution) round.step(input);
  expect(round.view()).toMatchObject({ status: 'won', hits: 0, coins: 3 });
}

describe('pieces', () => {
  it.each(WORLDS)('are the only kinds that appear in the %s', (world) => {
    const needed = NEEDED[world] ?? [];
    expect(kindsIn(make({ world, pieces: needed })).sort()).toEqual(needed.toSorted());
    fc.assert(
      fc.property(fc.subarray(PIECE_KINDS, { maxLength: 6 }), fc.nat(10), (some, tenths) => {
        const pieces = [...some, ...needed];
        const level = make({ seed: some.join(), world, pieces, difficulty: tenths / 10 });
        expect(pieces).toEqual(expect.arrayContaining(kindsIn(level)));
        expectWon(level);
      }),
      { numRuns: 2 },
    );
  });

  it.each([[['walker', 'thorn']], [['turret']]])('%o still give the rating that is asked for', (pieces) => {
    for (const difficulty of [0.3, 0.5, 0.8])
      expect(Math.abs(make({ pieces, difficulty }).rating - difficulty)).toBeLessThanOrEqual(0.05);
  });

  it.each([[undefined], [HEROES.ordinary]])('may be none, and the gaps still follow the difficulty', (hero) => {
    const gapsAt = (difficulty) =>
      [1, 2, 3].flatMap((seed) => {
        const { areas, arcs } = make({ seed, difficulty, hero, pieces: [] });
        return arcs.map(({ from, to }) => areas[to].box.x - areas[from].box.x - areas[from].box.width);
      });
    expect(mean(gapsAt(0.9))).toBeGreaterThan(mean(gapsAt(0.1)) + 1);
  });
});

describe('a hero', () => {
  it('of any size and jump gets Islands, in format 3', () => {
    const tenths = (min, max) => fc.integer({ min: 10 * min, max: 10 * max }).map((value) => value / 10);
    const body = fc.tuple(tenths(0.5, 2), tenths(0.5, 3), tenths(2, 8), tenths(0.6, 2.4), tenths(3, 18));
    fc.assert(
      fc.property(body, tenths(0, 1), ([width, height, jumpTiles, flight, run], difficulty) => {
        const pixels = { width: 16 * width, height: 16 * height, run: 16 * run };
        const hero = { tile: 16, ...pixels, jumpTiles, gravity: (16 * 8 * jumpTiles) / flight ** 2 };
        const level = make({ hero, difficulty });
        expect(level).toMatchObject({ format: 3, hero });
        expectWon(level);
      }),
      { numRuns: 8 },
    );
  });

  it.each(WORLDS)('of an ordinary game gets the %s', (world) => {
    const level = make({ world, hero: HEROES.ordinary });
    expect(Math.abs(level.rating - 0.5)).toBeLessThanOrEqual(0.05);
    expectWon(level);
  });
});

it.each([
  [{ world: 'caves', pieces: ['key'] }, 'the world caves cannot do without door'],
  [{ world: 'keep', pieces: [] }, 'the world keep cannot do without guardian'],
  [{ world: 'tower', hero: HEROES.tiny }, 'the world tower needs a jump 2.3 tiles high; this one is 2.2'],
  [
    { world: 'keep', hero: HEROES.tutorial },
    'the world keep needs a jump that lasts at most 1.5 s; this one lasts 2.2',
  ],
  [{ hero: { ...HEROES.tiny, jump: 180 } }, 'the world islands needs a jump 1.3 tiles high; this one is 1'],
])('says what %o lacks', (options, message) => {
  expect(() => make(options)).toThrow(InputError);
  expect(() => make(options)).toThrow(message);
});

it('blames a failure on tileBias only for a hero who lands faster than it', () => {
  const whyFor = (hero) => failureOf('islands', { hero }, measureJump(physicsOf({ hero })), { unproven: 12 });
  const heavy = { ...HEROES.swift, gravity: 9000, jump: 2400 };
  expect(whyFor(heavy)).toContain('falls through floors');
  expect(whyFor({ ...heavy, tileBias: 48 })).toContain('could be proven for this hero');
});
