import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  existsSync,
  linkSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { checkOutputs, readFile, writeFile } from '../../src/cli/files.ts';
import { CAN_LINK, COMMAND, flowpath, scratchFile } from './run.ts';

const JSON_EXPORT = readFileSync('tests/core/study/fixtures/simulated-format-1.json', 'utf8');
const CSV_EXPORT = readFileSync('tests/core/study/fixtures/simulated-format-1.csv', 'utf8');
const SAVE = readFileSync('tests/fixtures/save-format-1.json', 'utf8');

describe('writing a file', () => {
  it.each([
    ['a study export', JSON_EXPORT],
    ['a study export', JSON.stringify(JSON.parse(JSON_EXPORT), null, 2).slice(0, 300)],
    ['a study export', CSV_EXPORT],
    ['a study export', Buffer.from(`\ufeffRésultats\r\n${CSV_EXPORT.replaceAll(',', ';')}`, 'utf16le')],
    ['a save', SAVE],
    ['a recording', readFileSync('tests/fixtures/recordings-format-1.jsonl')],
    ['a save', `\ufeff${SAVE.replace('"format":1', '"format":99')}`],
  ])('keeps %s whatever its name, encoding or damage: %#', (kind, contents) => {
    const file = scratchFile('anything.svg', contents);
    expect(() => writeFile(file, 'new')).toThrow(`${file}: it is ${kind}, so it is not written over`);
    expect(readFileSync(file)).toEqual(Buffer.from(contents));
  });

  it('keeps a file that was read, by any path to it', () => {
    const file = scratchFile('tuning.json', '{}');
    const beside = (name: string) => `${dirname(file)}/${name}`;
    if (CAN_LINK) symlinkSync(file, beside('soft'));
    linkSync(file, beside('hard'));
    symlinkSync(dirname(file), beside('folder'), 'junction');
    readFile(file, [], String);
    for (const name of [
      './tuning.json',
      ...(CAN_LINK ? ['soft'] : []),
      'hard',
      'folder/tuning.json',
      'absent/../tuning.json',
    ]) {
      expect(() => checkOutputs(beside(name))).toThrow('this command reads it');
      expect(() => writeFile(beside(name), 'new')).toThrow('this command reads it');
    }
    expect(readFileSync(file, 'utf8')).toBe('{}');
  });

  it('refuses an input that was named as an output first, and two outputs in one file', () => {
    const file = scratchFile('a.json', '{}');
    checkOutputs(file);
    expect(() => readFile(file, [], String)).toThrow('this command reads it');
    expect(() => checkOutputs(`${file}.new`, undefined, `${dirname(file)}/./a.json.new`)).toThrow('two outputs');
  });

  it('replaces our own earlier results', () => {
    for (const fixture of ['levels-format-1.jsonl', 'model-format-1.json', 'tuning-format-1.json']) {
      const file = scratchFile(fixture, readFileSync(`tests/fixtures/${fixture}`));
      writeFile(file, 'new');
      expect(readFileSync(file, 'utf8')).toBe('new');
    }
  });
});

describe('a command', () => {
  it('keeps the export that the shell made the output of `fit --out *.json`', () => {
    const [first, second] = [scratchFile('a.json', JSON_EXPORT), scratchFile('b.json', JSON_EXPORT)];
    expect(flowpath('fit', '--out', first, second).status).toBe(2);
    expect(readFileSync(first, 'utf8')).toBe(JSON_EXPORT);
  });

  it('writes none of its numbered files if one of them is a save', () => {
    const folder = dirname(scratchFile('maze-3.json', SAVE));
    expect(flowpath('maze', '--count', '3', '--out', folder).stderr).toContain('maze-3.json: it is a save');
    expect(existsSync(join(folder, 'maze-1.json'))).toBe(false);
  });

  it("keeps its tuning file, and an export where a map's picture would go", () => {
    const tuning = scratchFile('tuning.json', '{}');
    expect(flowpath('generate', 'lantern', '--tuning', tuning, '--out', tuning).stderr).toContain('reads it');
    const map = join(dirname(tuning), 'map.tmj');
    writeFileSync(join(dirname(tuning), 'flowpath-maze.png'), CSV_EXPORT);
    expect(flowpath('maze', '--out', map).stderr).toContain('flowpath-maze.png: it is a study export');
    expect(existsSync(map)).toBe(false);
  });
});

