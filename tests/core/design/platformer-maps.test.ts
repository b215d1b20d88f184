import { describe, expect, it } from 'vitest';
import { describeNoRoute } from '../../../src/core/design/wording.ts';
import { WORLD_NAMES } from '../../../src/core/games/platformer/stored/level.ts';
import { GAME_IDS, gameOf } from '../../../src/core/games/registry.ts';
import { generate, startRound } from '../../../src/index.ts';
import { add, mapOf, move, paint, prove, remove, resize } from './maps.ts';

const [EMPTY, ROCK] = [0, 1];
const levels = WORLD_NAMES.map((world) => generate('platformer', { seed: 'map', difficulty: 0.6, world }));

function firstLevel(isWanted) {
  for (let seed = 0; ; seed++) {
    const level = generate('platformer', { seed, difficulty: 0.2 });
    if (isWanted(level)) return level;
  }
}

function lastView(level) {
  const round = startRound(level);
  for (const input of level.solution) round.step(input);
  return round.view();
}

/** An empty map with two islands, 20 tiles wide and 4 apart, whose ground is row 20. */
function sketch(...edits) {
  const blank = (map) => {
    Object.assign(map, { width: 60, height: 30, properties: [] });
    map.layers = [
      { ...map.layers[0], width: 60, height: 30, data: Array(1800).fill(EMPTY) },
      { ...map.layers[1], objects: [] },
    ];
  };
  return mapOf(
    levels[0],
    blank,
    paint(ROCK, 2, 20, 20, 3),
    paint(ROCK, 26, 20, 20, 3),
    add('start', 4, 19),
    add('goal', 43, 19),
    ...edits,
  );
}

describe.each(levels.map((level) => [level.world, level]))('a map of %s', (_, level) => {
  it('comes back as the same level', () => {
    const proof = prove(mapOf(level));
    expect(proof).toEqual({
      level: { ...level, solution: proof.level.solution, parSeconds: proof.level.parSeconds },
      notes: [],
      traps: [],
    });
    expect(lastView(proof.level)).toMatchObject({ status: 'won', hits: 0, coins: 3 });
  });

  it('keeps its areas and rating when it is resized', () => {
    const moved = prove(mapOf(level, resize(5, 3, 1, 0))).level;
    expect([moved.rating, moved.goal, moved.arcs]).toEqual([
      level.rating,
      { x: level.goal.x + 5, y: level.goal.y + 3 },
      level.arcs,
    ]);
  });
});

