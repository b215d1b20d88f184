import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { flowpath, scratchFile } from './run.ts';

const SAMPLE = 'tests/core/study/fixtures/simulated-format-1';

it('writes one page, the same from JSON, from CSV and from both', () => {
  const { status, stdout } = flowpath('analyse', `${SAMPLE}.json`);
  expect(status).toBe(0);
  expect(stdout.match(/<h2>The (\w+) study, with simulated players/g)).toHaveLength(3);

  const out = scratchFile('results.html');
  const utf16 = scratchFile('export.txt', Buffer.from(readFileSync(`${SAMPLE}.csv`, 'utf8'), 'utf16le'));
  expect(flowpath('analyse', utf16).stdout).toBe(stdout);
  expect(flowpath('analyse', `${SAMPLE}.json`, utf16, '--out', out)).toMatchObject({ status: 0, stdout: '' });
  expect(readFileSync(out, 'utf8')).toBe(stdout);
});

it('has simulated players take a study', () => {
  const { stdout } = flowpath('analyse', '--simulated', 'dodge', '--participants', '1');
  expect(stdout).toContain('1 simulated participant, 36 rounds');
});

it('names a bad file among good ones, and writes no page', () => {
  const bad = scratchFile('notes.csv', 'name,age\n');
  expect(flowpath('analyse', `${SAMPLE}.json`, bad)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(`${bad}: this is not a study export`),
  });
});

it('never writes over an export', () => {
  const contents = readFileSync(`${SAMPLE}.json`, 'utf8');
  const file = scratchFile('export.json', contents);
  expect(flowpath('analyse', '--out', file, `${SAMPLE}.csv`).status).toBe(2);
  expect(readFileSync(file, 'utf8')).toBe(contents);
});
