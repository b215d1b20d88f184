import type { Box } from '../../../../core/numbers.ts';
import type { Random } from '../../../../core/random.ts';
import type { Slab } from './slabs.ts';

const COLOURS = { stone: '#d8c3b4', reveal: '#b9a1a0', brick: '#c7afa7', shade: '#2c1d4522' };
const ARCH_TILES = 3;

/** It reaches a little way into the rock above and below, which hides its ends. */
export function arcadeBounds({ x, tops, bottoms }: Slab): Box {
  const y = Math.min(...tops) - 0.8;
  return { x, y, width: tops.length, height: Math.max(...bottoms) + 0.5 - y };
}

/** The back wall under a roof, as a row of old arches. It is pale, so that nobody takes it for something solid. */
export function paintArcade(pen: CanvasRenderingContext2D, slab: Slab, random: Random): void {
  const { x, y, width, height } = arcadeBounds(slab);
  pen.beginPath();
  for (const [at, bottom] of slab.bottoms.entries())
    pen.rect(x + at, slab.tops[at] - 0.8, 1, bottom + 1.3 - slab.tops[at]);
  Object.assign(pen, { fillStyle: COLOURS.stone }).fill();

  pen.globalCompositeOperation = 'source-atop';
  pen.beginPath();
  for (let down = 0; down < height; down += 0.5) {
    for (let across = down % 1; across < width; across++) {
      if (random.chance(0.35)) pen.roundRect(x + across - 0.3, y + down, 0.7, 0.34, 0.1);
    }
  }
  Object.assign(pen, { fillStyle: COLOURS.brick }).fill();
  Object.assign(pen, { fillStyle: COLOURS.shade }).fillRect(x, y, width, 1.4);

  const arches = Math.max(1, Math.round(width / ARCH_TILES));
  const span = (width - 0.5) / arches;
  for (const [operation, inset] of [
    ['source-atop', 0],
    ['destination-out', 0.16],
  ] as const) {
    pen.beginPath();
    for (let arch = 0; arch < arches; arch++) {
      pen.roundRect(
        x + 0.5 + arch * span + inset,
        y + 1.8 + inset,
        span - 0.5 - inset,
        height,
        [span, span, 0, 0].map((radius) => radius / 2.4),
      );
    }
    Object.assign(pen, { globalCompositeOperation: operation, fillStyle: COLOURS.reveal }).fill();
  }
}