describe('an edited level', () => {
  it('rates 0 without its hazards', () => {
    const hasNoPlatform = (level) => level.areas.every(({ hazards }) => hazards.every((hazard) => 'x' in hazard));
    const level = firstLevel(hasNoPlatform);
    expect([level.rating > 0.1, prove(mapOf(level, remove('enemy'))).level.rating]).toEqual([true, 0]);
  });

  it('needs no areas, and is rated by the paper’s formulas', () => {
    const { level } = prove(sketch(add('enemy', 34, 12, { name: 'walker' }), add('coin', 10, 18)));
    expect(level).not.toHaveProperty('areas');
    expect(level).toMatchObject({
      format: 3,
      coins: [{ x: 10, y: 18 }],
      pieces: [{ kind: 'walker', x: 34.5, y: 20, reach: 1 }],
    });
    // One of two areas is dangerous, with one hazard of two points in room for five.
    expect(level.rating).toBeCloseTo(0.5 * (1 / 2) + 0.5 * (0.9 * (1 / 5) + 0.1 * (2 / 20)));
    expect(lastView(level)).toMatchObject({ status: 'won', hits: 0, coins: 1 });
  });

  it('may run to the left, and have many coins', () => {
    const coins = [28, 30, 32, 34, 36, 38, 8, 10, 12].map((x) => add('coin', x, 19));
    const { level } = prove(sketch(move('start', 43, 19), move('goal', 4, 19), ...coins));
    expect(lastView(level)).toMatchObject({ status: 'won', coins: 9 });
  });

  it('keeps an enemy from walking off an edge', () => {
    const properties = [{ name: 'reach', value: 9 }];
    const { level } = prove(sketch(add('enemy', 19, 19, { name: 'walker', properties })));
    expect(level.pieces.map(({ reach }) => reach)).toEqual([2]);
  });

  it('crosses a gap that is too wide on a platform or by a spring, once there is one', () => {
    const wide = paint(EMPTY, 26, 20, 7, 3);
    expect(describeNoRoute(prove(sketch(wide)).noRoute)).toMatch(
      /^No route was found\. The search got as far as tile 2[12],19, where no ground .* is within a jump/,
    );
    expect(prove(sketch(wide, add('platform', 26, 20, { name: 'falling', width: 48 }))).level.pieces).toEqual([
      { kind: 'falling', x: 26, y: 20, width: 3 },
    ]);
    const spring = add('spring', 20, 19, { properties: [{ name: 'height', value: 16 }] });
    expect(prove(sketch(wide, spring)).level.pieces).toEqual([{ kind: 'spring', x: 20, y: 20, height: 16 }]);
  });

  it('is won without a coin that is out of reach, and says so', () => {
    const { level, notes } = prove(sketch(add('coin', 10, 2), add('coin', 12, 19)));
    expect([lastView(level).coins, notes]).toEqual([
      1,
      ['No route was found that takes every coin. This one leaves 10,2.'],
    ]);
  });

  it('is not stopped by an unknown enemy or a coin outside the map, and says what became of them', () => {
    const { level, notes } = prove(sketch(add('enemy', 34, 19, { name: 'dragon' }), add('coin', 70, 19)));
    expect([level.tiles[19][34], level.coins]).toEqual(['!', []]);
    expect(notes.join(' ')).toMatch(
      /hurt at a touch: "dragon" at 34,19.*left out: "coin" at 70,19.*\{"dragon": "\?"\}/,
    );
  });

  it('is impossible only when the goal is walled in', () => {
    const wall = prove(sketch(paint(ROCK, 30, 10, 1, 10))).noRoute;
    expect(wall).toMatchObject({
      verdict: 'not-found',
      at: { x: 29, y: 19 },
      cause: 'a wall is in the way to the goal',
    });
    const box = prove(sketch(paint(ROCK, 40, 12, 6, 8), paint(EMPTY, 42, 16, 3, 4))).noRoute;
    expect(box).toMatchObject({ verdict: 'impossible', at: { x: 39, y: 19 } });
  });

  it.each([
    [move('start', 24, 19), 'the start at tile 24,19 must be over ground'],
    [add('enemy', 4, 19), 'the sleeper at tile 4,19 stands on the start'],
    [add('spring', 34, 19), 'the spring at tile 34,19: height is missing'],
    [
      (map) => map.properties.push({ name: 'gravity', value: 1 }),
      'map.gravity must be a number from 40 to 200, but is 1',
    ],
    [resize(0, 0, 900, 900), 'the level has 960×930 tiles, but the limit is 300000 in all'],
  ])('is refused by name: %#', (edit, message) => {
    expect(() => prove(sketch(edit))).toThrow(message);
  });
});

it.each(GAME_IDS)('types no rule of %s that may be a fraction as int, in which Tiled cuts 0.3 to 0', (id) => {
  const { fields } = gameOf(id);
  const { properties } = mapOf(id === 'platformer' ? levels[0] : generate(id, { seed: 'map', difficulty: 0 }));
  const ints = properties.filter(({ type }) => type === 'int').map(({ name }) => name);
  expect(ints.filter((name) => name === 'difficulty' || fields[name]?.kind === 'number')).toEqual([]);
});

it('types counts as int, marks planks one-way, and gives Adventure’s monsters their stats', () => {
  const named = (properties) => Object.fromEntries(properties.map(({ name, ...rest }) => [name, rest]));
  const map = mapOf(levels[0]);
  expect(named(map.properties)).toMatchObject({
    hearts: { type: 'int', value: 3 },
    difficulty: { type: 'float', value: 0.6 },
  });
  expect(
    map.tilesets[0].tiles.filter(({ properties }) => named(properties).oneWay?.value).map(({ type }) => type),
  ).toEqual(['plank']);

  const adventure = generate('adventure', { seed: 'map' });
  const monsters = mapOf(adventure).layers[1].objects.filter(({ type }) => type === 'enemy');
  expect(monsters.map(({ properties }) => named(properties))).toMatchObject(
    adventure.monsters.map(({ health, attack, traits }) => ({
      health: { type: 'int', value: health },
      attack: { type: 'int', value: attack },
      traits: { type: 'string', value: traits.join(', ') },
    })),
  );
});
