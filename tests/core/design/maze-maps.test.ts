import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { proveFile } from '../../../src/core/design/prove.ts';
import { describeNoRoute } from '../../../src/core/design/wording.ts';
import { InputError } from '../../../src/core/errors.ts';
import { resolveTuning } from '../../../src/core/tuning/tuning.ts';
import { generate, startRound } from '../../../src/index.ts';
import {
  add,
  COMPRESSIONS,
  encode,
  makeInfinite,
  mapOf,
  move,
  paint,
  prove,
  remove,
  resize,
  setProperty,
} from './maps.ts';

const [FLOOR, WALL] = [1, 2];
const lantern = generate('lantern', { seed: 'map', difficulty: 0.05 });
const dodge = generate('dodge', {
  seed: 'map',
  difficulty: 0.25,
  tuning: { dodge: { superSize: 3, subSize: 3, lives: 4 } },
});

function lastView(level) {
  const round = startRound(level);
  for (const input of level.solution) round.step(input);
  return round.view();
}

/** Opens the first row of cells from end to end, and walls it off from the rest. */
const corridor = (map) => {
  paint(FLOOR, 1, 1, map.width - 2)(map);
  paint(WALL, 0, 2, map.width)(map);
  move('goal', map.width - 2, 1)(map);
};

describe('a map as the editor may save it', () => {
  const objectsOf = (map) => map.layers[1].objects;
  const SAVES = {
    'as written': () => {},
    ...Object.fromEntries(Object.keys(COMPRESSIONS).map((name) => [`in base64 ${name}`, encode(name)])),
    'resized by odd amounts': resize(3, 1, 2, 5),
    infinite: makeInfinite,
    'with flipped tiles': ({ layers }) =>
      Object.assign(layers[0], { data: layers[0].data.map((gid) => gid + 0xa0000000) }),
    'with `class` for `type`': (map) => {
      for (const each of [...objectsOf(map), ...map.tilesets[0].tiles])
        Object.assign(each, { class: each.type, type: undefined, name: '' });
    },
    'with its tileset in a file of its own': (map) =>
      Object.assign(map, { tilesets: [{ firstgid: 1, source: '../art/flowpath-maze.tsj' }] }),
    'with another tileset first': (map) => {
      map.tilesets = [
        { firstgid: 1, name: 'trees' },
        { ...map.tilesets[0], firstgid: 11 },
      ];
      map.layers[0].data = map.layers[0].data.map((gid) => gid + 10);
    },
    'in nested groups with offsets': (map) => {
      for (const object of objectsOf(map)) object.x -= 48;
      map.layers = [
        {
          type: 'group',
          offsetx: 16,
          layers: [map.layers[0], { type: 'group', offsetx: 48, layers: [map.layers[1]] }],
        },
      ];
    },
    'with tile objects, which hang from their bottom left': (map) => {
      for (const object of objectsOf(map)) Object.assign(object, { gid: 1, y: object.y + 16 });
    },
    'with points, off the grid': (map) => {
      for (const object of objectsOf(map))
        Object.assign(object, { point: true, width: 0, height: 0, x: object.x + 3.7, y: object.y + 15 });
    },
    'with turned objects': (map) => {
      for (const object of objectsOf(map)) Object.assign(object, { rotation: 90, x: object.x + 16 });
    },
    'with its own layers hidden': (map) => map.layers.map((layer) => Object.assign(layer, { visible: false })),
  };

  it.each(Object.entries(SAVES))('gives the same level %s', (_, edit) => {
    expect(prove(mapOf(lantern, edit))).toEqual({ level: lantern, notes: [] });
  });

  it('counts walls on another layer, and says what it leaves out', () => {
    const layerOf = (name, gid, visible) => (map) => {
      const data = map.layers[0].data.map((_, at) => (Math.floor(at / map.width) === 2 ? gid : 0));
      map.layers.push({ ...map.layers[0], name, visible, data });
    };
    const extras = [
      layerOf('sketch', WALL, false),
      layerOf('trees', 40, true),
      add('note', 1, 1),
      (map) => map.layers.push({ type: 'imagelayer' }),
    ];
    expect(prove(mapOf(lantern, ...extras))).toEqual({
      level: lantern,
      notes: [
        'The hidden layer "sketch" is left out.',
        'Tiles of other classes in the layer "trees" are left out.',
        'Left out: 1 object ("note") of no class that the game reads.',
      ],
    });
    expect(prove(mapOf(lantern, layerOf('more', WALL, true))).noRoute.verdict).toBe('impossible');
  });
});

