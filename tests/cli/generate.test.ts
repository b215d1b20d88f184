import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { generate } from '../../src/core/games/levels.ts';
import { GAME_IDS } from '../../src/core/games/registry.ts';
import { generateMaze } from '../../src/core/maze/generate.ts';
import { COMMAND, flowpath, scratchFile } from './run.ts';

const jsonLines = (text: string) =>
  text
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
const MAZE = ['maze', '--algorithm', 'prim', '--width', '4', '--height', '3', '--seed', 'abc'];

describe('generate and replay', () => {
  it.each(GAME_IDS)("writes the library's %s levels one a line, and each replays to a win", (game) => {
    const file = scratchFile('levels.json');
    flowpath('generate', game, '--seed', '9', '--difficulty', '0.3', '--count', '2', '--out', file);
    expect(jsonLines(readFileSync(file, 'utf8'))).toEqual(
      [9, 10].map((seed) => generate(game, { seed, difficulty: 0.3 })),
    );
    expect(jsonLines(flowpath('replay', file).stdout)).toMatchObject([{ status: 'won' }, { status: 'won' }]);
  });

  it('replays other inputs, and refuses one that the game does not have', () => {
    const file = scratchFile('level.json', JSON.stringify(generate('lantern', { seed: 1 }), null, 2));
    const view = JSON.parse(flowpath('replay', file, '--inputs', '').stdout);
    expect(view).toMatchObject({ status: 'playing', player: { x: 0, y: 0 } });
    expect(flowpath('replay', file, '--inputs', 'EX')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/--inputs.*"X"/),
    });
  });

  it('names the line and the field of a malformed level, and says why a maze cannot be replayed', () => {
    const level = generate('lantern', { seed: 1 });
    const file = scratchFile('levels.json', `${JSON.stringify(level)}\n${JSON.stringify({ ...level, rating: 7 })}`);
    expect(flowpath('replay', file).stderr).toContain('line 2: level.rating must be a number from 0 to 1');
    expect(flowpath('replay', scratchFile('level.txt', '###\n#S#\n###')).stderr).toContain('no ground to stand on');
    expect(flowpath('replay', scratchFile('maze.json', flowpath(...MAZE).stdout)).stderr).toContain('a plain maze');
  });

  it('says once when the tuning overrules --world, and its advice works', () => {
    const line = ['generate', 'platformer', '--seed', '1', '--world', 'caves', '--tuning', 'paper'];
    expect(flowpath(...line, '--count', '2').stderr).toBe(
      'The tuning turns worlds off, so the world is islands; --set worlds=true gives caves.\n',
    );
    const { stdout, stderr } = flowpath(...line, '--set', 'worlds=true');
    expect([JSON.parse(stdout).world, stderr]).toEqual(['caves', '']);
  });

  it('lists the presets for a tuning that is neither one nor a file', () => {
    expect(flowpath('generate', 'dodge', '--tuning', 'papr')).toMatchObject({
      status: 2,
      stderr: 'error: papr: there is no such file, and the presets are default, paper\n',
    });
  });

  it('ends quietly when its reader leaves', async () => {
    const child = spawn(process.execPath, [COMMAND, 'generate', 'lantern', '--seed', '1', '--count', '1000000']);
    const errors = child.stderr.toArray();
    await once(child.stdout, 'data');
    child.stdout.destroy();
    expect(await once(child, 'exit')).toEqual([0, null]);
    expect(await errors).toEqual([]);
  });

  it.each([
    [['generate', 'chess'], /game must be one of .*lantern/],
    [['generate', 'lantern', '--difficulty', '2'], /--difficulty must be a number from 0 to 1/],
    [['generate', 'lantern', '--format', 'pdf'], /--format must be one of json, text, svg, tiled/],
    [['generate', 'lantern', '--out', 'level.pdf'], /level.pdf asks for pdf, but --format must be one of json/],
    [['generate', 'lantern', '--world', 'caves'], /--world cannot be used with lantern/],
    [['generate', 'platformer', '--world', 'moon'], /--world must be one of islands/],
    [[...MAZE, '--width', '400', '--height', '400', '--count', '200', '--format', 'svg'], /give --out a folder/],
    [['maze', '--width', 'wide'], /width must be a whole number of 1 or more, but is "wide"/],
    [['maze', '--count', '201', '--format', 'svg'], /--count must be at most 200/],
  ])('refuses %j with one message', (args, message) => {
    const { status, stdout, stderr } = flowpath(...args);
    expect({ status, stdout, lines: stderr.trimEnd().split('\n').length }).toEqual({ status: 2, stdout: '', lines: 1 });
    expect(stderr).toMatch(message);
  });
});

describe('maze', () => {
  it("writes the library's mazes, from consecutive seeds", () => {
    const expected = ['abc', 'abc-2'].map((seed) => generateMaze({ algorithm: 'prim', width: 4, height: 3, seed }));
    expect(jsonLines(flowpath(...MAZE, '--count', '2').stdout)).toEqual(expected);
  });

  it('tells the seed that it chose', () => {
    const { stdout, stderr } = flowpath('maze');
    expect(JSON.parse(stdout)).toEqual(
      generateMaze({ width: 20, height: 20, seed: stderr.slice('seed: '.length, -1) }),
    );
  });

  it('puts the picture of a Tiled map beside its file, or inside it on standard output', () => {
    const file = scratchFile('level.tmj');
    flowpath(...MAZE, '--format', 'tiled', '--out', file);
    const [{ image }] = JSON.parse(readFileSync(file, 'utf8')).tilesets;
    const png = readFileSync(join(dirname(file), image), 'base64');
    const { stdout, stderr } = flowpath(...MAZE, '--format', 'tiled');
    expect(JSON.parse(stdout).tilesets[0].image).toBe(`data:image/png;base64,${png}`);
    expect(stderr).toContain('--out writes the picture');
  });

  it.each([
    ['m.SVG', [], /^<svg/],
    ['m.tmj', [], /"tilesets"/],
    ['m.txt', [], /^\{"width"/],
    ['m.svg', ['--format', 'json'], /^\{"width"/],
  ])('lets the ending of %s choose the format, unless --format does: %j', (name, flags, contents) => {
    const file = scratchFile(name);
    flowpath(...MAZE, ...flags, '--out', file);
    expect(readFileSync(file, 'utf8')).toMatch(contents);
  });

  it('makes one sheet of several pictures, or a file each in a folder', () => {
    expect(flowpath(...MAZE, '--format', 'svg', '--count', '3').stdout.match(/<svg/g)).toHaveLength(4);
    const folder = scratchFile('mazes/');
    flowpath(...MAZE, '--format', 'svg', '--count', '2', '--out', folder);
    expect(readdirSync(folder)).toEqual(['maze-1.svg', 'maze-2.svg']);
  });
});
