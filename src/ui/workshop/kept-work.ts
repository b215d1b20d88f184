import * as v from 'valibot';
import { between, oneOf, wholeBetween } from '../../core/check.ts';
import { ALGORITHM_NAMES } from '../../core/maze/algorithms.ts';
import { BOOK_DEFAULTS, type BookOptions } from '../../core/maze/print/book-plan.ts';
import { SHAPE_NAMES } from '../../core/maze/shapes/shapes.ts';
import { openSlot, type StorageHost } from '../../storage/slot.ts';
import type { Source } from './opened-file.ts';
import { firstRecipe, type Recipe, RINGS, SIDE } from './recipe.ts';

export type Book = Required<Omit<BookOptions, 'seed'>>;

/** What outlasts a reload. */
interface Work {
  readonly recipe: Recipe;
  readonly book: Book;
  readonly typed?: string;
  readonly brought?: Source;
  readonly showsBrought?: boolean;
}

const FORMAT = 1;
/** The save shares the browser's few megabytes, and matters more. */
const LONGEST_KEPT = 300_000;

const BYTES = v.pipe(
  v.object({ base64: v.string() }),
  v.transform(({ base64 }) => Uint8Array.from(atob(base64), (sign) => sign.charCodeAt(0))),
);
const FILE = { name: v.string(), contents: v.union([v.string(), BYTES]) };
const MASK = v.optional(v.object({ ...FILE, width: v.optional(v.number()), invert: v.optional(v.boolean()) }));
const POINT = v.optional(v.object({ x: v.number(), y: v.number() }));
const [SHARE, SHAPE, CELLS] = [between(0, 1), oneOf(SHAPE_NAMES), wholeBetween(SIDE.min, SIDE.max)];
const WORK = v.object({
  recipe: v.object({
    ...{ shape: SHAPE, algorithm: oneOf(ALGORITHM_NAMES), width: CELLS, height: CELLS, mask: MASK, ownMask: MASK },
    ...{ rings: wholeBetween(RINGS.min, RINGS.max), difficulty: v.optional(SHARE), braid: SHARE, mix: SHARE },
    seed: v.string(),
  }),
  book: v.object({
    title: v.string(),
    count: v.number(),
    from: SHARE,
    to: SHARE,
    shapes: v.array(SHAPE),
    paper: v.string(),
  }),
  typed: v.optional(v.string()),
  brought: v.optional(
    v.object({
      ...FILE,
      options: v.object({ wall: v.optional(v.string()), from: POINT, to: POINT }),
      index: v.optional(wholeBetween(0, 1_000_000)),
      moved: v.optional(v.record(v.string(), v.object({ start: POINT, goal: POINT }))),
    }),
  ),
  showsBrought: v.optional(v.boolean()),
});

export const outlastsReload = (contents: string | Uint8Array = ''): boolean => contents.length <= LONGEST_KEPT;

/** The work of the last visit, and a way to keep the next. Of two tabs, the one that was used last is kept. */
export function keepWork(host: StorageHost): { work: Work; keep(work: Work): void } {
  const slot = openSlot<object | undefined>(host, {
    key: 'flowpath.workshop',
    name: 'work in the Workshop',
    format: FORMAT,
    empty: undefined,
    parse: (stored) => v.parse(WORK, stored),
  });
  const stored = <File extends Pick<Source, 'name' | 'contents'>>(file?: File): object | undefined => {
    if (!file || !outlastsReload(file.contents)) return undefined;
    if (typeof file.contents === 'string') return file;
    return {
      ...file,
      contents: { base64: btoa(Array.from(file.contents, (byte) => String.fromCharCode(byte)).join('')) },
    };
  };
  const first = { recipe: firstRecipe(), book: { ...BOOK_DEFAULTS, count: 12, shapes: SHAPE_NAMES } };
  return {
    work: (slot.value.peek() as Work | undefined) ?? first,
    keep({ recipe, typed, brought, ...rest }) {
      const { name, contents, options, index, moved } = brought ?? {};
      slot.update(() => ({
        format: FORMAT,
        ...rest,
        recipe: { ...recipe, mask: stored(recipe.mask), ownMask: stored(recipe.ownMask) },
        typed: outlastsReload(typed) ? typed : undefined,
        brought: stored(brought && ({ name, contents, options, index, moved } as Source)),
      }));
    },
  };
}
