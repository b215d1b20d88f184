import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import type { App } from '../../app/app.ts';
import { useApp } from '../../app/context.ts';
import { sameTuning } from '../../app/designer.ts';
import { InputError } from '../../core/errors.ts';
import { parseJson } from '../../core/formats/decode.ts';
import { PRESETS } from '../../core/tuning/fields.ts';
import { type PartialTuning, TUNING_FORMAT } from '../../core/tuning/tuning.ts';
import { download, readChosenFile } from '../../storage/files.ts';
import { CopyLink } from '../copy-link.tsx';
import { FileButton } from '../file-button.tsx';
import { Action } from './controls.tsx';
import { attempt } from './message.ts';
import { useDesigner } from './workbench.ts';

const LONGEST_NAME = 40;

const asFile = (tuning: PartialTuning): string => `${JSON.stringify({ format: TUNING_FORMAT, ...tuning }, null, 2)}\n`;

/** A stored preset may name a field that this version lacks. That is reported when it is chosen. */
function inForce(tuning: unknown, draft: PartialTuning): boolean {
  try {
    return sameTuning(tuning, draft);
  } catch {
    return false;
  }
}

/** Call before a saved preset is deleted or written over. */
function offerItBack({ save, notices }: App, name: string, fate: string): void {
  const old = save.data.value.presets.find((preset) => preset.name === name);
  if (old) notices.offerUndo(`${fate} the preset “${name}”.`, () => save.savePreset(name, old.tuning));
}

function keep(app: App, name: string, tuning: PartialTuning): string {
  if (name === '') throw new InputError('a preset needs a name');
  if (PRESETS.some((preset) => preset === name)) throw new InputError(`the name ${name} belongs to a built-in preset`);
  offerItBack(app, name, 'Replaced');
  app.save.savePreset(name, { format: TUNING_FORMAT, ...tuning });
  return `Saved as ${name}.`;
}

function remove(app: App, name: string): void {
  offerItBack(app, name, 'Deleted');
  app.save.deletePreset(name);
}

function Presets(): VNode {
  const app = useApp();
  const designer = useDesigner();
  const { draft } = designer;
  const name = useSignal('');
  // A form would be simpler, but a sandboxed frame never submits one.
  const keepDraft = (): string => keep(app, name.value.trim(), draft.value);
  const own = app.save.data.value.presets;
  const builtIn = PRESETS.map((preset) => ({ name: preset, tuning: preset === 'default' ? {} : { preset } }));
  async function choose(tuning: unknown): Promise<void> {
    const before = draft.value;
    await designer.change(tuning);
    if ([...builtIn, ...own].some((preset) => inForce(preset.tuning, before))) return;
    app.notices.offerUndo('The preset replaced your unsaved tuning.', () => attempt(() => designer.change(before)));
  }
  return (
    <>
      <h3>Presets</h3>
      <div class="overlay-row overlay-wrap">
        {builtIn.map((preset) => (
          <Action
            key={preset.name}
            label={preset.name}
            pressed={inForce(preset.tuning, draft.value)}
            run={() => choose(preset.tuning)}
          />
        ))}
        {own.map((preset) => (
          <span key={preset.name} class="overlay-row">
            <Action
              label={preset.name}
              pressed={inForce(preset.tuning, draft.value)}
              run={() => choose(preset.tuning)}
            />
            <Action icon="remove" label={`Delete ${preset.name}`} run={() => remove(app, preset.name)} />
          </span>
        ))}
      </div>
      <div class="overlay-row">
        <input
          type="text"
          class="overlay-grow"
          aria-label="Preset name"
          placeholder="A name for this tuning"
          maxLength={LONGEST_NAME}
          value={name.value}
          onInput={({ currentTarget }) => {
            name.value = currentTarget.value;
          }}
          onKeyDown={({ key, isComposing }) => key === 'Enter' && !isComposing && attempt(keepDraft)}
        />
        <Action label={own.some((preset) => preset.name === name.value.trim()) ? 'Replace' : 'Save'} run={keepDraft} />
      </div>
    </>
  );
}

function TuningFile(): VNode {
  const designer = useDesigner();
  const { draft } = designer;
  const typed = useSignal<{ readonly over: unknown; readonly text: string } | undefined>(undefined);
  const edited = typed.value?.over === draft.value ? typed.value.text : undefined;
  const adopt = (text: string): Promise<void> => designer.change(parseJson(text));
  return (
    <>
      <h3>As a file</h3>
      <p>
        The JSON that <code>--tuning</code> reads: a preset, and what differs from it.
      </p>
      <textarea
        aria-label="Tuning as JSON"
        rows={7}
        spellcheck={false}
        value={edited ?? asFile(draft.value)}
        onInput={({ currentTarget }) => {
          typed.value = { over: draft.value, text: currentTarget.value };
        }}
      />
      <div class="overlay-row overlay-wrap">
        <Action label="Apply" disabled={edited === undefined} run={() => adopt(edited ?? '')} />
        <Action label="Export" run={() => download('tuning.json', asFile(draft.value))} />
        <FileButton
          label="Import…"
          onFile={(file) => attempt(() => readChosenFile(file, ['tuning'], adopt).then(() => `Imported ${file.name}.`))}
        />
      </div>
    </>
  );
}

export function PresetsTab(): VNode {
  const { address } = useApp();
  const designer = useDesigner();
  const recipe = designer.recipe.value;
  const tuning = designer.draft.value;
  return (
    <>
      <Presets />
      <TuningFile />
      <h3>As a link</h3>
      <p>It opens {recipe ? 'this level' : 'the game'} under this tuning.</p>
      <div class="overlay-row">
        <CopyLink link={recipe ? address.linkToLevel({ ...recipe, tuning }) : address.link({}, tuning)} />
      </div>
    </>
  );
}
