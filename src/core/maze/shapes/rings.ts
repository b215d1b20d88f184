import type { Point } from '../../numbers.ts';

/** The cells between radius `r` and `r + 1`, numbered clockwise from the top. Ring 0 is the centre, a single cell. */
export interface Ring {
  readonly first: number;
  readonly count: number;
}

/** The numbers of the bits of a cell's sides. It has up to two outward, and the centre has six. */
export const OUTWARD = 0;
export const CLOCKWISE = 2;
export const INWARD = 3;
export const ANTICLOCKWISE = 4;

export const FULL_TURN = 2 * Math.PI;

/** Cells split in two where that brings their width nearer to their depth. */
export function ringsOf(ringCount: number): Ring[] {
  const rings = [{ first: 0, count: 1 }];
  for (let radius = 1; radius < ringCount; radius++) {
    const { first, count } = rings[radius - 1];
    rings.push({ first: first + count, count: count * Math.round((FULL_TURN * radius) / count) });
  }
  return rings;
}

/** In turns. It puts the middle of the outer ring's first cell at the very top. */
export function tiltOf(rings: readonly Ring[]): number {
  return 0.5 / rings[rings.length - 1].count;
}

/** Of length 1, for an angle in turns, clockwise from where the first cell of each ring begins. */
export function directionAt(angle: number, rings: readonly Ring[]): Point {
  const radians = (angle - tiltOf(rings)) * FULL_TURN;
  return { x: Math.sin(radians), y: -Math.cos(radians) };
}
