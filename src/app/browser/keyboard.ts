import type { App } from '../app.ts';
import { type Action, meaningOf, withDefaults } from '../input/actions.ts';

export const TEXT_FIELDS =
  'textarea, select, [contenteditable], input:not([type=checkbox], [type=radio], [type=range], [type=file], [type=button])';

/** Whether a key is meant for the browser or for the control that has the focus. */
function belongsElsewhere(event: KeyboardEvent): boolean {
  if (event.ctrlKey || event.metaKey || event.altKey || event.defaultPrevented) return true;
  if (!(event.target instanceof Element)) return false;
  if (event.target.closest(TEXT_FIELDS)) return true;
  if (event.code.startsWith('Arrow'))
    return event.target.matches('[type=range], [type=radio], [role=slider], [role=tab]');
  return event.code === 'Space' && event.target.matches('button, input, summary');
}

/** `onPress` says whether it used the key. Only then is the key kept from the browser. */
export function listenToKeyboard(
  { input, save, screen }: App,
  onPress: (device: string, action: Action, repeat: boolean) => boolean,
): void {
  addEventListener('keydown', (event) => {
    // macOS sends no key-up for a key that is let go while Command is down.
    if (event.key === 'Meta') input.releaseAll();
    const meaning = meaningOf(event.code, withDefaults(save.settings.value.keys), screen.value !== 'playing');
    if (!meaning || belongsElsewhere(event)) return;
    if (onPress(`keys-${meaning.part}`, meaning.action, event.repeat)) event.preventDefault();
  });
  addEventListener('keyup', ({ code }) => {
    const meaning = meaningOf(code, withDefaults(save.settings.value.keys));
    if (meaning) input.release(`keys-${meaning.part}`, meaning.action);
  });
}
