// For the full run: node scripts/run.js tests/bench/platformer-levels.bench.ts 2000
import { mean } from 'simple-statistics';
import { generate } from '../../src/index.ts';
import {
  brokenDefaultPromises,
  CHANGED_PHYSICS,
  dullShareOf,
  kindsOf,
  leftShareOf,
  WORLDS,
} from '../core/games/platformer/promises.ts';
import { varietyOf } from '../core/games/platformer/variety.ts';
import { figure } from './measure.ts';

const count = Number(process.argv[2] ?? 200);
const SAMPLE = 100;
const mix = [];

for (const world of process.argv[3]?.split(',') ?? WORLDS) {
  console.log(`  ${world}`);
  const [misses, kinds] = [[], []];
  let failures = 0;
  for (let seed = 0; seed < count; seed++) {
    const difficulty = (seed % 101) / 100;
    try {
      const level = generate('platformer', { seed: `promise ${seed}`, difficulty, world });
      const broken = brokenDefaultPromises(level);
      if (broken.length > 0) throw new Error(`not true: ${broken.join(', ')}`);
      if (difficulty >= 0.2 && difficulty <= 0.9) misses.push(Math.abs(level.rating - difficulty));
      kinds.push(kindsOf(level).size);
    } catch (error) {
      failures++;
      console.error(`  seed ${seed} at ${difficulty}: ${error.message}`);
    }
  }
  figure(`of ${count} seeds from 0 to 1, those with no level or a broken promise`, failures, { atMost: 0 });
  figure('from 0.2 to 0.9, the widest miss of the request', Math.max(...misses), { atMost: 0.05 });
  figure('kinds of hazard in a level', mean(kinds), { atMost: 4 });

  const middling = Array.from({ length: SAMPLE }, (_, seed) =>
    generate('platformer', { seed: `variety ${seed}`, world }),
  );
  mix.push(...middling.slice(0, SAMPLE / 2));
  figure('at 0.5: variety', varietyOf(middling), { unit: 'bits', atLeast: 0.09 });
  figure('  kinds of hazard in a level', mean(middling.map((level) => kindsOf(level).size)), { atMost: 4 });
  figure('  ticks of the proof that hold left', 100 * mean(middling.map(leftShareOf)), { unit: '%' });
  const dull = middling.map(dullShareOf);
  figure('  ticks of the proof in stretches of over 1.5 s on one input', 100 * mean(dull), { unit: '%', atMost: 10 });
  figure('    in the dullest level', 100 * Math.max(...dull), { unit: '%' });
  figure('  the least climb', Math.min(...middling.map(({ start, goal }) => start.y - goal.y)), { unit: 'tiles' });
  figure('  the proof', mean(middling.map(({ solution }) => solution.length / 60)), { unit: 's' });

  const seeds = Math.ceil(count / 10);
  const made = CHANGED_PHYSICS.map((platformer) => {
    const gives = (seed) => {
      try {
        return !!generate('platformer', {
          seed: `physics ${seed}`,
          difficulty: seed / seeds,
          world,
          tuning: { platformer },
        });
      } catch {
        return false;
      }
    };
    return (100 * Array.from({ length: seeds }, (_, seed) => seed).filter(gives).length) / seeds;
  });
  figure(`of ${seeds} seeds, those with a level under the worst of nine changes of physics`, Math.min(...made), {
    unit: '%',
    atLeast: 95,
  });
}
figure('variety of the worlds mixed, at 0.5', varietyOf(mix), { unit: 'bits', atLeast: 0.2 });
