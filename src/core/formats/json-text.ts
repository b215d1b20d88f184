import { messageOf } from '../errors.ts';

const JSON_START = /^[ \t]*(?:\[[ \t]*)?(?:\{[ \t]*(?:["'}]|\/[/*]|$)|\[[ \t]*$)/m;
/** A string is matched too, so that what looks like a comment inside it stays. */
const STRING_OR_COMMENT =
  /"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|\/\/.*|\/\*[\s\S]*?(?:\*\/|(?![\s\S]))|^[ \t]*(?:#+[ a-z]|```).*/gim;

export function holdsJson(text: string): boolean {
  return JSON_START.test(text);
}

const blanked = (text: string): string => text.replace(/.+/g, '');

/** JSON as people keep it, without its title, comments and Markdown around it. Every line keeps its number. */
export function bareJson(text: string): string {
  const start = Math.max(0, text.search(JSON_START));
  const [title, rest] = [text.slice(0, start), text.slice(start)];
  const lastFence = rest.lastIndexOf('\n```');
  const body = lastFence < 0 || holdsJson(rest.slice(lastFence)) ? rest : rest.slice(0, lastFence);
  const bare = body.replace(STRING_OR_COMMENT, (found) => (found[0] === '"' ? found : blanked(found)));
  return (/^[ \t]*\{/m.test(title) ? title : blanked(title)) + bare;
}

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