describe('an edited maze', () => {
  it('comes back from Dodge with its rules, its enemies and their moves', () => {
    const { level } = prove(mapOf(dodge));
    expect(level).toEqual({ ...dodge, rating: level.rating, number: level.number });
  });

  it('is proven and rated anew', () => {
    const { level } = prove(mapOf(lantern, corridor));
    expect(level).toMatchObject({ solution: 'E'.repeat(lantern.maze.width - 1), rating: 0, rules: lantern.rules });
    expect(lastView(level).status).toBe('won');
  });

  it('leads through a gap that turns round an erased post', () => {
    const gap = [
      paint(FLOOR, 1, 1, 3),
      paint(FLOOR, 1, 3, 3),
      paint(WALL, 0, 2, 31),
      paint(FLOOR, 2, 2),
      move('goal', 1, 3),
    ];
    expect(prove(mapOf(lantern, ...gap)).level.solution).toBe('S');
  });

  it('takes rooms that were painted onto a larger map', () => {
    const side = 2 * dodge.maze.width;
    const { level } = prove(
      mapOf(
        dodge,
        resize(0, 0, 5, 0),
        paint(FLOOR, side, side - 1, 4),
        paint(WALL, side + 4, side - 1),
        move('goal', side + 3, side - 1),
      ),
    );
    expect(level.maze).toMatchObject({ width: dodge.maze.width + 2, goal: { x: dodge.maze.width + 1 } });
    expect(lastView(level)).toMatchObject({ status: 'won', hits: 0 });
  });

  it('rates Dodge’s own levels near their number, and lower without their enemies', () => {
    const levels = ['a', 'b'].map((seed) => generate('dodge', { seed, difficulty: 0.625 }));
    const ratings = levels.map((level) => prove(mapOf(level)).level.rating);
    expect(Math.abs(ratings.reduce((sum, rating) => sum + rating) / 2 - 0.625)).toBeLessThan(0.125);
    expect(prove(mapOf(levels[0], remove('enemy'))).level.rating).toBeLessThan(0.25);
  });

  it('says where walls stop the search, in the editor’s own coordinates', () => {
    const blocked = [corridor, paint(WALL, 10, 1)];
    expect(describeNoRoute(prove(mapOf(lantern, ...blocked)).noRoute)).toBe(
      'There is no route. The search got as far as tile 9,1, where walls shut off the goal.',
    );
    expect(prove(mapOf(lantern, ...blocked, resize(3, 2, 0, 0), makeInfinite)).noRoute.place).toBe('tile -20,-13');
  });

  it('blames an enemy that cannot be passed, or the clock, without calling it impossible', () => {
    const guarded = prove(mapOf(dodge, corridor, remove('enemy'), add('enemy', 3, 1))).noRoute;
    expect(guarded).toMatchObject({
      verdict: 'not-found',
      at: { x: 1, y: 1 },
      cause: expect.stringContaining('enemies'),
    });
    for (const [level, clock] of [
      [dodge, 'limitSeconds'],
      [lantern, 'seconds'],
    ]) {
      const late = prove(mapOf(level, corridor, setProperty(clock, 1))).noRoute;
      expect(late).toMatchObject({
        verdict: 'not-found',
        at: { x: 11, y: 1 },
        cause: expect.stringContaining('time runs out'),
      });
    }
  });

  it('says so when it is the budget that ran out', () => {
    const vast = [
      resize(0, 0, 182, 182),
      paint(WALL, 200, 200),
      corridor,
      remove('enemy'),
      add('enemy', 3, 1),
      setProperty('limitSeconds', 3600),
    ];
    expect(describeNoRoute(prove(mapOf(dodge, ...vast)).noRoute)).toContain(
      'used up its budget, so there may still be one',
    );
  });
});

