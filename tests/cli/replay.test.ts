import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { challengeLink } from '../../src/core/challenge/challenge.ts';
import { generate } from '../../src/index.ts';
import { recorded } from '../core/recording/runs.ts';
import { flowpath, scratchFile } from './run.ts';

const level = generate('dodge', { seed: 'replayed' });
const { recording, view } = recorded(level, level.solution.slice(0, 4), { idleSeconds: 80 });
const link = challengeLink('https://example.org/games/', recording);
const replayed = (...args) => JSON.parse(flowpath('replay', ...args).stdout);

it('repeats a time-out from a link, and from a recording however it was saved', () => {
  const text = JSON.stringify(recording, null, 2).replaceAll('\n', '\r\n');
  expect(view).toMatchObject({ status: 'lost', seconds: 70 });
  expect(replayed(link)).toEqual(view);
  expect(replayed(scratchFile('run.json', Buffer.from(`\ufeff${text}`, 'utf16le')))).toEqual(view);
});

it('takes a link as a chat hands it on, and says that its run was slowed', () => {
  const slowed = challengeLink('https://example.org/', { ...recording, speed: 0.5 });
  const { stdout, stderr } = flowpath('replay', `**${slowed}**。`);
  expect([JSON.parse(stdout), stderr.trim()]).toEqual([view, 'This run was played at 50% speed.']);
});

it('says what is wrong with a link', () => {
  const other = challengeLink('https://example.org/', { ...recording, level: { ...level, enemySeed: 'other' } });
  expect(flowpath('replay', link.slice(0, -9))).toMatchObject({
    status: 2,
    stderr: expect.stringMatching('cut short'),
  });
  expect(flowpath('replay', other)).toMatchObject({ status: 2, stderr: expect.stringMatching('makes another level') });
});

it('warns of a time that no hands could make', () => {
  const run = { inputs: level.solution, timesMs: [...level.solution].map(() => 1), endMs: 1 };
  const { stderr } = flowpath('replay', scratchFile('run.json', JSON.stringify({ ...recording, ...run })));
  expect(stderr).toContain('its time does not count');
});

it('takes spaces and line ends in --inputs', () => {
  const inputs = level.solution.replace(/.{5}/g, '$& \r\n\t');
  expect(replayed(scratchFile('level.json', JSON.stringify(level)), '--inputs', inputs).status).toBe('won');
});

it('refuses a solution of ten million waits', () => {
  const file = scratchFile('level.json', JSON.stringify({ ...level, solution: '.'.repeat(1e7) }));
  expect(flowpath('replay', file)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('level.solution must have at most 150000 inputs'),
  });
});

it('replays, proves and rates a level link and a pack', () => {
  const [shared] = readFileSync('tests/fixtures/level-links-format-1.txt', 'utf8').split('\n');
  expect(replayed(shared).status).toBe('won');
  expect(flowpath('replay', 'tests/fixtures/pack-format-1.json').stdout.match(/"status":"won"/g)).toHaveLength(5);
  expect(flowpath('prove', shared)).toMatchObject({ status: 0, stderr: expect.stringMatching('Proven') });
  expect(flowpath('rate', shared).stdout).toMatch(/^link: level of/);
  expect(flowpath('prove', shared.slice(0, -9)).stderr).toMatch(/link: the level link was cut short/);
});
