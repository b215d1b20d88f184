import { signal } from '@preact/signals';
import type { VNode } from 'preact';

const SHOWN_MS = 1600;

const words = signal('');
let timer: ReturnType<typeof setTimeout> | undefined;

/** Confirms what a key did, where nothing else on the screen would show it. */
export function toast(text: string): void {
  words.value = text;
  clearTimeout(timer);
  timer = setTimeout(() => {
    words.value = '';
  }, SHOWN_MS);
}

export function Toast(): VNode {
  return (
    <div class="toast" aria-live="polite">
      {words.value && <span class="chip">{words.value}</span>}
    </div>
  );
}
