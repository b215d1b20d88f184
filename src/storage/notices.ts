import { signal } from '@preact/signals';

/** What the player must be told, until they dismiss it. */
export const notices = signal<readonly string[]>([]);

export function notify(message: string): void {
  if (!notices.peek().includes(message)) notices.value = [...notices.peek(), message];
}

export function dismiss(message: string): void {
  notices.value = notices.value.filter((notice) => notice !== message);
}
