import { useSignal, useSignalEffect } from '@preact/signals';
import type { VNode } from 'preact';
import { isRecord } from '../../core/check.ts';
import { parseJson } from '../../core/formats/decode.ts';
import { gameOf } from '../../core/games/registry.ts';
import type { Field } from '../../core/tuning/fields.ts';
import { resolveTuning, SECTIONS, type Section } from '../../core/tuning/tuning.ts';
import { nameOf } from '../../scenes/cards.ts';
import { readChosenFile } from '../../storage/files.ts';
import { FileButton } from '../file-button.tsx';
import { Action, Choice, Dial, Switch } from './controls.tsx';
import { FieldParts } from './field-parts.tsx';
import { attempt } from './message.ts';
import { useDesigner, useWorkbench, type Workbench } from './workbench.ts';

interface RowProps {
  readonly section: Section;
  readonly name: string;
  readonly field: Field;
  readonly value: unknown;
  /** Its value in the preset that the tuning starts from. */
  readonly base: unknown;
}

function FieldRow({ section, name, field, value, base }: RowProps): VNode {
  const designer = useDesigner();
  const label = `${section}.${name}`;
  const parts = field.kind === 'file' ? field.parts : undefined;
  const set = (wanted: unknown, gesture?: object): Promise<void> =>
    designer.setField(section, name, wanted === base ? undefined : wanted, gesture);
  return (
    <div class={value === base ? 'overlay-field' : 'overlay-field overlay-changed'}>
      <div class="overlay-row">
        {field.kind === 'flag' ? (
          <Switch on={value === true} set={set}>
            <b>{name}</b>
          </Switch>
        ) : parts ? (
          <Switch on={value !== null} set={(on) => set(on ? parts.example : null)}>
            <b>{name}</b>
          </Switch>
        ) : (
          <b>{name}</b>
        )}
        <small class="overlay-grow">{value !== base && `was ${base ?? 'none'}`}</small>
        {field.kind === 'choice' && <Choice label={label} value={String(value)} options={field.options} set={set} />}
        {field.kind === 'file' && (
          <FileButton
            label={value === null ? 'Load…' : 'Replace…'}
            onFile={(file) => attempt(() => readChosenFile(file, ['model'], (text) => set(parseJson(text))))}
          />
        )}
        <Action icon="reset" label={`Reset ${label}`} disabled={value === base} run={() => set(base)} />
      </div>
      <p id={label}>{field.description.replaceAll('`', '')}</p>
      {parts && isRecord(value) && <FieldParts label={label} parts={parts} value={value} set={set} />}
      {(field.kind === 'number' || field.kind === 'whole') && (
        <Dial label={label} describedBy={label} value={Number(value)} range={field} set={set} />
      )}
    </div>
  );
}

/** The groups that the tab opens on. Their fields are taken out of the folded ones. */
function openGroupsOf(section: Section, workbench: Workbench): [string, readonly string[]][] {
  if (section === 'controller') return [];
  const { paperFields } = gameOf(section).design;
  const strong = workbench.strongFieldsOf(section).filter((name) => !paperFields.includes(name));
  return [
    ['From the paper', paperFields],
    ['Strongest on wins', strong],
  ];
}

/** Every field of the tuning, straight from its schema. */
export function TuningTab(): VNode {
  const workbench = useWorkbench();
  const { game, draft, values } = workbench.designer;
  const chosen = useSignal<Section>(game.peek());
  const search = useSignal('');
  useSignalEffect(() => {
    chosen.value = game.value;
  });

  const section = chosen.value;
  const current: Record<string, unknown> = values.value[section];
  const base: Record<string, unknown> = resolveTuning({ preset: draft.value.preset })[section];
  const sought = search.value.trim().toLowerCase();
  const fields = SECTIONS[section];
  const open = sought === '' ? openGroupsOf(section, workbench) : [];
  const others = Object.keys(fields).filter(
    (name) =>
      !open.some(([, names]) => names.includes(name)) &&
      `${name} ${fields[name].group} ${fields[name].description}`.toLowerCase().includes(sought),
  );
  const folded = [...new Set(others.map((name) => fields[name].group))].map(
    (group) => [group, others.filter((name) => fields[name].group === group)] as const,
  );
  const groups = [...open, ...folded];

  return (
    <>
      <div class="overlay-row">
        <Choice
          label="Section"
          value={section}
          options={Object.keys(SECTIONS)}
          nameOf={(option) => (option === 'controller' ? 'Controller' : nameOf(option))}
          set={(option) => {
            chosen.value = option as Section;
          }}
        />
        <input
          type="search"
          class="overlay-grow"
          aria-label="Find a field"
          placeholder="Find a field"
          value={search.value}
          onInput={({ currentTarget }) => {
            search.value = currentTarget.value;
          }}
        />
      </div>
      {groups.length === 0 && <p>No field of this section matches.</p>}
      {groups.map(([group, members], place) => {
        if (members.length === 0) return null;
        const changed = members.filter((name) => current[name] !== base[name]).length;
        return (
          <details key={`${section}/${group}/${sought}`} open={place < Math.max(1, open.length) || sought !== ''}>
            <summary>
              {group} {changed > 0 && <small>{changed} changed</small>}
            </summary>
            {members.map((name) => (
              <FieldRow
                key={name}
                section={section}
                name={name}
                field={fields[name]}
                value={current[name]}
                base={base[name]}
              />
            ))}
          </details>
        );
      })}
    </>
  );
}
