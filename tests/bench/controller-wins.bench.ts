// A wanted share of wins, in rounds 31 to 60: players who are a formula, and the Platformer's simulated players.
import { mean } from 'simple-statistics';
import { createController } from '../../src/core/difficulty/controller.ts';
import { SKILLS } from '../../src/core/games/game.ts';
import { generate } from '../../src/core/games/levels.ts';
import { gameOf } from '../../src/core/games/registry.ts';
import { roundTo } from '../../src/core/numbers.ts';
import { Random } from '../../src/core/random.ts';
import { sharesWon, WIN_CURVES } from '../core/difficulty/players.ts';
import { figure } from './measure.ts';

const [seed = 'bench', id = 'platformer'] = process.argv.slice(2);
const WANTED = [0.6, 0.75, 0.9];
const around = (wins: number) => ({ atLeast: roundTo(wins - 0.07, 2), atMost: roundTo(wins + 0.07, 2) });

for (const wins of WANTED) {
  for (const [name, curve] of Object.entries(WIN_CURVES)) {
    const shares = sharesWon(wins, curve, 200, `${seed} ${name}`);
    const near = mean(shares.map((share) => Number(Math.abs(share - wins) <= 0.07)));
    const facts = `${name}, ${wins} wanted (${Math.round(100 * near)}% of players within 0.07)`;
    figure(`${facts}: wins`, mean(shares), around(wins));
  }
}

// A round costs more than a choice, so all players of one skill draw from the same 12 rounds at each twentieth.
const game = gameOf(id);
const levels = Array.from({ length: 21 }, (_, step) =>
  Array.from({ length: 12 }, (_, at) => generate(id, { seed: `${seed}-${step}-${at}`, difficulty: step / 20 })),
);
for (const [name, skill] of Object.entries(SKILLS)) {
  const random = new Random(`${seed} ${name}`);
  const pool = levels.map((some) => some.map((level) => game.report(level, game.simulate(level, skill, random))));
  const [easiest, hardest] = [pool[0], pool[20]].map((reports) => mean(reports.map(({ won }) => Number(won))));
  for (const wins of WANTED) {
    const rounds = Array.from({ length: 50 }, () => {
      const controller = createController({ wins });
      return Array.from({ length: 60 }, () => {
        const { difficulty, won } = random.pick(pool[Math.round(controller.next(id) * 20)]);
        controller.record({ game: id, difficulty, won });
        return Number(won);
      }).slice(30);
    });
    const target = wins <= easiest && wins >= hardest ? around(wins) : {};
    const range = `wins ${easiest.toFixed(2)} at 0 and ${hardest.toFixed(2)} at 1`;
    figure(`${id}, ${name} (${range}), ${wins} wanted: wins`, mean(rounds.flat()), target);
  }
}
