import * as v from 'valibot';
import { check, listOf, oneOf, wholeBetween } from '../../check.ts';
import { InputError } from '../../errors.ts';
import { refuseNearMisses } from '../../near-miss.ts';
import { lerp, roundTo } from '../../numbers.ts';
import { DIFFICULTY, SEED } from '../../schemas.ts';
import { seedAt } from '../../seeds.ts';
import { LATTICES } from '../shapes/lattices.ts';
import { type Outline, SHAPE_NAMES, type Shape } from '../shapes/shapes.ts';
import type { Paper } from './papers.ts';

export interface BookOptions {
  readonly count: number;
  readonly seed: string | number;
  /** The difficulty of the first maze and of the last. */
  readonly from?: number;
  readonly to?: number;
  /** They take turns. The default is all four. */
  readonly shapes?: readonly Shape[];
  readonly paper?: Paper;
  readonly title?: string;
}

/** The options of `generateMaze` for one page. */
export type BookEntry = Outline & { readonly seed: string; readonly difficulty: number };

export interface BookPlan {
  readonly title: string;
  readonly seed: string;
  readonly paper: string;
  readonly entries: readonly BookEntry[];
}

export const MOST_BOOK_MAZES = 500;
export const BOOK_DEFAULTS = { from: 0.1, to: 1, paper: 'a4', title: 'Mazes' } as const;
const LONGEST_TITLE = 200;

/** Across the page, at difficulty 0 and at 1, where they are about 5 mm wide. */
const CELLS_ACROSS = { least: 12, most: 36 };
/** Hexagons have the narrowest doors and triangles the widest, so these make all shapes look alike in weight. */
const DENSITY: Readonly<Record<Shape, number>> = { square: 1, hex: 0.82, triangle: 1.25, circle: 1.15 };
const HEIGHT_PER_WIDTH = 1.25;

const FIELDS = {
  count: wholeBetween(1, MOST_BOOK_MAZES),
  seed: SEED,
  from: v.optional(DIFFICULTY),
  to: v.optional(DIFFICULTY, BOOK_DEFAULTS.to),
  shapes: v.optional(listOf(oneOf(SHAPE_NAMES), 1, MOST_BOOK_MAZES), SHAPE_NAMES),
  paper: v.optional(v.string(), BOOK_DEFAULTS.paper),
  title: v.optional(
    v.pipe(
      v.string(),
      v.check((title) => title.length <= LONGEST_TITLE, `must have at most ${LONGEST_TITLE} characters`),
    ),
    BOOK_DEFAULTS.title,
  ),
};

/** Harder mazes are also larger. */
function outlineAt(shape: Shape, difficulty: number): Outline {
  const across = DENSITY[shape] * lerp(CELLS_ACROSS.least, CELLS_ACROSS.most, difficulty);
  if (shape === 'circle') return { shape, rings: Math.round(across / 2) };
  const { pitch } = LATTICES[shape];
  // An odd number of columns makes the left and the right edge of triangles alike.
  const width = Math.round(across / pitch.x) | Number(shape === 'triangle');
  return { shape, width, height: Math.round((HEIGHT_PER_WIDTH * across) / pitch.y) };
}

export function planBook(options: BookOptions): BookPlan {
  refuseNearMisses(options, Object.keys(FIELDS));
  const checked = check(v.object(FIELDS), options, '');
  const { count, seed, to, from = Math.min(BOOK_DEFAULTS.from, to), shapes, paper, title } = checked;
  if (from > to) throw new InputError(`the mazes of a book get harder, but from is ${from} and to is ${to}`);
  // Each maze has the difficulty that is printed under it, with as many decimals as keep two neighbours apart.
  const decimals = to - from >= (count - 1) / 100 ? 2 : 3;
  const entries = Array.from({ length: count }, (_, index) => {
    const difficulty = roundTo(lerp(from, to, index / Math.max(1, count - 1)), decimals);
    return { ...outlineAt(shapes[index % shapes.length], difficulty), seed: seedAt(seed, index), difficulty };
  });
  check(SEED, entries[count - 1].seed, 'seed, with the number of the last maze,');
  return { title, seed, paper, entries };
}
