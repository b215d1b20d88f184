// The shapes from which each world makes its own set pieces.
import { clamp, lerp } from '../../../numbers.ts';
import { capacityOf, SLOT_TILES, slotsOf } from '../areas/slots.ts';
import type { HazardKind } from '../pieces/registry.ts';
import type { AreaSketch } from './sketch.ts';
import type { SetPieceRequest } from './story.ts';

/** A long ride is made at least this fast, in tiles a second, or it would be a long wait. */
const RIDE_SPEED = 4.5;

export function level(width: number): number[] {
  return new Array<number>(width).fill(0);
}

/** Narrow areas one after another. `riseAt` has the place along the row, from −1 to 1. */
export function stones(
  { difficulty, pressure, sizes, random }: SetPieceRequest,
  hazards: readonly HazardKind[],
  { reach, riseAt }: { reach: number; riseAt(along: number): number },
): AreaSketch[] {
  // The rating allows only so many areas that are wholly dangerous, or that are safe.
  const count =
    hazards.length > 0
      ? clamp(Math.round(6 * difficulty - 0.5 + random.next()), 2, 4)
      : random.between(3, difficulty < 0.4 ? 5 : 4);
  const width = clamp(Math.round(pressure.stoneWidth - 1 + random.next() - 0.5), 3, 5);
  const jumpAt = (at: number): Pick<AreaSketch, 'gap' | 'rise'> => {
    const rise = clamp(riseAt((2 * at) / count - 1), -sizes.step, sizes.step);
    return {
      rise,
      gap: Math.max(1, Math.round(sizes.reach(Math.abs(rise)) * reach * lerp(0.75, 1.1, pressure.share))),
    };
  };
  const { gap: gapAfter, rise: riseAfter } = jumpAt(count);
  return Array.from({ length: count }, (_, at) => ({
    width,
    hazards,
    ...jumpAt(at),
    ...(at === count - 1 && { gapAfter, riseAfter }),
  }));
}

/** One platform on a long track. In an easy level it is wide, which the rating counts as less dangerous. */
export function ride({ difficulty, pressure }: SetPieceRequest, track: { dx: number; dy: number }): AreaSketch[] {
  const width = difficulty < 0.42 && track.dy === 0 ? 10 : Math.round(pressure.stoneWidth) + 1;
  const tempo = { platformSpeed: Math.max(RIDE_SPEED, pressure.platformSpeed) };
  return [{ width, hazards: ['moving'], track, tempo, rise: 0, riseAfter: 0 }];
}

/** A long, level area with hazards of one kind side by side. */
export function row({ difficulty, random }: SetPieceRequest, kind: HazardKind, more: AreaSketch = {}): AreaSketch[] {
  const width = random.between(19, 21);
  const capacity = capacityOf(width);
  const count = clamp(Math.round(capacity * difficulty + 1), difficulty < 0.28 ? 2 : 3, capacity);
  const first = Math.ceil((capacity - count) / 2);
  const slots = Array.from({ length: count }, (_, at) => first + at);
  return [{ width, floor: level(width), hazards: slots.map(() => kind), slots, ...more }];
}

/** Terraces up to a summit, or with a negative `step` down to a hollow, with one hazard in the middle. */
export function terraces(
  { difficulty, motif, random }: SetPieceRequest,
  step: number,
  middle: HazardKind,
): AreaSketch[] {
  const width = random.between(19, 21);
  const [first] = slotsOf(width);
  const floor = level(width).map((_, column) => {
    const slot = Math.floor((column - first) / SLOT_TILES);
    return -step * clamp(2 - Math.abs(slot - 2), 0, 2) + 0;
  });
  const slots = [2, 4, 0, 3, 1].slice(0, clamp(Math.round(5 * difficulty), 1, 5)).sort();
  return [{ width, floor, slots, hazards: slots.map((slot) => (slot === 2 ? middle : motif.lead)) }];
}
