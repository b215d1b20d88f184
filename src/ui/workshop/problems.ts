import type { Notices } from '../../app/notices.ts';
import { InputError } from '../../core/errors.ts';

/** An error's message begins in lower case, to follow a file's name. */
export function sentenceOf(message: string): string {
  return `${message[0].toUpperCase()}${message.slice(1)}${message.includes('\n') ? '' : '.'}`;
}

/** Does something for the player, and tells them if their input or the browser will not have it. */
export async function orNotice(notices: Notices, work: () => unknown, fileName?: string): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof InputError || error instanceof DOMException)) throw error;
    notices.add(fileName ? `${fileName}: ${error.message}.` : sentenceOf(error.message));
  }
}

/** Code that is fetched on demand may be out of reach. */
export function fetched<Module>(loading: Promise<Module>): Promise<Module> {
  return loading.catch(() => {
    throw new InputError(
      'the part of Flowpath that writes this file could not be loaded; check the connection, and reload',
    );
  });
}
