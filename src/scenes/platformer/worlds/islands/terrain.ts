import { grown } from '../../../../core/games/platformer/pieces/contact.ts';
import { TILE, type Tile } from '../../../../core/games/platformer/tiles.ts';
import type { Box } from '../../../../core/numbers.ts';
import { Random } from '../../../../core/random.ts';
import { noiseAt } from '../../../brushes.ts';
import type { Painter } from '../../../textures.ts';
import { DEPTH, prop, type Scene, wash } from '../../props.ts';
import { PIT_LIGHT_TILES, paintFixtures, WOOD_AND_SPIKES } from '../../terrain/fixtures.ts';
import { type Part, type Patch, Scenery, seamless } from '../../terrain/scenery.ts';
import { TileGrid } from '../../terrain/tile-grid.ts';
import { arcadeBounds, paintArcade } from './arcade.ts';
import { boundsOf, paintIsland } from './island.ts';
import { type Plant, plantsOn } from './plants.ts';
import { type Luck, type Slab, slabsOf, sliceOf } from './slabs.ts';

const TALLEST_TREE = 5;
/** An island is painted in strips, so that a long one stays sharp. Each is painted with some of its neighbours' columns. */
const [STRIP_TILES, STRIP_MARGIN] = [16, 3];

/** Islands, arcades, planks and piles of crates, in the light of the time of day. */
export function islandsOf(scene: Scene, light: string): Scenery {
  const { level } = scene;
  const grid = new TileGrid(level.tiles);
  const randomOf = ({ x, tops }: Slab): Random => new Random(`${level.seed} ${x} ${tops[0]}`);
  const lit =
    (box: Box, painter: Painter): Painter =>
    (pen) => {
      painter(pen);
      wash(pen, box, light);
    };
  const picture = (box: Box, depth: number, painter: Painter): Part => ({
    object: scene.paint(box, lit(box, painter)).setDepth(depth),
  });

  const salt = new Random(level.seed).below(1000);
  const luck: Luck = (x, more) => noiseAt(x, salt, more);
  const planted = ({ art, x, y, size, sway, depth }: Plant): Part => {
    const object = prop(scene, art, light).setPosition(x, y).setScale(size).setDepth(depth);
    return { object, pose: (age) => object.setRotation(sway * Math.sin(age * 1.7 + x * 0.8)) };
  };

  const strips = (slab: Slab): Patch[] => {
    const [first, end] = [slab.x, slab.x + slab.tops.length];
    const plants = plantsOn(slab, level, luck);
    const patches: Patch[] = [];
    for (let column = first - (first % STRIP_TILES); column < end; column += STRIP_TILES) {
      const part = sliceOf(slab, column - STRIP_MARGIN, column + STRIP_TILES + STRIP_MARGIN);
      const bounds = boundsOf(part, grid.height);
      const left = column > first ? column : bounds.x;
      const right = column + STRIP_TILES < end ? column + STRIP_TILES : bounds.x + bounds.width;
      const box = { ...bounds, x: left, width: right - left };
      const own = plants.filter(({ x }) => x >= left && x < right);
      const make = (): Part[] => [
        {
          object: seamless(
            scene,
            box,
            lit(bounds, (pen) => paintIsland(pen, part, grid, luck)),
          ).setDepth(DEPTH.ground),
        },
        ...own.map(planted),
      ];
      const contents = (): unknown => [part, own, grid.textOf(grown(bounds, 1))];
      patches.push({ box: grown(box, 2, TALLEST_TREE), contents, make });
    }
    return patches;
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
    return {
      box,
      contents: () => grid.textOf(grown(box, 1)),
      make: () => [picture(grown(box, 0.1, PIT_LIGHT_TILES), DEPTH.ground, painter)],
    };
  };

  const slabs = (tile: Tile): Slab[] => slabsOf(level.tiles, tile);
  const fixtures = [TILE.crate, TILE.plank, TILE.pit].flatMap(slabs);
  return new Scenery(scene, [
    ...slabs(TILE.rock).flatMap(strips),
    ...slabs(TILE.backdrop).map(arcade),
    ...fixtures.map(fixture),
  ]);
}
