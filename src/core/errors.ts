/**
 * Something a user gave us cannot be used: an argument, a file, a link or a tuning.
 * Its message is shown as it is, so it says what was wrong, where, and what would be right.
 */
export class InputError extends Error {
  override readonly name = 'InputError';
}

const LONGEST_QUOTE = 60;

/** A user's value, short enough to repeat in a message. */
export function quote(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  if (typeof value === 'object' && value !== null) return 'an object';
  const text = typeof value === 'string' ? JSON.stringify(value) : String(value);
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
