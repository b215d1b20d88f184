import { SKILLS } from '../../src/core/games/game.ts';
import { platformer } from '../../src/core/games/platformer/game.ts';
import { WORLD_NAMES } from '../../src/core/games/platformer/stored/level.ts';
import { Random } from '../../src/core/random.ts';
import { ticksOf, WINDOWS, watchJumps } from '../scenes/platformer/blind-jumps.ts';
import { levelsOf } from '../scenes/platformer/levels.ts';
import { figure } from './measure.ts';

const LEVELS = Number(process.env.LEVELS ?? 80);

/** The camera knows the proven route, so it is also tried on the jumps of someone who takes a way of their own. */
function simulatedInputs(level) {
  let inputs = '';
  platformer.simulate(level, SKILLS.skilled, new Random(level.seed), (_, input) => {
    inputs += input;
  });
  return inputs;
}

function count(runs, size) {
  const seen = runs.map(({ level, ticks }) => watchJumps(level, ticks, size));
  return { jumps: seen.reduce((sum, { jumps }) => sum + jumps, 0), blind: seen.flatMap(({ blind }) => blind).length };
}

for (const world of WORLD_NAMES) {
  const levels = levelsOf(world, 'blind jumps', LEVELS);
  const proven = levels.map((level) => ({ level, ticks: ticksOf(level) }));
  const played = levels.slice(0, LEVELS / 4).map((level) => ({ level, ticks: ticksOf(level, simulatedInputs(level)) }));
  for (const [name, size] of Object.entries(WINDOWS)) {
    const [ofProofs, ofPlayers] = [proven, played].map((runs) => count(runs, size));
    figure(`${world}, ${name}: blind jumps of ${ofProofs.jumps} in proven routes`, ofProofs.blind, { atMost: 0 });
    figure(`  and of ${ofPlayers.jumps} by a simulated skilled player`, ofPlayers.blind);
  }
}
