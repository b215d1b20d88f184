import { alphabetOf, meaningsOf } from './alphabets.ts';

const NARROWEST = 8;
/** As a share of its characters. */
const MOST_UNKNOWN = 0.05;

/**
 * Whether a text is a level seen from the side, and not a maze of tiles, which has the same characters: it is in
 * Mario's characters, or its start and its goal stand on ground and it has open sky or planks.
 */
export function looksLikeLevel(text: string): boolean {
  const rows = text.trimEnd().split('\n');
  const alphabet = alphabetOf(rows, new Map());
  const meanings = meaningsOf(alphabet);
  const share = (row: string, meaning: string): number =>
    [...row].filter((sign) => meanings.get(sign) === meaning).length / row.length;
  const stands = (end: string): boolean =>
    rows.some((row, y) => row.includes(end) && /[#X=]/.test(rows[y + 1]?.[row.indexOf(end)] ?? ''));
  if (
    rows.every(({ length }) => length < NARROWEST) ||
    [...rows.join('')].filter((sign) => !meanings.has(sign)).length > MOST_UNKNOWN * text.length
  )
    return false;
  if (alphabet.source)
    return /-{6}/.test(text) && /[X#%]/.test(text) && !text.includes('+') && share(rows.join(''), 'air') > 0.5;
  return stands('S') && stands('E') && (!/[#X]/.test(rows[0]) || text.includes('=='));
}
