import { type Box, tilesIn } from '../../../../core/numbers.ts';
import { noiseAt } from '../../../brushes.ts';
import type { Pen } from '../../props.ts';
import { Batch, fill, massOf } from '../../terrain/shapes.ts';
import { DEEPEST, runsIn, type TileGrid } from '../../terrain/tile-grid.ts';

const HEART = '#1f1a3d';
/** Deep boulders, then each surface boulder's shadow, two faces and its glint. */
const BOULDERS = ['#272149', '#332a5e', '#3a2f6b', '#55468f', '#62519f', '#8071bd'];
/** The far wall, and the lighter and darker stones in it. */
const FAR_WALL = ['#34558b', '#3d6399', '#2f4b7f'];
const MOSS = ['#1d1b2e44', '#3fb98a', '#bdfca0'];

/** Four corners, each round in its own way. */
function cornersOf(x: number, y: number, size: number): number[] {
  return [4, 5, 6, 7].map((salt) => size * (0.26 + 0.24 * noiseAt(x, y, salt)));
}

/** A further wall of the cave shows as a rim round walls and ceilings, but not floors, where it would look like a step. */
export function paintFarWall(pen: Pen, grid: TileGrid, box: Box): void {
  const batch = new Batch(FAR_WALL);
  for (const { x, y } of tilesIn(box)) {
    const luck = noiseAt(x, y, 1);
    if (grid.depthAt(x, y) === 1) {
      const size = 1.7 + 2.2 * luck ** 2;
      if (!grid.isFloor(x, y)) batch.add(0, x + 0.5 - size / 2, y + 0.5 - size / 2, size, size, cornersOf(x, y, size));
    } else if (!grid.isRock(x, y) && grid.isRock(x, y - 1) && luck > 0.45) {
      batch.add(luck > 0.75 ? 1 : 2, x + 0.1, y - 0.3, 0.5 + 0.4 * luck, 0.7, 0.3);
    }
  }
  batch.fill(pen);
}

/** Boulders that bulge a little from walls and ceilings, under glowing moss that lies exactly where the floor is. */
export function paintRock(pen: Pen, grid: TileGrid, box: Box): void {
  fill(
    pen,
    HEART,
    massOf(box, (x, y) => grid.isRock(x, y), 0.45),
  );
  const batch = new Batch(BOULDERS);
  for (const { x, y } of tilesIn(box)) {
    const depth = grid.depthAt(x, y);
    const [luck, across, down] = [1, 2, 3].map((salt) => noiseAt(x, y, salt));
    if (depth > 1 && luck < (depth < DEEPEST ? 0.8 : 0.2)) {
      const size = 0.5 + 0.5 * across;
      const colour = depth < DEEPEST ? 1 : 0;
      batch.add(colour, x + 0.4 * down - 0.2, y + 0.3 * across, 1.25 * size, 0.85 * size, cornersOf(x, y, 0.85 * size));
    }
    if (depth !== 1) continue;
    const [width, height] = [0.95 + 0.3 * across, 0.9 + 0.36 * down];
    const [left, top] = [x + 0.5 - width / 2, grid.isRock(x, y - 1) ? y + 0.52 - height / 2 : y + 0.02];
    const corners = cornersOf(x, y, 0.85);
    batch.add(2, left, top, width, height, corners);
    batch.add(luck < 0.5 ? 3 : 4, left + 0.05, top + 0.04, width - 0.2, height - 0.24, corners);
    if (luck > 0.6) batch.add(5, left + 0.24, top + 0.17, 0.3, 0.1, 0.05);
  }
  batch.fill(pen);

  const moss = new Batch(MOSS);
  for (const { x, y, width } of runsIn(box, (column, row) => grid.isFloor(column, row))) {
    moss.add(1, x - 0.1, y - 0.03, width + 0.2, 0.32, 0.16);
    moss.add(2, x - 0.09, y - 0.04, width + 0.18, 0.17, 0.085);
    for (let drip = 2 * x; drip < 2 * (x + width); drip++) {
      const length = 0.36 + 0.34 * noiseAt(drip, y, 8) ** 2;
      moss.add(0, drip / 2, y + 0.1, 0.5, length, 0.22);
      moss.add(1, drip / 2, y, 0.5, length, 0.22);
    }
  }
  moss.fill(pen);
}
