export type LinkParameters = Readonly<Record<string, string | number | undefined>>;

/** What a sentence or Markdown puts after a link. A browser hands the second kind on percent-encoded. */
const PLAIN_TAIL = '.,;:!?)]/*_~|';
const ENCODED_TAIL = '"\'`>… 。，、；：！？）】」』》”’»';
const TAILS = [
  ...PLAIN_TAIL,
  ...ENCODED_TAIL,
  ...[...ENCODED_TAIL].map((sign) => (sign === "'" ? '%27' : encodeURIComponent(sign))),
];
const LONGEST_TAIL = 12;

/** A link as it was before a chat or a mail handed it on: with `&` for `&amp;`, and without the punctuation after it. */
export function mendLink(given: string): string {
  let link = given.trim().replace(/&(?:amp;|amp%3B|#0*38;)+/gi, '&');
  if (!/[?#]/.test(link)) return link;
  for (let count = 0; count < LONGEST_TAIL; count++) {
    const tail = TAILS.find((each) => link.endsWith(each));
    if (!tail) break;
    link = link.slice(0, -tail.length);
  }
  return link;
}

/** The parameters of a link's query and of its fragment, mended. The fragment's take precedence. */
export function parametersOf(link: string): URLSearchParams {
  const [, query = '', fragment = ''] = /^[^?#]*(?:\?([^#]*))?(?:#(.*))?$/s.exec(mendLink(link)) ?? [];
  const parameters = new URLSearchParams(query);
  for (const [name, value] of new URLSearchParams(fragment)) if (value !== '') parameters.set(name, value);
  return parameters;
}

/** The code of the level link in a text, which may have words round it. */
export function levelCodeIn(text: string): string | undefined {
  const at = text.search(/[#&]level=/);
  return at < 0 ? undefined : (parametersOf(`#${text.slice(at + 1).split('#', 1)[0]}`).get('level') ?? '');
}

/** `*` and `_` are escaped too, as Markdown would take them for emphasis. */
function textOf(mark: string, parameters: LinkParameters): string {
  const given = Object.entries(parameters).flatMap(([name, value]) =>
    value === undefined ? [] : [[name, `${value}`]],
  );
  const text = `${new URLSearchParams(given)}`.replaceAll('*', '%2A').replaceAll('_', '%5F');
  return text && mark + text;
}

/** A link that chats hand on whole. If its last value ends in punctuation, an idle parameter follows that. */
export function writeLink(site: string, query: LinkParameters, fragment: LinkParameters = {}): string {
  const link = site + textOf('?', query) + textOf('#', fragment);
  return link === site || (mendLink(link) === link && !/[-+]$/.test(link)) ? link : `${link}&end=1`;
}
