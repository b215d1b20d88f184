import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { TEXT_FIELDS } from '../../app/browser/keyboard.ts';
import { useApp } from '../../app/context.ts';
import type { Notices } from '../../app/notices.ts';
import { InputError } from '../../core/errors.ts';
import { FileButton } from '../file-button.tsx';
import { outlastsReload } from './kept-work.ts';
import { edited } from './opened-file.ts';
import { orNotice, sentenceOf } from './problems.ts';
import { takeFile } from './take-file.ts';
import { useWorkshop, type WorkshopState } from './workshop-state.ts';

const PASTED = 'Pasted maze';
const EXAMPLE = '#######\n#S  # #\n### # #\n#    E#\n#######';

function openFile(workshop: WorkshopState, notices: Notices, file: File): Promise<void> {
  const { name } = file;
  return takeFile(notices, file, (contents) =>
    workshop.slowly(`Reading ${name}…`, () =>
      orNotice(notices, () => workshop.open({ name, contents, options: {} }), name),
    ),
  );
}

/** A maze that is half typed is often wrong, so this gives its fault, to stand quietly under it. */
function openTyped(workshop: WorkshopState, contents: string): string | undefined {
  workshop.typed.value = contents;
  workshop.undecided.value = undefined;
  try {
    if (contents.trim() !== '') workshop.open(edited(workshop.brought.value, { name: PASTED, contents, options: {} }));
    return undefined;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return sentenceOf(error.message);
  }
}

/** The whole window takes a drop or a paste, so that a near miss does not make the browser leave to show the file. */
export function useDropsAndPastes(): boolean {
  const [{ screen, notices }, workshop] = [useApp(), useWorkshop()];
  const isFileHovering = useSignal(false);
  const isOurs = ({ target }: Event): boolean =>
    screen.value === 'workshop' && !(target instanceof Element && target.closest('#overlay'));
  const onDrag = (event: DragEvent): void => {
    isFileHovering.value = false;
    if (!isOurs(event) || !event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    isFileHovering.value = event.type === 'dragover' || (event.type === 'dragleave' && event.relatedTarget !== null);
    const [file] = event.dataTransfer.files;
    if (event.type === 'drop' && file) void openFile(workshop, notices, file);
  };
  const onPaste = (event: ClipboardEvent): void => {
    const [text, file] = [event.clipboardData?.getData('text/plain'), event.clipboardData?.files[0]];
    if (!isOurs(event) || (text && event.target instanceof Element && event.target.closest(TEXT_FIELDS))) return;
    // A spreadsheet copies a picture of its cells beside their text, and a file manager a name beside the file.
    if (file && !text?.trim().includes('\n')) void openFile(workshop, notices, file);
    else if (text) void orNotice(notices, () => workshop.open({ name: PASTED, contents: text, options: {} }), PASTED);
  };
  useEffect(() => {
    const listening = new AbortController();
    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      addEventListener(type, onDrag, { signal: listening.signal });
    addEventListener('paste', onPaste, { signal: listening.signal });
    return () => listening.abort();
  }, []);
  return isFileHovering.value;
}

/** Where somebody else's maze comes in. */
export function OpenForm(): VNode {
  const { notices } = useApp();
  const workshop = useWorkshop();
  const { typed, opened } = workshop;
  const brought = workshop.brought.value;
  const problem = useSignal<string | undefined>(undefined);
  const toggle = (): void => {
    const last = brought?.name === PASTED && typeof brought.contents === 'string' ? brought.contents : '';
    typed.value = typed.value === undefined ? last : undefined;
    problem.value = undefined;
  };
  return (
    <section class="sheet workshop-open" aria-label="Bring a maze">
      <h2>Bring a maze</h2>
      <div class="buttons workshop-even">
        <FileButton label="Open a file" onFile={(file) => openFile(workshop, notices, file)} />
        <button type="button" aria-expanded={typed.value !== undefined} onClick={toggle}>
          Paste or type
        </button>
      </div>
      {brought && !opened && (
        <button type="button" class="workshop-return" onClick={() => workshop.show(brought)}>
          Back to {brought.name}
        </button>
      )}
      {typed.value !== undefined && (
        <textarea
          aria-label="A maze as text"
          rows={7}
          wrap="off"
          placeholder={EXAMPLE}
          autocapitalize="off"
          autocorrect="off"
          spellcheck={false}
          value={typed.value}
          onInput={({ currentTarget }) => {
            problem.value = openTyped(workshop, currentTarget.value);
          }}
        />
      )}
      <p class={problem.value ? 'note workshop-problem' : 'note'} aria-live="polite">
        {problem.value ?? 'Text in any signs, a matrix or a picture. Dropping it here works too.'}
      </p>
      {!outlastsReload(brought?.contents) && <p class="note">{brought?.name} is too large to be kept over a reload.</p>}
    </section>
  );
}
