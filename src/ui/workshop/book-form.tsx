import { signal } from '@preact/signals';
import type { VNode } from 'preact';
import { useApp } from '../../app/context.ts';
import { BOOK_DEFAULTS, type BookOptions } from '../../core/maze/print/book-plan.ts';
import type { Paper } from '../../core/maze/print/papers.ts';
import { SHAPE_NAMES, type Shape } from '../../core/maze/shapes/shapes.ts';
import { download } from '../../storage/files.ts';
import { SHARE, ShapeButtons, Slider, TextField } from './fields.tsx';
import { fetched, orNotice } from './problems.ts';
import { recipe } from './recipe.ts';

/** The page stands still while it makes the book. The command takes more. */
const MAZES = { min: 1, max: 100 };
const LONGEST_TITLE = 80;
const PAPER_LABELS: Partial<Record<Paper, string>> = {
  a4: 'A4',
  a5: 'A5',
  a3: 'A3',
  letter: 'Letter',
  legal: 'Legal',
  '6x9': '6×9 inches',
  '8x10': '8×10 inches',
};

type Book = Required<Omit<BookOptions, 'seed'>>;

export const book = signal<Book>({ ...BOOK_DEFAULTS, count: 12, shapes: SHAPE_NAMES });
const isBusy = signal(false);

function change(changes: Partial<Book>): void {
  book.value = { ...book.value, ...changes };
}

/** The last shape stays chosen. */
function toggle(pressed: Shape): void {
  const shapes = SHAPE_NAMES.filter((shape) => book.value.shapes.includes(shape) !== (shape === pressed));
  if (shapes.length > 0) change({ shapes });
}

async function downloadBook(): Promise<void> {
  if (isBusy.value) return;
  isBusy.value = true;
  try {
    const { makeBook } = await fetched(import('../../core/maze/print/book.ts'));
    // The button must say that it is busy before the work begins.
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    download('maze-book.pdf', await makeBook({ ...book.value, seed: recipe.value.seed }), 'application/pdf');
  } finally {
    isBusy.value = false;
  }
}

export function BookForm(): VNode {
  const { notices } = useApp();
  const { title, count, from, to, shapes, paper } = book.value;
  return (
    <details class="sheet workshop-book">
      <summary>
        <h2>Make a book</h2>
      </summary>
      <div>
        <p class="note">Mazes from your seed that get harder page by page, with the solutions at the back.</p>
        <TextField label="Title" value={title} longest={LONGEST_TITLE} onChange={(text) => change({ title: text })} />
        <ShapeButtons label="Shapes in the book" chosen={shapes} onPress={toggle} />
        <Slider label="Mazes" {...MAZES} value={count} onChange={(value) => change({ count: value })} />
        <Slider
          label="Easiest"
          {...SHARE}
          value={from}
          onChange={(value) => change({ from: value, to: Math.max(to, value) })}
        />
        <Slider
          label="Hardest"
          {...SHARE}
          value={to}
          onChange={(value) => change({ to: value, from: Math.min(from, value) })}
        />
        <label class="workshop-field">
          <span>Paper</span>
          <select value={paper} onChange={({ currentTarget }) => change({ paper: currentTarget.value as Paper })}>
            {Object.entries(PAPER_LABELS).map(([value, label]) => (
              <option key={value} value={value}>
                {label}
              </option>
            ))}
          </select>
        </label>
        <button type="button" class="primary" aria-busy={isBusy.value} onClick={() => orNotice(notices, downloadBook)}>
          {isBusy.value ? 'Making it…' : 'Download the book'}
        </button>
      </div>
    </details>
  );
}
