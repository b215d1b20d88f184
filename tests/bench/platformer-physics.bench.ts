import { WORLD_NAMES } from '../../src/core/games/platformer/stored/level.ts';
import { RULE_FIELDS } from '../../src/core/games/platformer/tuning.ts';
import { generateLevel, InputError } from '../../src/platformer.ts';
import { figure } from './measure.ts';

function givesLevel(options) {
  try {
    return Boolean(generateLevel(options));
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

for (const field of ['gravity', 'jumpSpeed', 'runSpeed']) {
  for (const factor of [0.8, 1.2]) {
    const tuning = { platformer: { [field]: factor * RULE_FIELDS[field].default } };
    for (const world of WORLD_NAMES) {
      const made = Array.from({ length: 100 }, (_, at) =>
        givesLevel({ seed: `physics ${at}`, difficulty: (at % 11) / 10, world, tuning }),
      );
      figure(`${field} × ${factor}, ${world}: of 100 seeds, those that give a level`, made.filter(Boolean).length, {
        atLeast: 95,
      });
    }
  }
}
