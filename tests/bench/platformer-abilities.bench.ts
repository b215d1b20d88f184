// For the full run: node scripts/run.js tests/bench/platformer-abilities.bench.ts 1000 100
import { mean, median } from 'simple-statistics';
import { platformer } from '../../src/core/games/platformer/game.ts';
import { Random } from '../../src/core/random.ts';
import { generateLevel } from '../../src/platformer.ts';
import { needlessIn } from '../core/games/platformer/explore.ts';
import { dullShareOf, WORLDS } from '../core/games/platformer/promises.ts';
import { brokenRoomPromises, jumpsOf, SUBSETS } from '../core/games/platformer/room-promises.ts';
import { figure } from './measure.ts';

const [count, sample] = [Number(process.argv[2] ?? 100), Number(process.argv[3] ?? 20)];
const SEARCH_TICKS = 300_000;

const range = (length) => Array.from({ length }, (_, at) => at);
const levelOf = (name, at, options) =>
  generateLevel({ seed: `${name} ${at}`, world: WORLDS[at % WORLDS.length], ...options });

function timed(make) {
  const before = process.cpuUsage();
  const level = make();
  const { user, system } = process.cpuUsage(before);
  return { level, ms: (user + system) / 1000 };
}

for (const abilities of SUBSETS.filter((each) => each.length !== 2)) {
  console.log(`  ${abilities.join(', ')}`);
  const failures = range(count).filter((at) => {
    try {
      const broken = brokenRoomPromises(levelOf('promise', at, { abilities, difficulty: ((at * 37) % 101) / 100 }));
      if (broken.length > 0) throw new Error(`not true: ${broken.join(', ')}`);
      return false;
    } catch (error) {
      console.error(`  seed ${at}: ${error.message}`);
      return true;
    }
  });
  figure(`of ${count} seeds from 0 to 1, those with no level or a broken promise`, failures.length, { atMost: 0 });

  const made = range(sample).map((at) =>
    [abilities, []].map((own) => timed(() => levelOf('middling', at, { abilities: own }))),
  );
  const [own, plain] = [0, 1].map((side) => median(made.map((pair) => pair[side].ms)));
  const levels = made.map(([{ level }]) => level);
  figure('at 0.5: a level with its proof, in CPU time at the median', own, { unit: 'ms', atMost: 60 });
  figure('  the same, over that of a level without abilities', own / plain);
  const needing = levels.filter((level) => needlessIn(level, SEARCH_TICKS).length === 0);
  figure('  levels that random search wins only with each ability', (100 * needing.length) / sample, {
    unit: '%',
    atLeast: 95,
  });
  figure('  ticks in stretches of over 1.5 s on one input', 100 * mean(levels.map(dullShareOf)), {
    unit: '%',
    atMost: 10,
  });
  figure('  blind jumps', levels.flatMap((level) => jumpsOf(level).blind).length, { atMost: 0 });
  const wins = levels.map((level) => platformer.simulate(level, 0.7, new Random(level.seed)).status === 'won');
  figure('  rounds that a simulated player of skill 0.7 wins', 100 * mean(wins.map(Number)), { unit: '%' });

  const misses = range(sample).map((at) => {
    const difficulty = 0.2 + (0.6 * at) / (sample - 1);
    return Math.abs(levelOf('play', at, { abilities, difficulty, by: 'play' }).measured - difficulty);
  });
  figure('from 0.2 to 0.8 by play, the widest miss of the request', Math.max(...misses), { atMost: 0.05 });
}
