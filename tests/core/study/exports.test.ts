import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { decodeText } from '../../../src/core/formats/decode.ts';
import { writeCsv } from '../../../src/core/study/csv.ts';
import { mergeRecords, readExport, writeJson } from '../../../src/core/study/exports.ts';
import { withAnswer } from '../../../src/core/study/progress.ts';
import { recordOf } from './records.ts';

const read = (file: string | Uint8Array) =>
  mergeRecords(readExport(decodeText(typeof file === 'string' ? Buffer.from(file) : file)));
const fixture = (name: string) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');
const cellsOf = (csv: string, delimiter = ',') => Papa.parse<string[]>(csv, { delimiter, skipEmptyLines: true }).data;

// These files stand for what people have stored. They are never written again: a new format adds its own.
const JSON_1 = fixture('simulated-format-1.json');
const CSV_1 = fixture('simulated-format-1.csv');
const SAMPLE = JSON.parse(JSON_1).participants;

it('opens the exports of format 1 whole', () => {
  expect(read(JSON_1)).toEqual(SAMPLE);
  expect(read(CSV_1)).toEqual(SAMPLE);
});

it('reads back what it writes', () => {
  expect(read(writeJson(SAMPLE))).toEqual(SAMPLE);
  expect(read(writeCsv(SAMPLE))).toEqual(SAMPLE);
});

describe('a comment', () => {
  const commented = (comment: string) => withAnswer(recordOf('dodge', 'a', [{}]), 3, comment);
  const inCsv = (comment: string) => {
    const [header, row] = cellsOf(writeCsv([commented(comment)]));
    return row[header.indexOf('comment')];
  };

  it.each(['=1+1', '+1', '-1', '@SUM(A1)', '007', '1/2', '1,5', 'TRUE', 'May 5', '$5'])('%s stays text', (comment) => {
    expect(inCsv(comment)).toBe(`'${comment}`);
  });

  it('is left alone when it is harmless', () => {
    expect(['<b>', 'Good fun, really'].map(inCsv)).toEqual(['<b>', 'Good fun, really']);
  });

  it('comes back unchanged, and starts no formula whichever separator a spreadsheet expects', () => {
    const awkward = fc.string({ unit: fc.constantFrom(...`=+-@'",;|\t\n 1a`, 'study', 'participant') });
    fc.assert(
      fc.property(fc.oneof(awkward, fc.string({ unit: 'binary' })), (comment) => {
        const records = [commented(comment)];
        const csv = writeCsv(records);
        expect(read(csv)).toEqual(records);
        const cells = [...cellsOf(csv).flat(), ...csv.split(/[;\t\n]/)];
        expect(cells.filter((cell) => /^"*[=+\-@]/.test(cell))).toEqual([]);
      }),
      { numRuns: 500 },
    );
  });
});

describe('a CSV that went through a spreadsheet', () => {
  const [header, ...rows] = cellsOf(CSV_1);
  const saved = (change: (cell: string) => string, delimiter = ',') =>
    Papa.unparse([header, ...rows.map((row) => row.map(change))], { delimiter });
  const european = saved((cell) => cell.replace(/^(\d+)\.(\d+)$/, '$1,$2'), ';');

  it.each(
    Object.entries({
      'semicolons and decimal commas': european,
      'tabs in UTF-16': Buffer.from(`\ufeff${saved(String, '\t')}`, 'utf16le'),
      'big-endian UTF-16': Buffer.from(`\ufeff${european}`, 'utf16le').swap16(),
      'TRUE and FALSE': saved((cell) => cell.replace(/^(true|false)$/, (flag) => flag.toUpperCase())),
      'NA for no number': Papa.unparse([
        header,
        ...rows.map((row) => row.map((cell, at) => cell || (header[at] === 'comment' ? '' : 'NA'))),
      ]),
      capitals: saved((cell) => cell.replace(/^(dodge|fixed)$/, (word) => word.toUpperCase())),
      'WAHR and FALSCH': saved((cell) => ({ true: 'WAHR', false: 'FALSCH' })[cell] ?? cell),
      'whole numbers with decimals': saved((cell) => cell.replace(/^\d+$/, '$&,00'), ';'),
      'apostrophes taken as marks of text': saved((cell) => cell.replace(/^'/, '')),
      'a title, a sep line and empty rows': `sep=;\nPilot;;\n\n${european}\n;;;\n`,
      'rows and columns in another order': Papa.unparse([header, ...rows.toReversed()].map((row) => row.toReversed())),
      'a column of notes': Papa.unparse([[...header, 'Notes'], ...rows.map((row) => [...row, 'seen'])]),
      'a second copy below the first': CSV_1 + CSV_1,
    }),
  )('reads the same with %s', (_, file) => {
    expect(read(file)).toEqual(SAMPLE);
  });

  it('tells thousands from decimals by the column', () => {
    const records = [recordOf('dodge', 'a', [{ hits: 1250, seconds: 1.25, par: 1250.5 }])];
    expect(read(writeCsv(records).replace('1250,1.25,1250.5', '1.250,"1,250","1.250,5"'))).toEqual(records);
  });
});

describe('many exports', () => {
  const [whole] = SAMPLE;
  const partWay = { ...whole, rounds: whole.rounds.slice(0, 1).map(({ perceived, comment, ...round }) => round) };

  it('count a participant once, at their furthest', () => {
    expect(mergeRecords([partWay, ...SAMPLE.toReversed(), ...read(CSV_1), partWay])).toEqual(SAMPLE);
  });

  it('are refused when they disagree', () => {
    const other = { ...whole, rounds: whole.rounds.map((round) => ({ ...round, hits: 7 })) };
    const message = `participant ${whole.participant} is given twice, with a different hits in round 1`;
    expect(() => mergeRecords([whole, other])).toThrow(message);
    expect(() => read(writeCsv([whole, other]))).toThrow(message);
  });
});

describe('a faulty export', () => {
  const record = recordOf('dodge', 'a', [{ perceived: 3, comment: 'two\nlines' }, { hits: 7 }, {}]);
  const [csv, json] = [writeCsv([record]), writeJson([record])];

  it.each([
    [csv.replace(',7,', ',many,'), 'line 4: hits must be a whole number from 0 to 1000000, but is "many"'],
    [csv.replace('seconds', 'time'), 'line 2: seconds is missing'],
    [csv.replace(/dodge,a,2.*\r\n/, ''), 'participant a has a row for round 3, but none for round 2'],
    [csv.replace('lines"', 'lines'), 'line 2 has a quotation mark that is not closed'],
    [csv.replace(',7,', ',7,5,'), 'line 4 has 19 cells, but the header has 18'],
    [csv.replace(/1\r/g, '2\r'), 'line 2: format must be 1, the study format that this version reads, but is 2'],
    [json.replace('"format":1', '"format":2'), 'format must be 1'],
    [json.replace('"perceived":3', '"perceived":6'), 'has, in round 1, a rating of 6'],
    [`${csv}Total,,6`, 'line 6 has no participant'],
    [json.slice(0, 80), 'not valid JSON'],
    ['{"format":1,"game":"dodge"}', 'not a study export'],
    ['name,age\nx,3', 'not a study export'],
  ])('is refused with its cause (%#)', (file, message) => {
    expect(() => read(file)).toThrow(message);
  });
});
