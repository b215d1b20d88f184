import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../../../../src/core/errors.ts';
import { usualMeaning } from '../../../../../src/core/games/platformer/reading/legend.ts';
import { toFormat3 } from '../../../../../src/core/games/platformer/stored/convert.ts';
import { generateLevel, levelToText, levelToTiled, proveLevel, readLevels } from '../../../../../src/platformer.ts';

const fixture = (name) => readFileSync(`tests/fixtures/${name}`);
const textOf = (...given) => levelToText(readLevels(...given)[0]).split('\n');
const saidOf = (...given) => readLevels(...given)[0].assumed?.join(' ');

const tile = (id, properties, more = '') =>
  `<tile id="${id}" ${more}><properties>${properties
    .split(' ')
    .filter(Boolean)
    .map((name) => `<property name="${name}" type="bool" value="true"/>`)
    .join('')}</properties></tile>`;
const layer = (name, rows, more = '') =>
  `<layer name="${name}" width="8" height="4" ${more}><data encoding="csv">${[...rows.join('').padStart(32, '0')]}</data></layer>`;
const objects = (name, inner) => `<objectgroup name="${name}">${inner}</objectgroup>`;
const ENDS = objects(
  'Things',
  '<object name="PlayerSpawn" x="16" y="96"><point/></object><object type="LevelExit" x="224" y="32" width="32" height="64"/>',
);
/** Eight tiles by four, of 32 pixels. */
const tmx = (tiles, ...layers) =>
  `<?xml version="1.0"?>\n<map width="8" height="4" tilewidth="32" tileheight="32">
  ${tiles.endsWith('.tsx') ? `<tileset firstgid="1" source="${tiles}"/>` : `<tileset firstgid="1" name="art" tilewidth="32" tileheight="32">${tiles}</tileset>`}
  ${layers.join('\n')}</map>`;
const FLOOR = ['11101111'];
const PLAIN = ['........', '........', 'S......E', '###.####'];
const SOLID = tile(0, 'collides');

it.each([
  ['text-level.txt', 'proven'],
  ['ldtk.ldtk', 'proven'],
  ['tiled-infinite-air.tmj', 'proven'],
  ['tiled-solid-object.tmj', 'no-route'],
  ['tiled-hidden-collision.tmj', 'proven'],
  ['tiled-usual-names.tmj', 'proven'],
  ['tiled-json1.tmj', 'proven'],
])('%s is %s', (name, verdict) => {
  expect(readLevels(fixture(`level-files/${name}`)).map((level) => proveLevel(level).verdict)).toEqual([verdict]);
});

