import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { examineMask } from '../../../../src/core/maze/masks/read-mask.ts';
import { rateMaze, readMazes } from '../../../../src/maze.ts';

const reported = (name: string) => readFileSync(`tests/core/maze/reading/fixtures/reported/${name}`);

it.each([
  ['mask-light-on-dark.png', true, 145, undefined],
  ['mask-light-on-dark.png', false, 296, 'The dark ground is taken as the maze, and not the light shape.'],
  ['mask-x-off.txt', false, 30, 'Each dot is taken as a cell, and each X as none.'],
  ['mask-x-off.txt', true, 12, undefined],
])('%s, inverted %s, has %i cells', (name, invert, cells, sentence) => {
  const { rows, doubt } = examineMask(reported(name), { invert });
  expect([rows.join('').replaceAll('.', '').length, doubt]).toEqual([cells, sentence]);
});

it('reads a picture whose way is filled in, from dark green to pale', () => {
  const [maze] = readMazes(reported('png-filled-way.png'));
  expect(maze).toMatchObject({ width: 12, height: 12, start: { x: 0, y: 0 }, goal: { x: 11, y: 11 } });
  expect(rateMaze(maze)).toMatchObject({ perfect: true, deadEnds: 17, shortest: 48 });
});
