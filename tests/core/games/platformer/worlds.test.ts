import fc from 'fast-check';
import { mean } from 'simple-statistics';
import { describe, expect, it } from 'vitest';
import { PRODUCTIONS } from '../../../../src/core/games/platformer/grammar/productions.ts';
import { graphsOf } from '../../../../src/core/games/platformer/grammar/rewrite.ts';
import { PIECE_KINDS, typeOf } from '../../../../src/core/games/platformer/pieces/registry.ts';
import { WORLDS as DEFINITIONS } from '../../../../src/core/games/platformer/worlds/registry.ts';
import { generate, InputError } from '../../../../src/index.ts';
import {
  brokenDefaultPromises,
  brokenPromises,
  CHANGED_PHYSICS,
  dullShareOf,
  hazardsOf,
  kindsOf,
  POINTS,
  WORLDS,
} from './promises.ts';
import { varietyOf } from './variety.ts';

const levelsOf = (world) =>
  Array.from({ length: 36 }, (_, seed) => generate('platformer', { seed, world, difficulty: (20 + 2 * seed) / 100 }));
const LEVELS = Object.fromEntries(WORLDS.map((world) => [world, levelsOf(world)]));
const ALL = Object.values(LEVELS).flat();
const aidsOf = ({ areas }) => areas.flatMap(({ aids = [] }) => aids);
const piecesIn = (levels) =>
  new Set(levels.flatMap((level) => [...hazardsOf(level), ...aidsOf(level)].map(({ kind }) => kind)));

describe.each(WORLDS)('%s', (world) => {
  const levels = LEVELS[world];

  it('keeps every promise', () => {
    expect(levels.flatMap(brokenDefaultPromises)).toEqual([]);
    expect(new Set(levels.map((level) => level.world))).toEqual(new Set([world]));
  });

  it('has no dull stretch, and no more hazards for it than the released ground had', () => {
    const [lively, plain] = [true, false].map((livelyGround) =>
      Array.from({ length: 6 }, (_, seed) =>
        generate('platformer', { seed, world, tuning: { platformer: { livelyGround } } }),
      ),
    );
    expect(Math.max(...lively.map(dullShareOf))).toBeLessThanOrEqual(0.1);
    const hazards = (some) => mean(some.map((level) => hazardsOf(level).length));
    expect(hazards(lively)).toBeLessThan(1.15 * hazards(plain));
  });

  it('follows the physics', () => {
    for (const [at, platformer] of CHANGED_PHYSICS.entries()) {
      // Both kinds of ground take turns. The Tower's hard levels all have a chimney.
      const tuning = { platformer: { ...platformer, livelyGround: at % 2 === 0 } };
      expect(brokenPromises(generate('platformer', { seed: at, world, difficulty: 0.65, tuning }))).toEqual([]);
    }
  });

  it('is rated by the paper’s formulas', () => {
    for (const { areas, rating } of levels) {
      const dangerous = areas
        .filter(({ hazards }) => hazards.length > 0)
        .map(({ hazards, capacity }) => hazards.reduce((sum, { kind }) => sum + 0.9 + POINTS[kind] / 40, 0) / capacity);
      expect(rating).toBeCloseTo((0.5 * dangerous.length) / areas.length + 0.5 * mean(dangerous), 10);
    }
  });

  it('is the graph that its derivation ends in', () => {
    for (const { derivation, areas, arcs } of levels) {
      const last = graphsOf(derivation).at(-1);
      expect(last.arcs).toEqual(arcs);
      expect(last.nodes.toSorted((a, b) => a.id - b.id).map(({ label }) => label)).toEqual(
        areas.map(({ role }) => role),
      );
    }
  });

  it('has at least four set pieces and four outlines, and few kinds of hazard in a level', () => {
    expect(new Set(levels.map(({ setPiece }) => setPiece.name)).size).toBeGreaterThanOrEqual(4);
    expect(new Set(levels.map(({ outline }) => outline)).size).toBeGreaterThanOrEqual(4);
    expect(mean(levels.map((level) => kindsOf(level).size))).toBeLessThanOrEqual(4);
  });

  it('shows its motif’s lead alone before the partner comes', () => {
    const twisted = levels.flatMap(({ areas, motif, setPiece }) => {
      const { lead, partner } = DEFINITIONS[world].motifs.find(({ name }) => name === motif);
      const [first, ...later] = areas
        .filter(({ id }) => !setPiece.areas.includes(id))
        .map(({ hazards }) => hazards.map(({ kind }) => kind).filter((kind) => kind === lead || kind === partner))
        .filter((kinds) => kinds.length > 0);
      return later.flat().includes(partner) ? [{ lead, first }] : [];
    });
    expect(twisted.length).toBeGreaterThan(levels.length / 2);
    for (const { lead, first } of twisted) expect(new Set(first)).toEqual(new Set([lead]));
  });

  it('keeps every promise for any seed, difficulty and size', () => {
    const size = fc.record({ maxNodes: fc.integer({ min: 8, max: 40 }), maxSecondaryPaths: fc.nat(3) });
    fc.assert(
      fc.property(fc.string(), fc.nat(100), size, (seed, percent, platformer) => {
        const level = generate('platformer', { seed, world, difficulty: percent / 100, tuning: { platformer } });
        expect(brokenPromises(level)).toEqual([]);
        expect(level.areas.length).toBeLessThanOrEqual(platformer.maxNodes);
      }),
      { numRuns: 5 },
    );
  });
});