describe('a stranger’s Tiled map', () => {
  const shape = (inner) => `<tile id="0"><objectgroup>${inner}</objectgroup></tile>`;
  it.each([
    ['the property collides', tmx(SOLID, layer('Tile Layer 1', FLOOR), ENDS)],
    ['a class', tmx(tile(0, '', 'class="Ground"'), layer('Tile Layer 1', FLOOR), ENDS)],
    ['a collision shape', tmx(shape('<object width="32" height="32"/>'), layer('Main', FLOOR), ENDS)],
    ['the layer’s name', tmx('', layer('Background', ['22222222'.repeat(4)]), layer('Platforms', FLOOR), ENDS)],
    ['a hidden layer under art', tmx('', layer('Level', ['22222222']), layer('collision', FLOOR, 'visible="0"'), ENDS)],
    ['being the only layer', tmx('', layer('Tile Layer 1', FLOOR), ENDS)],
    ['flipped tiles', tmx(SOLID, layer('Main', FLOOR).replaceAll(',1', ',2684354561'), ENDS)],
    [
      'a rectangle and a polygon',
      tmx(
        '',
        objects(
          'Collisions',
          '<object y="96" width="96" height="32"/><object x="128" y="96"><polygon points="0,0 128,0 128,32 0,32"/></object>',
        ),
        ENDS,
      ),
    ],
  ])('has its ground marked by %s', (_, map) => {
    expect(textOf(map)).toEqual(PLAIN);
  });

  it('has planks, spikes, coins, ladders and slopes, and says what it made of the last two', () => {
    const slope = '<tile id="5"><objectgroup><object><polygon points="0,32 32,0 32,32"/></object></objectgroup></tile>';
    const tiles = [
      SOLID,
      tile(1, 'collides oneWay'),
      tile(2, 'collides isSpike'),
      tile(3, '', 'type="coin"'),
      tile(4, 'ladder'),
      slope,
    ];
    const map = tmx(tiles.join(''), layer('World', ['00400000', '02200500', '00003560', '11101111']), ENDS);
    expect(textOf(map)).toEqual(['..o.....', '.==.....', 'S...!.#E', '###.####']);
    expect(saidOf(map)).toMatch(/Ladders are taken as air.*5,1.*Slopes are taken as whole solid tiles.*6,2/);
  });

  it.each([
    [
      'a tile of an unknown class',
      tile(1, '', 'type="zapper"'),
      layer('Ground', ['00000200'.repeat(3), '00000000']),
      'zapper',
    ],
    ['an unknown object', '', objects('Things', '<object type="zapper" x="165" width="20" height="96"/>'), 'zapper'],
    ['an object with no name', '', objects('More', '<object x="160" width="32" height="96"/>'), 'More'],
  ])('is not proven through %s, until a legend says that it is harmless', (_, tiles, wall, key) => {
    const roofed = tmx(SOLID + tiles, layer('Main', ['11111111', '0'.repeat(16), ...FLOOR]), wall, ENDS);
    const { verdict, message } = proveLevel(readLevels(roofed)[0]);
    expect([verdict, message]).toEqual(['no-route', expect.stringContaining(`{"${key}": "?"}`)]);
    expect(proveLevel(readLevels(roofed, { legend: { [key]: 'air' } })[0]).verdict).toBe('proven');
  });

  it('is proven around an unknown enemy, which a legend can make one of ours', () => {
    const map = tmx(SOLID, layer('Main', FLOOR), ENDS, objects('Spawns', '<object name="slime" x="176" y="96"/>'));
    expect([textOf(map)[2], textOf(map, { legend: { Slime: 'thorn' } })[2]]).toEqual(['S....!.E', 'S....^.E']);
    expect(proveLevel(readLevels(map)[0])).toMatchObject({
      verdict: 'proven',
      assumed: [expect.stringContaining('"slime" at 5,2'), expect.any(String)],
    });
  });

  it('prints a legend when it cannot tell which tiles are the ground', () => {
    const map = tmx('', layer('One', ['00000022', '00000000']), layer('Two', FLOOR), ENDS);
    expect(() => readLevels(map)).toThrow(/must be over ground.*\{"One": "\?", "Two": "\?"\}/);
    expect([{ One: 'air' }, { 1: 'rock', 2: 'air' }].map((legend) => textOf(map, { legend }))).toEqual([PLAIN, PLAIN]);
  });

  it('takes its tileset and its templates from the files given, and names one that is missing', () => {
    const map = tmx(
      '../art/ground.tsx',
      layer('Main', FLOOR),
      ENDS,
      objects('More', '<object template="parts/gem.tx" x="64" y="64"/>'),
    );
    const files = {
      'ground.tsx': `<tileset name="ground" tilewidth="32" tileheight="32">${SOLID}${tile(1, '', 'type="coin"')}</tileset>`,
      'parts/gem.tx':
        '<template><tileset firstgid="5" source="../../art/ground.tsx"/><object gid="6" width="32" height="32"/></template>',
    };
    expect(textOf(map, { files })).toEqual(['........', '..o.....', 'S......E', '###.####']);
    expect(() => readLevels(map)).toThrow('the template "parts/gem.tx" is a file of its own');
    expect(() => readLevels(map, { files: { 'gem.tx': files['parts/gem.tx'] } })).toThrow(
      'art/ground.tsx" is a file of its own',
    );
  });

  it('gives a level or an InputError, whatever its values', () => {
    const text = tmx(
      SOLID,
      layer('Main', FLOOR),
      ENDS,
      objects('Walls', '<object x="64" y="0" rotation="0"><polyline points="0,0 32,32"/></object>'),
    );
    const values = [...text.matchAll(/(?<==")[^"]*/g)];
    fc.assert(
      fc.property(
        fc.constantFrom(...values),
        fc.constantFrom('', '-1', '0', '0.5', '1e7', '1e99', 'x', '<'),
        ({ 0: old, index }, value) => {
          try {
            expect(readLevels(text.slice(0, index) + value + text.slice(index + old.length))).toHaveLength(1);
          } catch (error) {
            expect(error).toBeInstanceOf(InputError);
          }
        },
      ),
      { numRuns: 200 },
    );
  });
});