describe('a bad map', () => {
  const onLayer = (changes) => (map) => Object.assign(map.layers[0], changes);
  const bomb = deflateSync(Buffer.alloc(1 << 24)).toString('base64');
  const hugeWindow = Buffer.from([0x28, 0xb5, 0x2f, 0xfd, 0, 0xa0, 0x0b, 0, 0, 0]).toString('base64');
  it.each([
    [remove('start'), 'the map has no start: add an object of the class start'],
    [add('goal', 3, 1), 'the map may have one goal, but has the goal at tile 29,29 and the goal at tile 3,1'],
    [move('start', 2, 2), 'the start at tile 2,2 is in a wall'],
    [move('goal', 40, 1), 'the goal at tile 40,1 is outside the maze'],
    [move('goal', 1, 1), 'the start and the goal are in one cell'],
    [paint(9, 5, 4), 'tile 5,4 must be of the class floor or wall'],
    [add('', 1, 1, { template: 'goal.tj' }), 'the template "goal.tj" is a file of its own, which must be given'],
    [setProperty('game', 'portals'), 'game must be dodge, lantern or platformer, but is "portals"'],
    [setProperty('view', 'far'), 'map.rules.view must be one of narrow, wide, but is "far"'],
    [(map) => Object.assign(map, { orientation: 'isometric' }), 'map.orientation must be orthogonal'],
    [onLayer({ data: [1, 2] }), 'the layer "tiles" has 2 tiles, but its size is 31×31'],
    [onLayer({ data: '%%' }), 'the layer "tiles" is damaged'],
    [onLayer({ data: bomb, compression: 'zlib' }), 'it is not zlib data of 31×31 tiles'],
    [onLayer({ data: hugeWindow, compression: 'zstd' }), 'it is not zstd data of 31×31 tiles'],
    [onLayer({ data: '', compression: 'lz4' }), 'is compressed by "lz4", not by zlib, gzip or zstd'],
    [onLayer({ width: 90_000, height: 90_000 }), 'the map has 90000×90000 tiles, but the limit is 1000000 in all'],
    [
      (map) => [resize(0, 0, 300, 0), paint(WALL, 330, 0)].map((edit) => edit(map)),
      '165×15 cells, but the limit is 100 a side',
    ],
  ])('is refused: %#', (edit, message) => {
    expect(() => prove(mapOf(lantern, edit))).toThrow(message);
  });

  it.each([
    ['<?xml version="1.0"?><map/>', 'map.tilewidth is missing'],
    ['{"format":1}', 'neither a Tiled map nor a level'],
  ])('is told from %s', (text, message) => {
    expect(() => proveFile(text, () => resolveTuning())).toThrow(message);
  });

  it('never gives anything but a level, a failed search or an InputError', () => {
    const text = JSON.stringify(mapOf(lantern, encode('zlib')));
    const values = [...text.matchAll(/(?<=:)("[^"]*"|[\w.-]+)/g)];
    const junk = fc.constantFrom('null', '-1', '0', '0.5', '1e99', '""', '"x"', '[]', '{}', 'true');
    fc.assert(
      fc.property(fc.constantFrom(...values), junk, ({ 0: old, index }, value) => {
        try {
          proveFile(text.slice(0, index) + value + text.slice(index + old.length), () => resolveTuning());
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
        }
      }),
      { numRuns: 80 },
    );
  });
});

it('reads the maps that version 0.1 wrote, which do not name their game or its rules', () => {
  const read = (name) => readFileSync(`tests/fixtures/tiled/${name}`, 'utf8');
  for (const old of read('levels-0.1.jsonl')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))) {
    const { level } = prove(JSON.parse(read(`${old.game}-0.1.tmj`)));
    const kept = {
      dodge: ['maze', 'superMaze', 'enemies', 'rules'],
      lantern: ['maze', 'rating'],
      platformer: ['tiles', 'start', 'goal', 'rating'],
    };
    for (const field of ['game', 'seed', ...kept[old.game]]) expect(level[field]).toEqual(old[field]);
    expect(lastView(level)).toMatchObject({ status: 'won', hits: 0 });
  }
});
