import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useApp } from '../../app/context.ts';
import { InputError } from '../../core/errors.ts';
import { counted } from '../../core/medals/targets.ts';
import { download, readChosenFile } from '../../storage/files.ts';
import { hasOwnSettings, type Save } from '../../storage/save-format.ts';
import { keptAside } from '../../storage/slot.ts';
import { FileButton } from '../file-button.tsx';

function contentsOf({ rounds, medals = {}, journeys = [], presets }: Save): string {
  return [
    counted(rounds.length, 'round'),
    counted(Object.values(medals).flatMap(Object.keys).length, 'medal'),
    counted(journeys.filter(({ attempts }) => attempts.length > 0).length, 'Journey'),
    counted(presets.length, 'preset'),
    'the worlds seen, and your name, keys and other settings',
  ].join(', ');
}

export function SaveControls(): VNode {
  const { save, storageHost, notices } = useApp();
  const status = useSignal('');
  const erasing = useSignal(false);

  async function importFile(file: File): Promise<void> {
    try {
      const settings = hasOwnSettings(save.data.value) ? 'Your settings are kept' : 'Its settings now apply';
      const added = await readChosenFile(file, ['save'], (text) => save.import(text));
      status.value = `Imported, with ${added} new ${added === 1 ? 'round' : 'rounds'}. ${settings}.`;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      status.value = `Nothing was imported. ${error.message}.`;
    }
  }

  function erase(): void {
    const contents = contentsOf(save.data.value);
    if (erasing.value) notices.offerUndo(`Erased ${contents}.`, save.erase());
    status.value = erasing.value ? '' : `This erases ${contents}.`;
    erasing.value = !erasing.value;
  }

  return (
    <>
      <h2>Your save</h2>
      <p class="note">It stays on this device. Importing adds to it.</p>
      <div class="buttons">
        <button type="button" onClick={() => download('flowpath-save.json', JSON.stringify(save.data.value))}>
          Export save
        </button>
        <FileButton label="Import save" onFile={importFile} />
        <button type="button" class={erasing.value ? 'danger' : ''} onClick={erase}>
          {erasing.value ? 'Yes, erase it' : 'Erase save'}
        </button>
        {keptAside(storageHost).map(({ name, text }) => (
          <button type="button" key={name} onClick={() => download(`flowpath-${name}.json`, text)}>
            Download set-aside {name}
          </button>
        ))}
      </div>
      <p role="status">{status}</p>
    </>
  );
}
