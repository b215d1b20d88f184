import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { tuningTables } from '../../scripts/tuning-table.ts';

const PAGES = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const read = (path) => readFileSync(path, 'utf8').replaceAll('\r\n', '\n');

const anchorsOf = (page) =>
  [...read(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

it('has the tuning table that the schema gives (run `npm run docs`)', () => {
  expect(read('docs/tuning.md')).toContain(tuningTables());
});

it.each(PAGES)('%s links only to pages, headings and files that exist', (page) => {
  const links = [...read(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
  });
  const paths = [...read(page).matchAll(/`((?:src|tests|scripts|public)\/[\w./-]*)`/g)].filter(
    ([, path]) => !existsSync(path),
  );
  expect([...links, ...paths].map(([text]) => text)).toEqual([]);
});
