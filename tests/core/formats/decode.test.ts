import { expect, it } from 'vitest';
import { decodeText, parseJson } from '../../../src/core/formats/decode.ts';

const TEXT = 'the café – 5 €\nline two\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

it.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a byte-order mark and CRLF', Buffer.from(`\ufeff${TEXT.replaceAll('\n', '\r\n')}`)],
  ['old Mac line ends', Buffer.from(TEXT.replaceAll('\n', '\r'))],
  ['UTF-16 LE', utf16(`\ufeff${TEXT}`)],
  ['UTF-16 BE', utf16(`\ufeff${TEXT}`).swap16()],
  ['UTF-16 with no mark', utf16(TEXT)],
  ['Windows-1252', Buffer.from('the caf\xe9 \x96 5 \x80\nline two\n', 'latin1')],
])('reads %s like a clean file', (_, bytes) => {
  expect(decodeText(bytes)).toBe(TEXT);
});

it.each([
  [Buffer.from(''), 'the file is empty'],
  [Buffer.from([0x61, 0x0a, 0x89, 0x00, 0x01, 0x02]), 'line 2 holds binary data'],
  [Buffer.from('a\n\xef\xf0\xe8\xe2\xe5\xf2', 'latin1'), 'line 2 is not UTF-8'],
  [Buffer.alloc(16 * 1024 * 1024 + 1, 'a'), 'the limit is 16 MB'],
])('refuses file %# with its cause', (bytes, cause) => {
  expect(() => decodeText(bytes)).toThrow(cause);
});

it('gives the line of a fault in JSON', () => {
  expect(() => parseJson('{\n"a": 1,\n"b": oops\n}')).toThrow('line 3 is not valid JSON');
});
