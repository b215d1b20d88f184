import type { Point } from '../../../../numbers.ts';
import { DEEPEST_JUMP } from '../../navigation/graph.ts';
import type { Aid } from '../../pieces/registry.ts';
import { TILE, type Tile } from '../../tiles.ts';
import type { Canvas } from '../canvas.ts';
import type { Sizes } from '../sizes.ts';

/** An opening at floor level: on the line `x` between two columns, over the row `y`, passed in one direction. */
export interface Mouth extends Point {
  readonly heading: 1 | -1;
}

/** An upright way between two storeys. It is measured from its `foot`, which leads into it from the lower one. */
export interface Shaft {
  readonly kind: ShaftKind;
  readonly foot: Mouth;
  readonly height: number;
  /** The upper storey begins at its far side, and not over the lower one. */
  readonly opensAhead: boolean;
  /** The area that its aids belong to. */
  readonly area: number;
}

/** What is in a shaft, to get up or down it by. */
export interface ShaftKind {
  readonly width: number;
  /** The piece that it is climbed by, if any. */
  readonly aid?: Aid['kind'];
  /** The heights that it suits. */
  readonly least: number;
  readonly most: number;
  furnish(shaft: Shaft, canvas: Canvas, sizes: Sizes): Aid[];
}

export const TALLEST_SHAFT = 26;

/** The leftmost of `count` columns that begin `along` tiles into a mouth. */
export function columnOf({ x, heading }: Mouth, along: number, count = 1): number {
  return heading === 1 ? x + along : x - along - count;
}

/** Paints a ledge one tile thick, `height` above a shaft's floor. */
export function paintLedge(
  { foot }: Shaft,
  canvas: Canvas,
  along: number,
  count: number,
  height: number,
  tile: Tile,
): void {
  for (let at = along; at < along + count; at++)
    canvas.fill(columnOf(foot, at), foot.y - height, foot.y - height + 1, tile);
}

/** The heights, from the top down, that cut a shaft into equal steps of at most `step`. The top is not among them. */
export function stepsOf({ height }: Shaft, step: number): number[] {
  const count = Math.ceil(height / step);
  return Array.from({ length: count - 1 }, (_, at) => Math.round((height * (count - 1 - at)) / count));
}

/** Ledges on either side in turn. The highest is across from the upper storey, where a hero who runs off comes down. */
function zigzag(shaft: Shaft, canvas: Canvas, step: number, tile: Tile): Aid[] {
  for (const [at, height] of stepsOf(shaft, step).entries()) {
    const isFar = (at % 2 === 0) !== shaft.opensAhead;
    const half = shaft.kind.width / 2;
    paintLedge(shaft, canvas, isFar ? half : 0, half, height, tile);
  }
  return [];
}

/** One fall, with its landing in sight. */
export const DROP: ShaftKind = { width: 4, least: 6, most: DEEPEST_JUMP, furnish: () => [] };

/** Several falls, from ledge to ledge, each too high to climb back. */
export const CHUTE: ShaftKind = {
  width: 6,
  least: DEEPEST_JUMP + 1,
  most: TALLEST_SHAFT,
  furnish: (shaft, canvas) => zigzag(shaft, canvas, DEEPEST_JUMP - 1, TILE.rock),
};

/** Planks a jump apart, which lead both ways. */
export const STAIRS: ShaftKind = {
  width: 6,
  least: 6,
  most: TALLEST_SHAFT,
  furnish(shaft, canvas, { step, widestGap }) {
    // From the highest plank it is half the shaft across to the upper storey.
    const rise = [3, 2].find((tiles) => tiles <= step && widestGap(tiles) >= shaft.kind.width / 2) ?? 1;
    return zigzag(shaft, canvas, rise, TILE.plank);
  },
};

/** Planks to jump up through, the last of them level with the upper storey. */
export const LADDER: ShaftKind = {
  width: 3,
  least: 6,
  most: TALLEST_SHAFT,
  furnish(shaft, canvas, { step }) {
    for (const height of [shaft.height, ...stepsOf(shaft, step)]) paintLedge(shaft, canvas, 0, 3, height, TILE.plank);
    return [];
  },
};

/** Stairs take the place of a ladder for a hero who cannot drop through its planks. */
export function suitedTo({ physics }: Sizes, kind: ShaftKind): ShaftKind {
  return kind === LADDER && physics.spec ? STAIRS : kind;
}
