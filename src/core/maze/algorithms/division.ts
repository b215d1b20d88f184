import type { Carver } from '../carver.ts';
import { EAST, SOUTH } from '../grid.ts';

/** Parts an empty room with a wall that has one door, more often across its longer side, and then each half. */
export const division: Carver = (grid, random) => {
  grid.openAll();
  const rooms = [{ corner: 0, width: grid.width, height: grid.height }];
  for (let room = rooms.pop(); room; room = rooms.pop()) {
    const { corner, width, height } = room;
    if (width === 1 || height === 1) continue;
    if (random.chance((height * height) / (width * width + height * height))) {
      const above = random.between(1, height - 1);
      const door = random.below(width);
      const below = corner + above * grid.width;
      for (let x = 0; x < width; x++) if (x !== door) grid.close(below - grid.width + x, SOUTH);
      rooms.push({ corner: below, width, height: height - above }, { corner, width, height: above });
    } else {
      const left = random.between(1, width - 1);
      const door = random.below(height);
      for (let y = 0; y < height; y++) if (y !== door) grid.close(corner + y * grid.width + left - 1, EAST);
      rooms.push({ corner: corner + left, width: width - left, height }, { corner, width: left, height });
    }
  }
};
