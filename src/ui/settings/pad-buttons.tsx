import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { useApp } from '../../app/context.ts';
import { ACTIONS, type Action, type Bindings, withDefaults } from '../../app/input/actions.ts';
import { ACTION_NAMES, rebind } from './keys.tsx';

/** Every button of the pad would be taken as the answer, so the way out is to press none. */
const LISTENING_MS = 5000;

interface PadButtonProps {
  readonly action: Action;
  readonly slot: number;
  readonly bindings: Bindings;
  onChange(bindings: Record<Action, string[]>): void;
}

function PadButton({ action, slot, bindings, onChange }: PadButtonProps): VNode {
  const app = useApp();
  const { input } = app;
  const listening = useSignal(false);
  const name = bindings[action][slot] || 'none';
  function stop(): void {
    listening.value = false;
  }

  useEffect(() => {
    if (!listening.value) return;
    input.capturePad = (control) => {
      onChange(rebind(app, bindings, { action, slot, code: control }));
      stop();
    };
    const timer = setTimeout(stop, LISTENING_MS);
    return () => {
      input.capturePad = undefined;
      clearTimeout(timer);
    };
  }, [listening.value]);

  return (
    <button
      type="button"
      aria-label={`${ACTION_NAMES[action]}, button ${slot + 1}: ${listening.value ? 'press a button' : name}`}
      onClick={({ currentTarget }) => {
        currentTarget.focus();
        listening.value = true;
      }}
      onBlur={stop}
    >
      {listening.value ? 'Press one' : name}
    </button>
  );
}

/** The buttons of the pad last used. Each model of pad keeps its own. */
export function PadButtons(): VNode {
  const { input, save, notices } = useApp();
  const pad = input.pad.value;
  if (!pad) return <p class="note">Press a button on a gamepad, and its buttons can be changed here.</p>;
  const { [pad.id]: changed, ...others } = save.settings.value.padButtons ?? {};
  const bindings = withDefaults(changed, pad.defaults);
  const keep = (buttons: Record<string, string[]>): void =>
    save.changeSettings({ padButtons: { ...others, [pad.id]: buttons } });
  function reset(): void {
    save.changeSettings({ padButtons: others });
    if (changed) notices.offerUndo('Reset this pad’s buttons.', () => keep(changed));
  }
  return (
    <>
      <p class="note">{pad.id}</p>
      {ACTIONS.map((action) => (
        <div class="setting keys" key={action}>
          <span>{ACTION_NAMES[action]}</span>
          {[0, 1].map((slot) => (
            <PadButton key={slot} action={action} slot={slot} bindings={bindings} onChange={keep} />
          ))}
        </div>
      ))}
      <div class="buttons">
        <button type="button" onClick={reset}>
          Reset buttons
        </button>
      </div>
    </>
  );
}
