import { signal } from '@preact/signals';

const NAMES: Record<string, string> = { Escape: 'Esc', '': 'none' };

type WithKeyboard = Navigator & { keyboard?: { getLayoutMap(): Promise<ReadonlyMap<string, string>> } };

/** What is printed on each key, where the browser tells: the key in W's place says Z on an AZERTY keyboard. */
const layout = signal<ReadonlyMap<string, string> | undefined>(undefined);
(navigator as WithKeyboard).keyboard?.getLayoutMap().then(
  (map) => {
    layout.value = map;
  },
  () => undefined,
);

export function keyName(code: string): string {
  return NAMES[code] ?? layout.value?.get(code)?.toUpperCase() ?? code.replace(/^(Key|Digit|Arrow)/, '');
}
