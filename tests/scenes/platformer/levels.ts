import { toFormat3 } from '../../../src/core/games/platformer/stored/convert.ts';
import { generate } from '../../../src/index.ts';

/** From easy to hard. */
export const levelsOf = (world, name, count, tuning) =>
  Array.from({ length: count }, (_, seed) =>
    toFormat3(
      generate('platformer', { seed: `${name} ${seed}`, world, tuning, difficulty: 0.2 + 0.1 * ((3 * seed) % 8) }),
    ),
  );
