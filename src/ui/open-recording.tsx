import type { VNode } from 'preact';
import type { App } from '../app/app.ts';
import { useApp } from '../app/context.ts';
import { InputError } from '../core/errors.ts';
import { readChosenFile } from '../storage/files.ts';
import { FileButton } from './file-button.tsx';

async function openFile(app: App, file: File): Promise<void> {
  const { openRecording } = await import('../app/recordings.ts');
  try {
    await readChosenFile(file, ['recording', 'pack'], (text) => openRecording(app, text));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    app.pause();
    app.notices.add(`That file cannot be opened. ${error.message}.`);
  }
}

/** The Workshop and the overlay take files of their own, and a study is not to be left by accident. */
export function takeDroppedRecordings(app: App): void {
  for (const type of ['dragover', 'drop'] as const) {
    addEventListener(type, (event) => {
      const inOverlay = event.target instanceof Element && event.target.closest('#overlay');
      if (!event.dataTransfer?.types.includes('Files') || event.defaultPrevented) return;
      // Otherwise the browser would leave the page to show the file.
      event.preventDefault();
      const [file] = event.dataTransfer.files;
      const wanted = !inOverlay && app.home.value !== 'study' && app.screen.value !== 'workshop';
      if (type === 'drop' && file && wanted) void openFile(app, file);
    });
  }
}

export function OpenRecording({ label = 'Open a recording' }: { readonly label?: string }): VNode {
  const app = useApp();
  return <FileButton label={label} onFile={(file) => openFile(app, file)} />;
}
