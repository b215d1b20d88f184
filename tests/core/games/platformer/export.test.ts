import { expect, it } from 'vitest';
import { platformer } from '../../../../src/core/games/platformer/game.ts';
import { piecesOf, WORLD_NAMES } from '../../../../src/core/games/platformer/stored/level.ts';
import { generate } from '../../../../src/index.ts';

const level = generate('platformer', { seed: '<script>', difficulty: 0.8 });
const { text, svg, tiled } = platformer.exporters;
const enemies = level.areas.flatMap(({ hazards }) => hazards).filter(({ x }) => x);

it('draws the start, the goal, each coin and each enemy on the tiles, and changes no ground', () => {
  const drawn = text(level, { solution: true });
  const count = (signs) => drawn.match(signs).length;
  expect([count(/S/g), count(/E/g), count(/o/g), count(/[tlbsw^z]/g)]).toEqual([1, 1, 3, enemies.length]);
  const ground = (rows) => rows.replace(/[^#X=\n]/g, '.');
  expect(ground(drawn)).toBe(ground(level.tiles.join('\n')));
  expect([drawn.includes('+'), text(level, { solution: false }).includes('+')]).toEqual([true, false]);
});

it('keeps a seed as text in the SVG, and draws the route only when asked', () => {
  const [plain, solved] = [false, true].map((solution) => svg(level, { solution }));
  expect(plain).toContain('seed &lt;script&gt;</title>');
  expect(plain).not.toMatch(/<script|NaN|undefined/);
  expect(solved.length).toBeGreaterThan(plain.length + level.solution.length);
});

it.each(WORLD_NAMES)('draws each piece of a level of the %s, in text and in SVG', (world) => {
  const signs = {
    key: 'k',
    door: 'D',
    stalactite: 'v',
    spring: 'A',
    wall: '|',
    conveyor: '<>',
    press: 'P',
    blocks: '01',
    guardian: 'G',
    moving: '~',
    falling: '%',
    sleeper: 'z',
    walker: 'w',
    thorn: '^',
    spiker: 's',
    leaper: 'l',
    burrower: 'b',
    turret: 't',
  };
  for (const seed of [1, 2, 3]) {
    const made = generate('platformer', { seed, world, difficulty: 0.6 });
    const [drawn, picture] = [text(made, { solution: true }), svg(made, { solution: false })];
    const kinds = new Set(made.areas.flatMap(piecesOf).map(({ kind }) => kind));
    const found = Object.keys(signs).filter((kind) => [...signs[kind]].some((sign) => drawn.includes(sign)));
    expect(new Set(found)).toEqual(kinds);
    expect(drawn.replace(/[^#!\n]/g, '.')).toBe(made.tiles.join('\n').replace(/[^#!\n]/g, '.'));
    expect(picture).not.toMatch(/NaN|undefined/);
    for (const kind of kinds) {
      const others = (pieces = []) => pieces.filter((piece) => piece.kind !== kind);
      const areas = made.areas.map((area) => ({ ...area, hazards: others(area.hazards), aids: others(area.aids) }));
      expect(svg({ ...made, areas }, { solution: false }).length).toBeLessThan(picture.length);
    }
  }
});

it('gives Tiled a tile for each tile, and an object for the start, the goal, each coin and each enemy', () => {
  const [{ data }, { objects }] = tiled(level).map.layers;
  expect(data.map((tile) => tile > 0)).toEqual([...level.tiles.join('')].map((sign) => sign !== '.'));
  const counts = ['start', 'goal', 'coin', 'enemy'].map((type) => objects.filter((each) => each.type === type).length);
  expect(counts).toEqual([1, 1, 3, enemies.length]);
});
