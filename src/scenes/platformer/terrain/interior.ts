import { grown, middleOf } from '../../../core/games/platformer/pieces/contact.ts';
import { TILE } from '../../../core/games/platformer/tiles.ts';
import { type Box, tilesIn } from '../../../core/numbers.ts';
import { DEPTH, drawArt, drawGlow, isNear, type Pen, type Scene, sizeOf, token, withAlpha } from '../props.ts';
import { lampsOf, signsOf } from '../signs.ts';
import { type FixtureStyle, paintFixtures } from './fixtures.ts';
import { artOf, type Ornament, placeOrnaments, type Spot } from './ornaments.ts';
import { type Part, type Patch, Scenery, seamless } from './scenery.ts';
import { DEEPEST, TileGrid } from './tile-grid.ts';

/** Paints the tiles of `box`. A tile must look the same whichever box it is painted in. */
export type TilePainter = (pen: Pen, grid: TileGrid, box: Box) => void;

/** How a world of rooms is painted. */
export interface InteriorStyle extends FixtureStyle {
  readonly paintBackWall: TilePainter;
  readonly paintRock: TilePainter;
  readonly ornaments: readonly Ornament[];
}

const CHUNK_TILES = 8;
/** No window shows more than this beyond a level's edge. */
const SURROUNDING_CHUNKS = 5;
/** A tile's paint reaches no further than this, and an ornament's light than that. */
const [TILE_REACH, LIGHT_REACH] = [2, 5];
const BEAM = { across: 2.6, down: 3.4 };

export function interiorArt({ ornaments, pit }: InteriorStyle): string[] {
  return [pit.art, ...ornaments.flatMap(artOf)];
}

/** Slants down from a window, and lies only on the wall. */
function paintBeam(pen: Pen, { x, y, width, height }: Box, colour: string): void {
  const [top, sill] = [y + width / 3, y + height];
  const beam = pen.createLinearGradient(x, top, x + BEAM.across, sill + BEAM.down);
  beam.addColorStop(0, colour);
  beam.addColorStop(0.85, withAlpha(colour, 0));
  pen.beginPath();
  pen.moveTo(x + width - 0.3, top);
  pen.lineTo(x + width - 0.3 + 1.5 * BEAM.across, top + 1.5 * BEAM.down);
  pen.lineTo(x + 0.2 + BEAM.across, sill + BEAM.down);
  pen.lineTo(x + 0.2, sill - 0.1);
  Object.assign(pen, { globalCompositeOperation: 'source-atop', fillStyle: beam }).fill();
}

function paintOrnaments(pen: Pen, spots: readonly Spot[]): void {
  for (const { ornament, box } of spots) if (ornament.daylight) paintBeam(pen, box, ornament.daylight);
  pen.globalCompositeOperation = 'destination-out';
  for (const { ornament, box } of spots) if (ornament.daylight) drawArt(pen, `${ornament.art}-opening`, box);
  pen.globalCompositeOperation = 'source-over';
  for (const { ornament, box } of spots) {
    const { glow } = ornament;
    const { x, y } = middleOf(box);
    if (glow) drawGlow(pen, { x, y: y + (glow.y ?? 0) }, glow.radius, glow.colour);
  }
  for (const { ornament, box } of spots) if (!ornament.move) drawArt(pen, ornament.art, box);
}

function paintChunk(pen: Pen, grid: TileGrid, style: InteriorStyle, spots: readonly Spot[], chunk: Box): void {
  const box = grown(chunk, TILE_REACH);
  const near = spots.filter((spot) => isNear(chunk, spot.box, LIGHT_REACH));
  const inRock = near.filter(({ ornament }) => ornament.on === 'rock');
  style.paintBackWall(pen, grid, box);
  paintOrnaments(
    pen,
    near.filter((spot) => !inRock.includes(spot)),
  );
  paintFixtures(pen, grid, box, style);
  style.paintRock(pen, grid, box);
  paintOrnaments(pen, inRock);
}

function movingParts(scene: Scene, { ornament: { art, on, move, plume }, box }: Spot): Part[] {
  const { x, y } = middleOf(box);
  const lag = 0.5 * Math.floor(box.x * 7 + box.y * 3);
  const part = (name: string, pivot: number, middle: number, motion: Required<Ornament>['move']): Part => {
    const sprite = scene.add.container(0, 0, [token(scene, name, 0, middle - pivot)]);
    const object = scene.add.container(x, pivot, [sprite]).setDepth(DEPTH.plant);
    return { object, pose: (age) => motion(sprite, age + lag) };
  };
  return [
    ...(move ? [part(art, on === 'ceiling' ? box.y : y, y, move)] : []),
    ...(plume ? [part(plume.art, box.y + 0.15, box.y + 0.15 - sizeOf(plume.art).height / 2, plume.move)] : []),
  ];
}

/** The terrain of a world of rooms, painted in square chunks. */
export function interiorOf(scene: Scene, style: InteriorStyle): Scenery {
  const { level } = scene;
  const grid = new TileGrid(level.tiles);
  const signs = signsOf(level).map(({ x, y, ground }) => ({ x: x - 1, y: y - 0.5, width: 2, height: ground - y }));
  const lamps = lampsOf(level).map(({ x, y }) => ({ x: x - 0.5, y: y - 2.1, width: 1, height: 2.1 }));
  const spots = placeOrnaments(level, grid, style.ornaments, sizeOf, [...signs, ...lamps]);
  const [width, height] = [grid.width, grid.height].map((tiles) => Math.ceil(tiles / CHUNK_TILES));
  const chunks = tilesIn(grown({ x: 0, y: 0, width, height }, SURROUNDING_CHUNKS)).map(({ x, y }): Patch => {
    const box = { x: x * CHUNK_TILES, y: y * CHUNK_TILES, width: CHUNK_TILES, height: CHUNK_TILES };
    const isSky = (): boolean => grid.isAll(TILE.air, grown(box, 1));
    return {
      box,
      contents: () => [
        grid.textOf(grown(box, TILE_REACH + DEEPEST)),
        grid.hasRooms,
        spots.filter((spot) => isNear(box, spot.box, LIGHT_REACH)).map((spot) => [spot.ornament.art, spot.box]),
      ],
      make: () =>
        isSky()
          ? []
          : [
              {
                object: seamless(scene, box, (pen) => paintChunk(pen, grid, style, spots, box)).setDepth(
                  DEPTH.backWall,
                ),
              },
            ],
    };
  });
  const moving = spots.filter(({ ornament }) => ornament.move ?? ornament.plume);
  return new Scenery(scene, [
    ...chunks,
    ...moving.map((spot) => ({
      box: grown(spot.box, 2),
      contents: () => spot.ornament.art,
      make: () => movingParts(scene, spot),
    })),
  ]);
}
