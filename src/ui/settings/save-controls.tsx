import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useApp } from '../../app/context.ts';
import { InputError } from '../../core/errors.ts';
import { counted } from '../../core/wording.ts';
import { download, readChosenFile } from '../../storage/files.ts';
import type { SaveStore } from '../../storage/save.ts';
import { hasOwnSettings } from '../../storage/save-format.ts';
import { keptAside } from '../../storage/slot.ts';
import { FileButton } from '../file-button.tsx';

function contentsOf({ data, levels }: SaveStore): string {
  const { rounds, medals = {}, madeMedals = {}, journeys = [], presets } = data.value;
  const own = levels.all.value.length;
  return [
    ...(own > 0 ? [`${counted(own, 'level')} that you made`] : []),
    counted(rounds.length, 'round'),
    counted([madeMedals, ...Object.values(medals)].flatMap(Object.keys).length, 'medal'),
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
      const before = save.levels.all.value.length;
      const added = await readChosenFile(file, ['save'], (text) => save.import(text));
      const [levels, unkept] = [save.levels.all.value.length - before, save.levels.unkept.value.length];
      const news = counted(added, 'new round') + (levels > 0 ? ` and ${counted(levels, 'new level')}` : '');
      const full = unkept > 0 ? ` Storage has no room for ${counted(unkept, 'level')}: keep the file.` : '';
      status.value = `Imported, with ${news}. ${settings}.${full}`;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      status.value = `Nothing was imported. ${error.message}.`;
    }
  }

  function erase(): void {
    const contents = contentsOf(save);
    if (erasing.value) notices.offerUndo(`Erased ${contents}.`, save.erase());
    status.value = erasing.value ? '' : `This erases ${contents}.`;
    erasing.value = !erasing.value;
  }

  return (
    <>
      <h2>Your save</h2>
      <p class="note">It stays on this device. Importing adds to it.</p>
      <div class="buttons">
        <button type="button" onClick={() => download('flowpath-save.json', save.export())}>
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
