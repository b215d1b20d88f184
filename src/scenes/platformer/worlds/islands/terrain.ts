import { grown } from '../../../../core/games/platformer/pieces/contact.ts';
import { TILE, type Tile } from '../../../../core/games/platformer/tiles.ts';
import type { Box } from '../../../../core/numbers.ts';
import { Random } from '../../../../core/random.ts';
import type { Painter } from '../../../textures.ts';
import { DEPTH, prop, type Scene, wash } from '../../props.ts';
import { PIT_LIGHT_TILES, paintFixtures, WOOD_AND_SPIKES } from '../../terrain/fixtures.ts';
import { type Part, type Patch, Scenery } from '../../terrain/scenery.ts';
import { TileGrid } from '../../terrain/tile-grid.ts';
import { arcadeBounds, paintArcade } from './arcade.ts';
import { boundsOf, paintIsland } from './island.ts';
import { plantsOn } from './plants.ts';
import { type Slab, slabsOf } from './slabs.ts';

const TALLEST_TREE = 5;

/** Each island, arcade, plank and pile of crates is one picture, in the light of the time of day. */
export function islandsOf(scene: Scene, light: string): Scenery {
  const { level } = scene;
  const grid = new TileGrid(level.tiles);
  const randomOf = ({ x, tops }: Slab): Random => new Random(`${level.seed} ${x} ${tops[0]}`);
  const picture = (box: Box, depth: number, painter: Painter): Part => {
    const lit: Painter = (pen) => {
      painter(pen);
      wash(pen, box, light);
    };
    return { object: scene.paint(box, lit).setDepth(depth) };
  };

  const island = (slab: Slab): Patch => {
    const box = boundsOf(slab, grid.height);
    const make = (): Part[] => {
      const random = randomOf(slab);
      const plants = plantsOn(slab, level, random).map(({ art, x, y, size, sway, depth }): Part => {
        const object = prop(scene, art, light).setPosition(x, y).setScale(size).setDepth(depth);
        return { object, pose: (age) => object.setRotation(sway * Math.sin(age * 1.7 + x * 0.8)) };
      });
      return [picture(box, DEPTH.ground, (pen) => paintIsland(pen, slab, grid.height, random)), ...plants];
    };
    return { box: grown(box, 1, TALLEST_TREE), contents: () => [slab, grid.height], make };
  };

  const arcade = (slab: Slab): Patch => {
    const box = arcadeBounds(slab);
    return {
      box,
      contents: () => slab,
      make: () => [picture(box, DEPTH.backWall, (pen) => paintArcade(pen, slab, randomOf(slab)))],
    };
  };

  const fixture = ({ x, tops, bottoms }: Slab): Patch => {
    const y = Math.min(...tops);
    const box = { x, y, width: tops.length, height: Math.max(...bottoms) - y };
    const painter: Painter = (pen) => paintFixtures(pen, grid, box, WOOD_AND_SPIKES);
    const contents = (): string[] => level.tiles.slice(y, y + box.height).map((row) => row.slice(x, x + box.width));
    return { box, contents, make: () => [picture(grown(box, 0.1, PIT_LIGHT_TILES), DEPTH.ground, painter)] };
  };

  const slabs = (tile: Tile): Slab[] => slabsOf(level.tiles, tile);
  const fixtures = [TILE.crate, TILE.plank, TILE.pit].flatMap(slabs);
  return new Scenery(scene, [
    ...slabs(TILE.rock).map(island),
    ...slabs(TILE.backdrop).map(arcade),
    ...fixtures.map(fixture),
  ]);
}
