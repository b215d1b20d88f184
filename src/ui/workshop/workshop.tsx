import type { VNode } from 'preact';
import { useApp } from '../../app/context.ts';
import { Page } from '../panel.tsx';
import { Board } from './board.tsx';
import { BookForm } from './book-form.tsx';
import { Downloads } from './downloads.tsx';
import { OpenForm, useDropsAndPastes } from './open-form.tsx';
import { PlayAndPrint } from './play-and-print.tsx';
import { Rating } from './rating.tsx';
import { Reading } from './reading.tsx';
import { RecipeForm } from './recipe-form.tsx';
import { useWorkshop } from './workshop-state.ts';
import './board.css';
import './forms.css';
import './workshop.css';

export function Workshop(): VNode {
  const app = useApp();
  const { opened, undecided, busyWith } = useWorkshop();
  const isFileHovering = useDropsAndPastes();
  return (
    <Page title="Workshop" class="workshop" onBack={() => app.open('title')}>
      <div class={opened ? 'workshop-bench from-file' : 'workshop-bench'}>
        <div class="workshop-source">
          <RecipeForm />
          <OpenForm />
        </div>
        <Board />
        <div class="workshop-results" inert={Boolean(undecided.value || busyWith.value)}>
          {opened && <Reading file={opened} />}
          <section class="sheet" aria-label="Rating and uses">
            <Rating />
            <PlayAndPrint />
            <Downloads />
          </section>
          <BookForm />
        </div>
      </div>
      {isFileHovering && <p class="workshop-drop">Drop the maze here</p>}
    </Page>
  );
}
