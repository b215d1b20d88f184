import type { VNode } from 'preact';
import type { Parts } from '../../core/tuning/fields.ts';
import { Entry, enteredNumber } from './controls.tsx';

interface Props {
  readonly label: string;
  readonly parts: Parts;
  readonly value: Readonly<Record<string, unknown>>;
  set(value: object): unknown;
}

/** A box for each number of a field that holds several. An empty box leaves its number out. */
export function FieldParts({ label, parts: { meanings, either }, value, set }: Props): VNode {
  function commit(name: string, text: string): unknown {
    const replaced = either.includes(name) && text.trim() !== '' ? either : [name];
    const kept = Object.fromEntries(Object.entries(value).filter(([key]) => !replaced.includes(key)));
    return set(text.trim() === '' ? kept : { ...kept, [name]: enteredNumber(text) });
  }
  return (
    <>
      {Object.entries(meanings).map(([name, meaning]) => (
        <div key={name} class="overlay-row">
          <p id={`${label}.${name}`} class="overlay-grow">
            <b>{name}</b> {meaning}
          </p>
          <Entry
            numeric
            label={`${label}.${name}`}
            describedBy={`${label}.${name}`}
            value={String(value[name] ?? '')}
            commit={(text) => commit(name, text)}
          />
        </div>
      ))}
    </>
  );
}
