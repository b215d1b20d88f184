import { roundTo } from '../numbers.ts';

/** SVG or HTML that is safe to write out. Only `tag` makes it, so users' text can only ever enter as text. */
class Markup {
  constructor(private readonly source: string) {}

  toString(): string {
    return this.source;
  }
}

export type { Markup };
export type Child = Markup | string | number | false | undefined | readonly Child[];
export type Attributes = Readonly<Record<string, string | number | undefined>>;

export const ROUND_LINE: Attributes = { fill: 'none', 'stroke-linecap': 'round', 'stroke-linejoin': 'round' };

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const VOID_TAGS = ['meta', 'br'];
const NOT_XML = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

function write(child: Child): string {
  if (child === false || child === undefined) return '';
  if (child instanceof Markup) return child.toString();
  if (typeof child === 'number') return String(roundTo(child, 3));
  if (typeof child === 'string') return child.replace(/[&<>"]/g, (sign) => ENTITIES[sign]).replace(NOT_XML, '\ufffd');
  return child.map(write).join('');
}

export function tag(name: string, attributes: Attributes = {}, ...children: Child[]): Markup {
  const written = Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => ` ${key}="${write(value)}"`);
  const opening = `<${name}${written.join('')}>`;
  return new Markup(VOID_TAGS.includes(name) ? opening : `${opening}${write(children)}</${name}>`);
}

/** A stand-alone picture, which also reads well inside a page. */
export function svg(picture: { width: number; height: number; title: string }, ...children: Child[]): Markup {
  const { width, height, title } = picture;
  return tag(
    'svg',
    {
      xmlns: 'http://www.w3.org/2000/svg',
      viewBox: `0 0 ${write(width)} ${write(height)}`,
      width,
      height,
      role: 'img',
      'font-family': 'Fredoka Variable, Verdana, sans-serif',
    },
    tag('title', {}, title),
    children,
  );
}
