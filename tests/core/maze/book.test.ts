import { execFileSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { makeBook } from '../../../src/core/maze/print/book.ts';
import { planBook } from '../../../src/core/maze/print/book-plan.ts';
import { optionalProgram } from '../../programs.ts';

const pdftotext = optionalProgram('pdftotext', 'poppler-utils');
const pagesOf = (pdf: Uint8Array) =>
  String(execFileSync(pdftotext, ['-raw', '-', '-'], { input: pdf }))
    .split('\f')
    .slice(0, -1)
    .map((page) => page.replace(/\s+/g, ' '));
const small = { count: 1, seed: 'abc', to: 0 };

describe.skipIf(!pdftotext)('as poppler reads it', () => {
  it('has a title page, a page a maze with its number, difficulty and seed, and the solutions at the back', async () => {
    const pages = pagesOf(await makeBook({ count: 7, seed: 'abc', from: 0, to: 0.3, shapes: ['hex', 'circle'] }));
    expect(pages).toHaveLength(1 + 7 + 2);
    expect(pages[0]).toContain('Mazes 7 puzzles, from gentle to easy');
    expect(pages[1]).toMatch(/Maze 1 .*Difficulty 0.00 Seed abc · hex, 10×14 Solution on page 9/);
    expect(pages[6]).toMatch(/Maze 6 .*Difficulty 0.25 Seed abc-6 · circle, 10 rings Solution on page 9/);
    expect(pages[7]).toContain('Solution on page 10');
    expect(pages.slice(8).map((page) => page.match(/Maze \d/g).length)).toEqual([6, 1]);
  });

  it.each([
    'Лабиринты Ёжика',
    'Λαβύρινθοι',
    'Zażółć (gęślą) \\ <b>&',
    'Me\u0302 cung',
    'A long first title '.repeat(10),
  ])('keeps the title %s as text, on its one page', async (title) => {
    const pages = pagesOf(await makeBook({ ...small, title }));
    expect(pages).toHaveLength(3);
    expect(pages[0]).toContain(title.normalize('NFC').trim());
  });
});

it('is the same file each time, on the paper that was asked for, with no bitmap in it', async () => {
  const [a4, again, letter] = await Promise.all(
    [undefined, 'a4', 'letter'].map(async (paper) =>
      Buffer.from(await makeBook({ ...small, paper })).toString('latin1'),
    ),
  );
  expect(again).toBe(a4);
  expect(a4).toContain('/MediaBox [0 0 595.28 841.89]');
  expect(letter).toContain('/MediaBox [0 0 612 792]');
  expect(a4).not.toMatch(/\/Subtype \/Image|CreationDate/);
});

it.each([2, 50, 500])('gets harder with each of %d mazes', (count) => {
  const difficulties = planBook({ count, seed: 1 }).entries.map(({ difficulty }) => difficulty);
  expect([difficulties[0], difficulties.at(-1)]).toEqual([0.1, 1]);
  expect(difficulties.slice(1).every((difficulty, index) => difficulty > difficulties[index])).toBe(true);
});

it.each([
  [
    { title: 'Mazes 迷路' },
    'the title cannot be printed, as the font lacks "迷路"; it has the Latin, Greek and Cyrillic',
  ],
  [{ seed: '🎲' }, 'the seed cannot be printed'],
  [{ title: 'x'.repeat(201) }, 'title must have at most 200 characters'],
  [{ count: 501 }, 'count must be a whole number from 1 to 500'],
  [{ from: 0.9, to: 0.2 }, 'from is 0.9 and to is 0.2'],
  [{ paper: 'quarto' }, 'paper must be a3, a4, a5, letter, legal, or a size'],
  [{ paper: '1x9' }, 'paper must be from 2 to 48 inches a side'],
  [{ shape: ['hex'] }, 'did you mean shapes?'],
])('refuses %j', async (fault, message) => {
  await expect(makeBook({ ...small, ...fault })).rejects.toThrow(message);
});

it.each([
  ['A5', '419.53 595.28'],
  ['6x9', '432 648'],
  ['5 × 3 in', '360 216'],
  ['254x508', '720 1440'],
])('prints on %s paper, with no page more, and tells of each maze', async (paper, points) => {
  let told = 0;
  const pdf = Buffer.from(await makeBook({ count: 2, seed: 1, to: 0.1, paper }, () => told++)).toString('latin1');
  expect([pdf.match(/(?<=MediaBox \[0 0 )[^\]]*/g), told]).toEqual([Array(4).fill(points), 2]);
});