it('the worlds use every production and every piece between them', () => {
  const withDash = generate('platformer', { seed: 1, world: 'caves', abilities: ['dash'] });
  expect(new Set([...ALL, withDash].flatMap(({ derivation }) => derivation.map((step) => step.production)))).toEqual(
    new Set(Object.keys(PRODUCTIONS)),
  );
  // Those of format 3 come with abilities.
  expect(piecesIn(ALL)).toEqual(new Set(PIECE_KINDS.filter((kind) => typeOf(kind).format < 3)));
});

it('each world has its own pieces, and the Keep mixes those of two others', () => {
  const own = {
    caves: ['key', 'door', 'stalactite'],
    tower: ['spring', 'wall'],
    works: ['conveyor', 'press'],
    keep: ['blocks', 'guardian'],
  };
  const worldsIn = (kinds) => Object.keys(own).filter((world) => own[world].some((kind) => kinds.includes(kind)));
  expect(worldsIn([...piecesIn(LEVELS.islands)])).toEqual([]);
  for (const world of ['caves', 'tower', 'works']) expect(worldsIn([...piecesIn(LEVELS[world])])).toEqual([world]);
  for (const { lead, partner, ground, aids } of DEFINITIONS.keep.motifs)
    expect(worldsIn([lead, partner, ground, ...aids])).toHaveLength(3);
  for (const { areas } of LEVELS.keep)
    expect(areas.at(-2).hazards[0]).toMatchObject({ kind: 'guardian', phases: { length: 3 } });
});

it('a cave is closed all round, and its key lies on a route that comes back to the door', () => {
  for (const level of LEVELS.caves) {
    const { tiles, arcs, areas } = level;
    expect([tiles[0], tiles.at(-1), ...tiles.map((row) => row[0] + row.at(-1))].join('')).toMatch(/^#+$/);
    const { from: hub } = arcs.find(({ via }) => via === 'door');
    const back = arcs.find(({ from, to }) => to === hub && from > hub);
    expect([back.twoWay, areas[back.from].role]).toEqual([false, 'branch']);
    expect(
      aidsOf(level)
        .map(({ kind }) => kind)
        .sort(),
    ).toEqual(['door', 'key']);
  }
});

it('a tower is taller than it is wide', () => {
  for (const { tiles } of LEVELS.tower) expect(tiles.length).toBeGreaterThan(tiles[0].length);
});

it('the worlds differ more from each other than the released Islands did among themselves', () => {
  const alike = [{ tiles: ['#..', '##.', '###', '###'] }, { tiles: ['#..', '##.', '###', '###'] }];
  const unlike = [alike[0], { tiles: ['...', '===', '...'] }];
  expect([varietyOf(alike), varietyOf(unlike)]).toEqual([0, 1]);
  for (const world of WORLDS) expect(varietyOf(LEVELS[world]), world).toBeGreaterThanOrEqual(0.09);
});

it('gives the Islands without a world, and under the paper’s preset whatever is asked', () => {
  expect(generate('platformer', { seed: 3, difficulty: 0.26 })).toEqual(LEVELS.islands[3]);
  const paper = generate('platformer', { seed: 3, world: 'tower', tuning: { preset: 'paper' } });
  expect([paper.world, paper.format, paper.motif, paper.setPiece]).toEqual(['islands', 1, undefined, undefined]);
});

it.each([
  [{ world: 'moon' }, 'world must be one of islands, caves, tower, works, keep, but is "moon"'],
  [
    { world: 'tower', tuning: { platformer: { jumpTicks: 6 } } },
    'the world tower needs a jump 2.3 tiles high; this one is 2.1',
  ],
  [
    { world: 'works', tuning: { platformer: { runSpeed: 3 } } },
    'the world works needs a jump 3.5 tiles long; this one is 2.7',
  ],
  [{ world: 'caves', tuning: { platformer: { maxNodes: 5 } } }, 'its paths need more nodes, but maxNodes is 5'],
])('says why %o allows no level', (options, message) => {
  expect(() => generate('platformer', { seed: 1, ...options })).toThrow(InputError);
  expect(() => generate('platformer', { seed: 1, ...options })).toThrow(message);
});

it.each(['islands', 'caves', 'works', 'keep'])('in an easy level of the %s most gaps have a floor', (world) => {
  const floorsAt = (difficulty, platformer = {}) =>
    Array.from({ length: 6 }, (_, seed) => generate('platformer', { seed, world, difficulty, tuning: { platformer } }))
      .flatMap(({ arcs, areas, tiles }) =>
        arcs.flatMap(({ from, to, twoWay, via }) => {
          const [left, right] = [areas[from], areas[to]].sort((a, b) => a.box.x - b.box.x);
          const isFirm = ({ role, hazards }) => role !== 'branch' && hazards.every((hazard) => 'x' in hazard);
          const x = left.box.x + left.box.width;
          if (!twoWay || via || ![left, right].every(isFirm) || x >= right.box.x) return [];
          const y = Math.max(left.floor.at(-1), right.floor[0]);
          return /^[.:]+[#=]/.test(tiles[y][x] + tiles[y + 1][x] + tiles[y + 2][x]);
        }),
      )
      .map(Number);
  expect(mean(floorsAt(0.2))).toBeGreaterThan(0.6);
  expect(mean(floorsAt(0.2, { safeGapChance: 0 }))).toBe(0);
  expect(mean(floorsAt(0.75))).toBe(0);
});

it('the guardian’s bolts fall closer together in harder levels', () => {
  const [easiest, hardest] = [LEVELS.keep[0], LEVELS.keep.at(-1)].map(({ areas }) => areas.at(-2).hazards[0]);
  expect([easiest.boltsApart, hardest.boltsApart]).toEqual([9, 4]);
});