describe('--out', () => {
  const inFolderOf = (file: string) => readdirSync(dirname(file));

  it('leaves the old file whole when the command is stopped half-way', async () => {
    const file = scratchFile('mazes.jsonl', 'old');
    const command = spawn(process.execPath, [COMMAND, 'maze', '--count', '1000000', '--out', file]);
    await expect.poll(() => inFolderOf(file).length, { timeout: 60_000 }).toBe(2);
    command.kill('SIGINT');
    await once(command, 'exit');
    expect(readFileSync(file, 'utf8')).toBe('old');
  });

  it.runIf(existsSync('/dev/full'))('leaves the old file and nothing else when a write fails, and says why', () => {
    const file = scratchFile('mazes.jsonl', 'old');
    const shell = (script: string) =>
      spawnSync('sh', ['-c', script, process.execPath, COMMAND, file], { encoding: 'utf8' });
    const limited = shell('ulimit -f 4; "$0" "$1" maze --seed a --count 99 --out "$2"');
    expect(limited).toMatchObject({ status: 2, stderr: `error: ${file}: the file would be larger than is allowed\n` });
    expect([readFileSync(file, 'utf8'), inFolderOf(file)]).toEqual(['old', ['mazes.jsonl']]);
    expect(shell('"$0" "$1" maze --seed a > /dev/full')).toMatchObject({
      status: 2,
      stderr: 'error: standard output: the disk is full\n',
    });
  });

  it.runIf(CAN_LINK)('writes through a link, and keeps who may read the file', () => {
    const file = scratchFile('private.json', 'old');
    chmodSync(file, 0o600);
    const { mode } = statSync(file);
    symlinkSync(file, `${file}.link`);
    writeFile(`${file}.link`, 'new');
    expect([readFileSync(file, 'utf8'), statSync(file).mode]).toEqual(['new', mode]);
  });

  it('keeps a repainted tileset, and says so', () => {
    const picture = scratchFile('flowpath-maze.png', 'repainted');
    const { status, stderr } = flowpath(
      'maze',
      '--count',
      '2',
      '--seed',
      'a',
      '--out',
      join(dirname(picture), 'a.tmj'),
    );
    expect([status, stderr.match(/is kept/g), readFileSync(picture, 'utf8')]).toEqual([0, ['is kept'], 'repainted']);
  });

  it('takes - for standard output', () => {
    expect(flowpath('maze', '--seed', 'a', '--out', '-').stdout).toMatch(/^\{"width":20/);
    expect(flowpath('book', '--count', '1', '--out', '-').stdout).toMatch(/^%PDF/);
    expect(existsSync('-')).toBe(false);
  });

  it('refuses a folder where a file is needed, before the work', () => {
    const file = scratchFile('file', '');
    expect(() => checkOutputs(`${file}.new/`)).toThrow('it is a folder');
    expect(() => checkOutputs(`${file}/a/b.json`)).toThrow('a part of the path is not a folder');
  });

  it.each([
    ['generate dodge', 'x.tmx', 'Tiled opens .tmj'],
    ['book', 'x.png', 'asks for png, but this command writes .pdf'],
    ['prove -', 'x.tmj', 'asks for tmj'],
  ])('of %s refuses %s, which promises another format', (command, name, message) => {
    const file = scratchFile(name);
    expect(flowpath(...command.split(' '), '--out', file).stderr).toContain(message);
    expect(inFolderOf(file)).toEqual([]);
  });
});
