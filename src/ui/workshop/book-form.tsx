import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useApp } from '../../app/context.ts';
import type { Paper } from '../../core/maze/print/papers.ts';
import { SHAPE_NAMES, type Shape } from '../../core/maze/shapes/shapes.ts';
import { download } from '../../storage/files.ts';
import { SHARE, ShapeButtons, Slider, TextField } from './fields.tsx';
import type { Book } from './kept-work.ts';
import { fetched, orNotice } from './problems.ts';
import { maskOf } from './recipe.ts';
import { useWorkshop } from './workshop-state.ts';

/** The command takes more. */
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

export function BookForm(): VNode {
  const { notices } = useApp();
  const { book, recipe } = useWorkshop();
  /** How many mazes are done, while a book is being made. */
  const made = useSignal<number | undefined>(undefined);

  function change(changes: Partial<Book>): void {
    book.value = { ...book.value, ...changes };
  }

  /** The last shape stays chosen. */
  function toggle(pressed: Shape): void {
    const shapes = SHAPE_NAMES.filter((shape) => book.value.shapes.includes(shape) !== (shape === pressed));
    if (shapes.length > 0) change({ shapes });
  }

  async function downloadBook(): Promise<void> {
    if (made.value !== undefined) return;
    made.value = 0;
    const showProgress = (): Promise<unknown> => {
      made.value = (made.value ?? 0) + 1;
      // A hidden tab's timers are slowed, and there is nothing to show in it.
      return document.hidden ? Promise.resolve() : new Promise((resolve) => setTimeout(resolve));
    };
    try {
      const { makeBook } = await fetched(import('../../core/maze/print/book.ts'));
      const pdf = await makeBook({ ...book.value, seed: recipe.value.seed }, showProgress);
      download('maze-book.pdf', pdf, 'application/pdf');
    } finally {
      made.value = undefined;
    }
  }

  const { title, count, from, to, shapes, paper } = book.value;
  return (
    <details class="sheet workshop-book">
      <summary>
        <h2>Make a book</h2>
      </summary>
      <div>
        <p class="note">
          Mazes from your seed that get harder page by page, with the solutions at the back.
          {maskOf(recipe.value) && ' They fill their pages, so the mask is not used.'}
        </p>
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
        <button
          type="button"
          class="primary"
          aria-busy={made.value !== undefined}
          onClick={() => orNotice(notices, downloadBook)}
        >
          {made.value === undefined ? 'Download the book' : `Making it… ${made.value} of ${count}`}
        </button>
      </div>
    </details>
  );
}