it.each(
  Object.entries({
    start: ['Spawn Point', 'player_start', 'Player1'],
    goal: ['Exit', 'goal_flag', 'LevelEnd', 'Exit Door'],
    plank: ['OneWayPlatform', 'jump-through'],
    pit: ['spikeWall', 'Kill Zone', 'isDeadly'],
    air: ['Background Walls', 'castledeco'],
    unknown: ['EnemySpawn', 'Moving Platforms'],
    undefined: ['dragon_spawn', 'flowerChomper', 'Zone', 'Tile Layer 1'],
  }),
)('knows the usual words for %s', (meaning, names) => {
  expect(names.map((name) => String(usualMeaning(name)))).toEqual(names.map(() => meaning));
});

it('reads each level of an LDtk project, also from a file of its own', () => {
  const project = JSON.parse(fixture('level-files/ldtk.ldtk'));
  const second = structuredClone({ ...project.levels[0], identifier: 'Cave' });
  const [things, solid] = second.layerInstances;
  project.defs.layers[1].intGridValues.push({ value: 2, identifier: 'Spikes' }, { value: 3, identifier: null });
  Object.assign(solid.intGridCsv, { 124: 2, 126: 3 });
  things.entityInstances.push({ __identifier: 'Coin', __pivot: [0.5, 1], px: [40, 112], width: 16, height: 16 });
  project.levels.push({ ...second, layerInstances: null, externalRelPath: 'world/Cave.ldtkl' });
  const levels = readLevels(project, { files: { 'Cave.ldtkl': JSON.stringify(second) } });
  expect(levels.map((level) => [level.title, levelToText(level).split('\n')[6]])).toEqual([
    ['Level_0', '.S................E.'],
    ['Cave', '.So.!.!...........E.'],
  ]);
  expect(levels[1].assumed.at(-1)).toContain('{"value 3": "?"}');
  expect(() => readLevels(project)).toThrow('the level "world/Cave.ldtkl" is a file of its own');
});

describe('a map of ours', () => {
  it.each([8, 32, undefined])(
    'gives back a drawn level with its hero, abilities and checkpoints, at %s pixels',
    (tile) => {
      const hero = { tile: 24, width: 20, height: 40, gravity: 1000, run: 200, jump: 480 };
      const rows = [
        '.....==....~~.........',
        '.o.................d..',
        '.S..C...w.....AA.&..E.',
        '##########!!##########',
      ];
      const [{ assumed, ...level }] = readLevels(rows.join('\n'), { hero, abilities: ['wall-jump'] });
      const map = levelToTiled(level, { tile });
      expect([map.tilewidth, map.tilesets[0].tilewidth, level.abilities]).toEqual([
        tile ?? 24,
        tile ?? 24,
        ['dash', 'wall-jump'],
      ]);
      expect(readLevels(JSON.stringify(map))).toEqual([level]);
    },
  );

  it.each([
    { hero: { tile: 32, width: 24, height: 44, gravity: 1000, run: 200, jump: 480 } },
    { abilities: ['dash'] },
    { by: 'play' },
  ])('gives back a level that was generated with %o, with its origin', (options) => {
    const level = generateLevel({ seed: 'back', difficulty: 0.3, ...options });
    expect(readLevels(levelToTiled(level))).toEqual([{ ...level, solution: '', parSeconds: 15 }]);
  });

  it('comes back from version 0.2 as it went, and keeps its checkpoints once it is painted on', () => {
    const level = JSON.parse(fixture('tiled/platformer-0.2.json'));
    const map = JSON.parse(fixture('tiled/platformer-0.2.tmj'));
    expect(readLevels(map)).toEqual([{ ...level, solution: '', parSeconds: 15 }]);
    map.layers[0].data[0] = 3;
    const [edited] = readLevels(map);
    const { checkpoints } = toFormat3(level);
    expect([edited.format, edited.checkpoints.length]).toEqual([3, checkpoints.length - 1]);
    for (const [at, { x, y }] of edited.checkpoints.entries())
      expect(Math.hypot(x - checkpoints[at + 1].x, y - checkpoints[at + 1].y)).toBeLessThan(1);
  });

  it('has a checkpoint on each safe island of version 0.1, which wrote no areas', () => {
    const old = JSON.parse(
      String(fixture('tiled/levels-0.1.jsonl'))
        .split('\n')
        .find((line) => line.includes('"platformer"')),
    );
    const [{ checkpoints }] = readLevels(fixture('tiled/platformer-0.1.tmj'));
    const safe = old.areas.slice(1).filter(({ hazards }) => hazards.length === 0);
    expect(checkpoints.map(({ x }) => x)).toEqual(safe.map(({ box }) => box.x).sort((a, b) => a - b));
  });
});
