import type { Box } from '../../../core/numbers.ts';
import { mix } from '../../../core/palette.ts';
import { fillRounded, noiseAt } from '../../brushes.ts';
import type { Pen } from '../props.ts';
import type { TilePainter } from './interior.ts';
import { Batch, fill, massOf, within } from './shapes.ts';
import { DEEPEST, runsIn, type TileGrid } from './tile-grid.ts';

/** The size of a brick, in tiles. Its height goes into a tile a whole number of times. */
type Bond = readonly [width: number, height: number];

export interface BackWall {
  readonly colour: string;
  /** Of the few bricks that stand out. */
  readonly bricks: readonly [string, string];
  readonly bond: Bond;
  /** An upright in every so many columns, such as a pilaster or a pipe. */
  readonly upright: {
    readonly every: number;
    readonly width: number;
    /** Its body, its lit side and its collars. */
    readonly colours: readonly [string, string, string];
  };
}

export interface Stonework {
  /** Of a block at the surface, and of the dark heart of a wall. */
  readonly face: string;
  readonly heart: string;
  readonly light: string;
  readonly bond: Bond;
  readonly hasRivets?: boolean;
  /** The lit top and the edge of what can be walked on. */
  readonly coping: readonly [string, string];
  /** The same for what is under the open sky. It is duller, as in a level of rooms the way seldom leads there. */
  readonly roof: readonly [string, string];
}

const SHADOW = '#1d1b2e22';
const JOINT = 0.035;
const COLLAR_ROWS = 4;

function bricksIn(box: Box, [width, height]: Bond): (Box & { luck: number })[] {
  const bricks = [];
  for (let course = box.y / height; course < (box.y + box.height) / height; course++) {
    for (let at = Math.floor(box.x / width) - 1; at * width < box.x + box.width; at++) {
      bricks.push({
        x: (at + (course & 1) / 2) * width,
        y: course * height,
        width,
        height,
        luck: noiseAt(at, course, 1),
      });
    }
  }
  return bricks;
}

/** It reaches a little under the rock, whose corners are round. */
function wallShape(grid: TileGrid, box: Box): Path2D {
  const shape = new Path2D();
  for (const { x, y, width } of runsIn(box, (column, row) => grid.isIndoors(column, row)))
    shape.rect(x - 0.25, y - 0.25, width + 0.5, 1.5);
  return shape;
}

/** Flat and low in contrast, with the shadow of the rock on it, so that it is plainly behind. */
export function backWallPainter({ colour, bricks, bond, upright }: BackWall): TilePainter {
  return (pen, grid, box) =>
    within(pen, wallShape(grid, box), () => {
      fillRounded(pen, colour, [box], 0);
      const batch = new Batch([...bricks, ...upright.colours]);
      for (const { x, y, width, height, luck } of bricksIn(box, bond)) {
        const crowding = noiseAt(Math.floor(x / 3), Math.floor(y / 2), 2);
        if (luck < 0.1 + 0.6 * crowding ** 2)
          batch.add(Math.floor(luck * 100) % 2, x + 0.05, y + 0.05, width - 0.1, height - 0.1, 0.1);
      }
      const { every, width } = upright;
      for (let x = every * Math.floor(box.x / every) - width / 2; x < box.x + box.width; x += every) {
        batch.add(2, x, box.y, width, box.height, 0);
        batch.add(3, x + width * 0.15, box.y, width * 0.25, box.height, 0);
        for (let y = COLLAR_ROWS * Math.floor(box.y / COLLAR_ROWS); y < box.y + box.height; y += COLLAR_ROWS)
          batch.add(4, x - 0.06, y + 0.4, width + 0.12, 0.2, 0.07);
      }
      batch.fill(pen);
      const rock = massOf(box, (x, y) => grid.isRock(x, y), 0.4);
      for (const [across, down] of [
        [0.22, 0.35],
        [0.2, 0.35],
      ]) {
        pen.translate(across, down);
        fill(pen, SHADOW, rock);
      }
    });
}

function paintCoping(pen: Pen, floors: readonly Box[], [top, edge]: Stonework['coping']): void {
  const band = (out: number, height: number): Box[] =>
    floors.map(({ x, y, width }) => ({ x: x - out, y: y - 0.03, width: width + 2 * out, height }));
  fillRounded(pen, SHADOW, band(0, 0.46), 0.1);
  fillRounded(pen, edge, band(0.07, 0.34), 0.12);
  fillRounded(pen, top, band(0.07, 0.2), [0.12, 0.12, 0.05, 0.05]);
}

/** Blocks that darken into the wall, under a bright coping wherever the hero can stand. */
export function stoneworkPainter({ face, heart, light, bond, hasRivets, coping, roof }: Stonework): TilePainter {
  const shades = [0, 0.14, 0.42, 0.56, 0.78, 0.86].map((share) => mix(face, heart, share));
  return (pen, grid, box) => {
    const rock = massOf(box, (x, y) => grid.isRock(x, y), 0.2);
    fill(pen, mix(face, heart, 0.7), rock);
    fill(
      pen,
      heart,
      massOf(box, (x, y) => grid.depthAt(x, y) > 1, 0),
    );
    within(pen, rock, () => {
      const batch = new Batch([...shades, light]);
      for (const { x, y, width, height, luck } of bricksIn(box, bond)) {
        const depths = [x + 0.01, x + width - 0.01].map((end) => grid.depthAt(Math.floor(end), Math.floor(y)));
        const depth = Math.max(1, Math.min(...depths));
        if (depths[0] + depths[1] === 0 || (depth === DEEPEST && luck > 0.3)) continue;
        const shade = 2 * (depth - 1) + (Math.floor(luck * 100) % 2);
        batch.add(shade, x + JOINT, y + JOINT, width - 2 * JOINT, height - 2 * JOINT, 0.11);
        if (depth > 1) continue;
        if (!hasRivets) batch.add(shades.length, x + 0.14, y + 0.09, (width - 0.28) * (0.4 + 0.6 * luck), 0.07, 0.035);
        for (const end of hasRivets ? [0.16, width - 0.28] : [])
          for (const down of [0.16, height - 0.28]) batch.add(shades.length, x + end, y + down, 0.12, 0.12, 0.06);
      }
      batch.fill(pen);
    });
    const floors = (isIndoors: boolean): Box[] =>
      runsIn(box, (x, y) => grid.isFloor(x, y) && grid.isIndoors(x, y - 1) === isIndoors);
    paintCoping(pen, floors(false), grid.hasRooms ? roof : coping);
    paintCoping(pen, floors(true), coping);
  };
}
