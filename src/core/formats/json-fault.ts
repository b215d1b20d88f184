import { messageOf } from '../errors.ts';

/** What the engine says against a text, without the excerpt that it may add. */
export function complaintAbout(text: string): string | undefined {
  try {
    JSON.parse(text);
    return undefined;
  } catch (error) {
    return messageOf(error).replace(/', .*/s, "'");
  }
}

/**
 * The line on which a text stops being JSON. Engines often do not say, so this finds the fewest lines that draw the
 * same complaint as the whole.
 */
export function faultyLine(text: string): number {
  const lines = text.trimEnd().split('\n');
  const complaint = complaintAbout(text.trimEnd());
  if (complaint === complaintAbout('')) return lines.length;
  let [fewest, most] = [1, lines.length];
  while (fewest < most) {
    const middle = (fewest + most) >> 1;
    if (complaintAbout(lines.slice(0, middle).join('\n')) === complaint) most = middle;
    else fewest = middle + 1;
  }
  return fewest;
}
