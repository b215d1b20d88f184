import { median } from 'simple-statistics';
import { WORLD_NAMES } from '../../src/core/games/platformer/stored/level.ts';
import { generateLevel, levelToText, proveLevel, readLevels } from '../../src/platformer.ts';
import { figure } from './measure.ts';

const [SEEDS = 10] = process.argv.slice(2);

function timed(work) {
  const before = process.cpuUsage();
  return [work(), process.cpuUsage(before).user];
}

const trials = WORLD_NAMES.flatMap((world) =>
  Array.from({ length: Number(SEEDS) }, (_, index) => {
    const [level, making] = timed(() => generateLevel({ seed: `file ${index}`, world, difficulty: (index % 10) / 9 }));
    const text = levelToText(level);
    const [{ verdict }, proving] = timed(() => proveLevel(readLevels(text)[0]));
    return { isProven: verdict === 'proven', ratio: proving / making };
  }),
);
figure(
  `of ${trials.length} levels read back from their text, proven`,
  trials.filter(({ isProven }) => isProven).length,
);
figure(
  '  reading and proving one with its traps, over generating it: median',
  median(trials.map(({ ratio }) => ratio)),
);
