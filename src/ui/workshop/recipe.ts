import { freshSeed } from '../../app/level-supply.ts';
import { DEFAULT_MIX } from '../../core/maze/algorithms/growing-tree.ts';
import { type Algorithm, algorithmsFor } from '../../core/maze/algorithms.ts';
import { mazeTitle, watchMaze } from '../../core/maze/generate.ts';
import { examineMask } from '../../core/maze/masks/read-mask.ts';
import type { Shape } from '../../core/maze/shapes/shapes.ts';
import { examineMaze, type ShownMaze } from './shown-maze.ts';

export interface Mask {
  readonly name: string;
  readonly contents: string | Uint8Array;
  /** In cells. Without it, the mask has its own size. */
  readonly width?: number;
  readonly invert?: boolean;
}

/** What the form holds. A value that the shape or the algorithm has no use for is kept for later. */
export interface Recipe {
  readonly shape: Shape;
  readonly algorithm: Algorithm;
  readonly width: number;
  readonly height: number;
  readonly rings: number;
  readonly mask?: Mask;
  /** The player's own mask, while another is chosen. */
  readonly ownMask?: Mask;
  readonly difficulty?: number;
  readonly braid: number;
  readonly mix: number;
  readonly seed: string;
}

export const SIDE = { min: 2, max: 100 };
export const RINGS = { min: 2, max: 40 };
/** From about here, making and rating a maze can stop the page for long enough to notice. */
const LARGE_CELLS = 1500;

export const firstRecipe = (): Recipe => ({
  shape: 'square',
  algorithm: 'depth-first',
  width: 18,
  height: 15,
  rings: 9,
  braid: 0,
  mix: DEFAULT_MIX,
  seed: freshSeed(),
});

/** A circle takes no mask. */
export const maskOf = ({ shape, mask }: Recipe): Mask | undefined => (shape === 'circle' ? undefined : mask);

export const algorithmsOf = (given: Recipe): readonly Algorithm[] => algorithmsFor(given.shape, Boolean(maskOf(given)));

/** The chosen one, if it takes the shape. */
export function algorithmOf(given: Recipe): Algorithm {
  return algorithmsOf(given).includes(given.algorithm) ? given.algorithm : 'depth-first';
}

export function isLarge(given: Recipe): boolean {
  const { shape, width, height, rings } = given;
  const mask = maskOf(given);
  if (mask) return mask.width ? mask.width ** 2 > LARGE_CELLS : mask.contents.length > LARGE_CELLS;
  return (shape === 'circle' ? Math.PI * rings ** 2 : width * height) > LARGE_CELLS;
}

export function makeMaze(given: Recipe): ShownMaze {
  const { shape, width, height, rings, difficulty, braid, seed } = given;
  const [algorithm, mask] = [algorithmOf(given), maskOf(given)];
  const { rows, doubt } = mask ? examineMask(mask.contents, { shape, width: mask.width, invert: mask.invert }) : {};
  const mix = algorithm === 'growing-tree' ? given.mix : undefined;
  const options = { shape, width, height, rings, mask: rows, algorithm, braid, seed, difficulty, mix };
  const carving = watchMaze(options);
  const { maze } = carving;
  const size = 'rings' in maze ? maze.rings : `${maze.width}x${maze.height}`;
  const name = [algorithm, shape !== 'square' && shape, size].filter(Boolean).join('-');
  return { ...examineMaze(maze), name, title: mazeTitle(options), carving, doubt };
}
