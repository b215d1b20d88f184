import { expect, it } from 'vitest';
import { WORLD_NAMES } from '../../../src/core/games/platformer/stored/level.ts';
import { tilesIn } from '../../../src/core/numbers.ts';
import { isNear } from '../../../src/scenes/platformer/props.ts';
import { signsOf } from '../../../src/scenes/platformer/signs.ts';
import { placeOrnaments } from '../../../src/scenes/platformer/terrain/ornaments.ts';
import { TileGrid } from '../../../src/scenes/platformer/terrain/tile-grid.ts';
import { levelsOf } from './levels.ts';

const levels = WORLD_NAMES.slice(1).flatMap((world) => levelsOf(world, 'scenery', 2));

it('knows indoors from outdoors, and carries a level’s edges on beyond it', () => {
  const grid = new TileGrid(['.###.', '=#::X', '.#=!#', '#####']);
  const indoors = tilesIn({ x: 0, y: 0, width: 5, height: 4 }).filter(({ x, y }) => grid.isIndoors(x, y));
  expect(indoors.map(({ x, y }) => `${x},${y}`)).toEqual(['2,1', '3,1', '2,2', '3,2']);
  expect([grid.at(-9, -9), grid.at(9, 9), grid.depthAt(2, 1), grid.depthAt(2, 3), grid.depthAt(2, 9)]).toEqual([
    '.',
    '#',
    0,
    1,
    3,
  ]);
});

it('puts each ornament on what holds it, and over no coin and no other ornament', () => {
  const ornaments = ['wall', 'floor', 'ceiling', 'rock'].map((on) => ({ art: on, on, chance: 0.3, apart: 4 }));
  for (const level of levels) {
    const grid = new TileGrid(level.tiles);
    const spots = placeOrnaments(level, grid, ornaments, () => ({ width: 2, height: 2 }), []);
    expect(new Set(spots.map(({ ornament }) => ornament.on))).toContain('floor');
    const faults = spots.filter(({ ornament: { on }, box }, at) => {
      const holder = { floor: box.y + 2, ceiling: box.y - 1 }[on];
      const others = [
        ...spots.slice(0, at).map((spot) => spot.box),
        ...level.coins.map((coin) => ({ ...coin, width: 1, height: 1 })),
      ];
      return (
        tilesIn(box).some(({ x, y }) => grid.at(x, y) !== (on === 'rock' ? '#' : ':')) ||
        (holder !== undefined && !grid.isRock(box.x, holder)) ||
        others.some((other) => isNear(box, other, 0))
      );
    });
    expect(faults).toEqual([]);
  }
});

it('puts up a sign where the way doubles back, which points up or down as the way goes', () => {
  const turns = levels.flatMap((level) => {
    const signs = signsOf(level);
    const ends = level.arcs.map(({ from, to }) => [level.areas[from], level.areas[to]]);
    return ends
      .filter(([from, to]) => (from.heading ?? 1) !== (to.heading ?? 1) && Math.abs(to.box.y - from.box.y) > 4)
      .map(([{ box }, to]) =>
        signs.some(
          ({ x, ground, angle }) =>
            isNear(box, { x, y: ground, width: 0, height: 0 }, 0.5) && Math.sin(angle) * (to.box.y - box.y) > 0,
        ),
      );
  });
  expect(turns.length).toBeGreaterThan(10);
  expect(turns).not.toContain(false);
});
