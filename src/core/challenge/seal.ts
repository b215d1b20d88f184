import { InputError } from '../errors.ts';
import { hashOf } from './fingerprint.ts';

const VERSION = '1';
const LENGTH_DIGITS = 3;
const CHECKSUM_DIGITS = 6;
const HEAD = VERSION.length + LENGTH_DIGITS;

function base36(value: number, digits: number): string {
  return value.toString(36).padStart(digits, '0').slice(-digits);
}

/**
 * Bytes as text for a link: a version, the length, base64url, and a checksum.
 * It ends in a letter or a digit, because chat programs leave a last `-` or `_` out of a link.
 */
export function seal(bytes: Uint8Array): string {
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  const body = base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  const text = VERSION + base36(HEAD + body.length + CHECKSUM_DIGITS, LENGTH_DIGITS) + body;
  return text + base36(hashOf(text), CHECKSUM_DIGITS);
}

function hasChecksum(code: string): boolean {
  return code.slice(-CHECKSUM_DIGITS) === base36(hashOf(code.slice(0, -CHECKSUM_DIGITS)), CHECKSUM_DIGITS);
}

/** Line breaks and quoting that mail put in, and whatever was copied along after it, do no harm. */
export function unseal(given: string, name = 'challenge link', asFile = 'the recording as a file'): Uint8Array {
  const text = given.replace(/[\s>\\]/g, '');
  const length = Number.parseInt(text.slice(VERSION.length, HEAD), 36);
  const code = text.slice(0, length);
  if (!hasChecksum(code)) {
    throw new InputError(
      text.length < HEAD || text.length < length
        ? `the ${name} was cut short; ask for it again, or for ${asFile}`
        : `the ${name} was changed on its way; ask for it again`,
    );
  }
  if (!code.startsWith(VERSION)) throw new InputError(`the ${name} is from a newer version of Flowpath`);
  const base64 = code.slice(HEAD, -CHECKSUM_DIGITS).replaceAll('-', '+').replaceAll('_', '/');
  return Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
}
