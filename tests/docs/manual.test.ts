import { existsSync } from 'node:fs';
import { expect, it } from 'vitest';
import { tuningTables } from '../../scripts/tuning-table.ts';
import { deadLinksIn, pagesIn, read } from './pages.ts';

it('has the tuning table that the schema gives (run `npm run docs`)', () => {
  expect(read('docs/tuning.md')).toContain(tuningTables());
});

it.each(pagesIn('.'))('%s links only to pages, headings and files that exist', (page) => {
  const paths = [...read(page).matchAll(/`((?:src|tests|scripts|public)\/[\w./-]*)`/g)].map(([, path]) => path);
  expect([...deadLinksIn(page), ...paths.filter((path) => !existsSync(path))]).toEqual([]);
});
