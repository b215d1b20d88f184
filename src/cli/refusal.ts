import type { InputError } from '../core/errors.ts';

export const BAD_INPUT = 2;

/** Says what was wrong, and has the command exit with `BAD_INPUT` when it ends. */
export function refuse({ message }: InputError): void {
  console.error(`error: ${message}`);
  process.exitCode = BAD_INPUT;
}
