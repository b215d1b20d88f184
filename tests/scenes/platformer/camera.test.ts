import { expect, it } from 'vitest';
import { WORLD_NAMES } from '../../../src/core/games/platformer/stored/level.ts';
import { Camera } from '../../../src/scenes/platformer/camera.ts';
import { ticksOf, WINDOWS, watchJumps } from './blind-jumps.ts';
import { levelsOf } from './levels.ts';

it.each(WORLD_NAMES)('shows the hero, and each landing before the leap to it, in any window: %s', (world) => {
  for (const level of levelsOf(world, 'camera', 3)) {
    const ticks = ticksOf(level);
    for (const size of Object.values(WINDOWS)) {
      const { jumps, ...unseen } = watchJumps(level, ticks, size);
      expect(jumps).toBeGreaterThan(3);
      expect(unseen).toEqual({ blind: [], heroLost: [] });
    }
  }
});

it.each(Object.entries(WINDOWS))('shows the whole arena from the guardian’s first attack on, on %s', (_, size) => {
  const [level] = levelsOf('keep', 'arena', 1);
  const ticks = ticksOf(level);
  const camera = new Camera(level, size, ticks[0].hero);
  const overhangs = ticks.flatMap(({ hero, spotlight, guardian }) => {
    camera.follow(hero, 1 / 60, spotlight);
    if (guardian?.phase !== 'attack') return [];
    const { x, y, width, height } = guardian.arena;
    const [across, down] = [size.width, size.height].map((side) => side / camera.zoom / 2);
    return [camera.x - across - x, x + width - camera.x - across, camera.y - down - y, y + height - camera.y - down];
  });
  expect(overhangs.length).toBeGreaterThan(200);
  expect(Math.max(...overhangs)).toBeLessThanOrEqual(0);
});
