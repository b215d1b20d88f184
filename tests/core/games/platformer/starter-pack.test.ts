import { expect, it } from 'vitest';
import file from '../../../../packs/eight-ideas.json';
import { replayRun } from '../../../../src/core/games/platformer/maker/run.ts';
import { packLink } from '../../../../src/core/games/platformer/sharing/code.ts';
import { packIn } from '../../../../src/core/games/platformer/sharing/read-pack.ts';
import { proveLevel } from '../../../../src/platformer.ts';

const pack = packIn(file);

it('the pack has eight levels, shows every world and every ability, and goes in a link', () => {
  const levels = pack.levels.map(({ level }) => level);
  expect(levels).toHaveLength(8);
  expect(new Set(levels.map(({ world }) => world)).size).toBe(5);
  expect(levels.flatMap(({ abilities = [] }) => abilities).sort()).toEqual(['dash', 'double-jump', 'wall-jump']);
  expect(packIn(packLink('', pack))).toEqual(pack);
});

it.each(pack.levels.map(({ level, run }) => [level.title, level, run]))(
  '%s is proven with every coin, has no trap, and its run wins',
  (_, level, run) => {
    const { verdict, traps, message } = proveLevel(level);
    expect({ verdict, traps }).toEqual({ verdict: 'proven', traps: [] });
    expect(message).not.toMatch('coin');
    expect(replayRun(level, run).isWon).toBe(true);
  },
);
