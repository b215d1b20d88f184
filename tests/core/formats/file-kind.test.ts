import { readFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { parseJson } from '../../../src/core/formats/decode.ts';
import { checkKind, kindOf } from '../../../src/core/formats/file-kind.ts';
import { readJsonEntries } from '../../../src/core/formats/json-lines.ts';
import { GAME_IDS } from '../../../src/core/games/registry.ts';
import { readExport } from '../../../src/core/study/exports.ts';
import { generate } from '../../../src/index.ts';
import { generateMaze, mazeToPng, mazeToSvg, mazeToText, readMask, readMazes } from '../../../src/maze.ts';
import { mapOf } from '../design/maps.ts';

const stored = (name: string) => readFileSync(`tests/fixtures/${name}`);
const json = (value) => Buffer.from(JSON.stringify(value));
const maze = generateMaze({ width: 4, height: 4, seed: 1 });
const JPEG = readFileSync('tests/core/maze/reading/fixtures/reported/jpeg-maze.jpg');
const STUDY = 'tests/core/study/fixtures/simulated-format-1';

describe('a file’s kind', () => {
  it.each([
    ['jpeg', JPEG],
    ['png', mazeToPng(maze)],
    ['svg', Buffer.from(`<?xml version="1.0"?>\n<!-- a maze -->\n${mazeToSvg(maze)}`)],
    ['pdf', Buffer.from('%PDF-1.3\n')],
    ['zip', zipSync({ 'dodge.tmj': json({}) })],
    ['office', zipSync({ '[Content_Types].xml': json({}) })],
    ['map', Buffer.from('<?xml version="1.0"?>\n<map version="1.10">')],
    ['study', readFileSync(`${STUDY}.json`)],
    ['study', readFileSync(`${STUDY}.csv`)],
    ['save', stored('save-format-1-journeys.json')],
    ['recording', Buffer.from(`\ufeff${stored('recordings-format-1.jsonl')}`, 'utf16le')],
    ['level', stored('levels-format-1.jsonl')],
    ['maze', json(maze)],
    ['tuning', stored('tuning-format-1.json')],
    ['model', stored('model-format-1.json')],
    [undefined, Buffer.from(mazeToText(maze))],
  ])('is %s: %#', (kind, bytes) => expect(kindOf(bytes)).toBe(kind));

  it.each(GAME_IDS)('tells a level of %s from its map', (game) => {
    const level = generate(game, { seed: 1, difficulty: 0 });
    expect([kindOf(json(level)), kindOf(json(mapOf(level)))]).toEqual(['level', 'map']);
  });

  it('is named by the reader that cannot take it, with where to take it', () => {
    expect(() => checkKind(stored('recordings-format-1.jsonl'), ['save'])).toThrow(
      'this is a recording, not a save; take it to “Open a recording”',
    );
    expect(() => readMazes(JPEG)).toThrow(/^this is a JPEG picture, .*save it as a PNG/);
    expect(() => readMask(mazeToSvg(maze))).toThrow('this is an SVG picture, not a mask');
  });
});

describe('comments and Markdown', () => {
  const value = { link: 'https://a/*b*/', sign: '"# c' };
  const [line, lines] = [JSON.stringify(value), JSON.stringify(value, null, 2)];

  it.each([
    `# Mine\n${line}\n# the end`,
    `Try this:\n\n\`\`\`json\n${lines}\n\`\`\`\n\nIt is kinder.`,
    lines.replace('{', '{ // mine').replace(',', ', /* two\nlines */'),
  ])('pass around JSON: %#', (text) => {
    expect([parseJson(text), readJsonEntries(text, (entry) => entry)]).toEqual([value, [value]]);
  });

  it('keep the numbers of lines, and hide no second value', () => {
    expect(() => parseJson('# Mine\n{\n/* a\nb */\n"a": oops\n}')).toThrow('line 5 is not valid JSON');
    expect(() => parseJson(`\`\`\`\n${line}\n\`\`\`\n${line}`)).toThrow('line 4 is not valid JSON');
  });

  it.each(['json', 'csv'])('pass around a study export in %s', (ending) => {
    const text = readFileSync(`${STUDY}.${ending}`, 'utf8').replaceAll('\r', '').replace('\ufeff', '');
    expect(readExport(`# Class 4\n\`\`\`\n${text}# one left, early\n\`\`\`\n`)).toEqual(readExport(text));
  });
});
