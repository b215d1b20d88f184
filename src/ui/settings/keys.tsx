import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import type { App } from '../../app/app.ts';
import { useApp } from '../../app/context.ts';
import { ACTIONS, type Action, type Bindings, rebound, withDefaults } from '../../app/input/actions.ts';
import { keyName } from '../key-names.ts';

export const ACTION_NAMES: Record<Action, string> = {
  up: 'Up',
  left: 'Left',
  down: 'Down',
  right: 'Right',
  act: 'Jump or wait',
  cast: 'Dash or cast',
  pause: 'Pause',
  mute: 'Mute',
};

/** The menus, the overlay and the browser need these. */
const RESERVED = /^(Tab|Enter|Backquote|F\d+|(Control|Alt|Meta).*|)$/;

/** As `rebound`, and tells the player if the key or button was another action's. */
export function rebind(
  { notices }: App,
  bindings: Bindings,
  { action, slot, code }: { action: Action; slot: number; code: string },
  nameOf = (control: string): string => control,
): Record<Action, string[]> {
  const changed = rebound(bindings, action, slot, code);
  const loser = ACTIONS.find((other) => other !== action && bindings[other].includes(code));
  if (loser) {
    const left = changed[loser].filter(Boolean).map(nameOf).join(' and ') || 'nothing';
    notices.add(`“${ACTION_NAMES[action]}” took ${nameOf(code)} from “${ACTION_NAMES[loser]}”, which now has ${left}.`);
  }
  return changed;
}

function KeyButton({ action, slot }: { readonly action: Action; readonly slot: number }): VNode {
  const app = useApp();
  const { save } = app;
  const bindings = withDefaults(save.settings.value.keys);
  const listening = useSignal(false);
  const name = keyName(bindings[action][slot] ?? '');

  function capture(event: KeyboardEvent): void {
    if (!listening.value || RESERVED.test(event.code)) return;
    event.preventDefault();
    listening.value = false;
    if (event.code === 'Escape' && action !== 'pause') return;
    save.changeSettings({ keys: rebind(app, bindings, { action, slot, code: event.code }, keyName) });
  }

  return (
    <button
      type="button"
      aria-label={`${ACTION_NAMES[action]}, key ${slot + 1}: ${listening.value ? 'press a key' : name}`}
      onClick={({ currentTarget }) => {
        currentTarget.focus();
        listening.value = true;
      }}
      onBlur={() => {
        listening.value = false;
      }}
      onKeyDown={capture}
    >
      {listening.value ? 'Press a key' : name}
    </button>
  );
}

export function Keys(): VNode {
  const { save, notices } = useApp();
  const { keys } = save.settings.value;
  function reset(): void {
    save.changeSettings({ keys: {} });
    if (Object.keys(keys).length > 0) notices.offerUndo('Reset your keys.', () => save.changeSettings({ keys }));
  }
  return (
    <>
      <h2>Keys</h2>
      {ACTIONS.map((action) => (
        <div class="setting keys" key={action}>
          <span>{ACTION_NAMES[action]}</span>
          <KeyButton action={action} slot={0} />
          <KeyButton action={action} slot={1} />
        </div>
      ))}
      <p class="note">The arrows, Enter and Esc always work the menus.</p>
      <div class="buttons">
        <button type="button" onClick={reset}>
          Reset keys
        </button>
      </div>
    </>
  );
}
