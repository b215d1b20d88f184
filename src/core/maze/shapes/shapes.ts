import { InputError } from '../../errors.ts';
import { checkOnePiece } from '../masks/pieces.ts';
import { layOutCircle } from './circle-layout.ts';
import { layOutLattice, MASK_CELL } from './lattice-layout.ts';
import { LATTICES } from './lattices.ts';
import type { Layout } from './layout.ts';
import { ringsOf } from './rings.ts';

export const SHAPE_NAMES = ['square', 'hex', 'triangle', 'circle'] as const;

export type Shape = (typeof SHAPE_NAMES)[number];

export interface LatticeOutline {
  readonly shape: keyof typeof LATTICES;
  readonly width: number;
  readonly height: number;
  /** A string a row, in which `#` is a cell. */
  readonly mask?: readonly string[];
}

export interface CircleOutline {
  readonly shape: 'circle';
  /** The centre counts as one. */
  readonly rings: number;
}

/** All that decides which cells a maze has. */
export type Outline = LatticeOutline | CircleOutline;

/** A shaped maze lists every cell and passage, at some 150 bytes a cell. */
export const MOST_SHAPED_CELLS = 1_000_000;
export const MOST_RINGS = 500;
/** A layout takes up to 42 bytes a cell. */
const MOST_KEPT_CELLS = 300_000;

/** Whether it is the full square grid, which a `Maze` and a `Grid` hold. */
export function isFullSquare(outline: Outline): outline is LatticeOutline & { shape: 'square'; mask?: undefined } {
  return outline.shape === 'square' && !outline.mask;
}

export function checkMaskSize(width: number, height: number): void {
  if (width * height <= MOST_SHAPED_CELLS) return;
  throw new InputError(`the mask is ${width}×${height}, but the limit is ${MOST_SHAPED_CELLS} cells`);
}

export function cellCountOf(outline: Outline): number {
  if (outline.shape === 'circle') return ringsOf(outline.rings).reduce((sum, { count }) => sum + count, 0);
  const { width, height, mask } = outline;
  return mask?.reduce((count, row) => count + row.split(MASK_CELL).length - 1, 0) ?? width * height;
}

function layOutAnew(outline: Outline): Layout {
  if (outline.shape === 'circle') return layOutCircle(outline.rings);
  const { shape, width, height, mask } = outline;
  const layout = layOutLattice(LATTICES[shape], width, height, mask);
  if (mask || width === 1) checkOnePiece(layout, outline);
  return layout;
}

/** A game makes maze after maze in one outline, and drawing one needs its layout again, so the last is kept. */
let last: { key: string; layout: Layout } | undefined;

/** Refuses cells that no one maze can join. */
export function layOut(outline: Outline): Layout {
  const key =
    outline.shape === 'circle'
      ? `${outline.rings}`
      : `${outline.shape} ${outline.width} ${outline.height} ${outline.mask?.join('')}`;
  const layout = last?.key === key ? last.layout : layOutAnew(outline);
  if (layout.size <= MOST_KEPT_CELLS) last = { key, layout };
  return layout;
}
