import type Phaser from 'phaser';
import type { HardSpot } from '../core/games/design.ts';
import { PALETTE } from '../core/palette.ts';
import { fillRounded } from './brushes.ts';
import type { DrawingScene } from './drawing-scene.ts';

const COLOUR = 0xff2d95;
const [RING_TILES, WORD_TILES] = [1.2, 0.5];

/** A ring round each, under its rank, its share of the hearts that are lost, and its reason. */
export function markHardSpots(scene: DrawingScene, spots: readonly HardSpot[]): Phaser.GameObjects.Container {
  const rings = scene.add.graphics().lineStyle(0.12, COLOUR, 0.9);
  const alongX = spots.toSorted((a, b) => a.x - b.x);
  const tags = spots.flatMap((spot, rank) => {
    const [x, y] = [spot.x + 0.5, spot.y + 0.5];
    // Neighbours take turns, so that one's words do not cover the other's.
    const tagY = y - RING_TILES - 1 - (alongX.indexOf(spot) % 2);
    rings.strokeCircle(x, y, RING_TILES).lineBetween(x, y - RING_TILES, x, tagY);
    const words = `${rank + 1}. ${spot.why} (${Math.round(100 * spot.share)}%)`;
    const width = WORD_TILES * (0.5 * words.length + 1);
    const box = { x: -width / 2, y: -0.8 * WORD_TILES, width, height: 1.6 * WORD_TILES };
    const plate = scene.paint(box, (pen) => fillRounded(pen, PALETTE.ink, [box], 0.3), { name: 'hard spot' });
    return scene.add.container(x, tagY, [plate, scene.label(words, WORD_TILES, '#fff')]);
  });
  return scene.add.container(0, 0, [rings, ...tags]);
}
