import { BEAT_TICKS } from '../../src/core/games/platformer/abilities/ability.ts';
import { ImaginedSimulation } from '../../src/core/games/platformer/bot/imagined.ts';
import { Intent } from '../../src/core/games/platformer/bot/intent.ts';
import { hasFoothold } from '../../src/core/games/platformer/navigation/route.ts';
import { movesFrom } from '../../src/core/games/platformer/proof/moves.ts';
import { PlatformerRound } from '../../src/core/games/platformer/round.ts';
import { toFormat3 } from '../../src/core/games/platformer/stored/convert.ts';
import { watched } from '../../src/core/games/watch.ts';

const [REHEARSALS, REST_TICKS, HARM_TILES, LONGEST_TICKS] = [2, 18, 40, 120 * 60];

/** Gives a move's inputs one at a time, each tick repeating the last with the chance `lag`, until a foothold. */
function playLate(simulation, step, move, lag, random) {
  let input = simulation.hero.grounded ? ['L', '.', 'R'][Math.sign(simulation.hero.vx) + 1] : '.';
  for (let tick = 0; tick < 240 && !simulation.harm && !simulation.won; tick++) {
    if (!random.chance(lag)) input = move[Math.min(Math.floor(tick / BEAT_TICKS), move.length - 1)];
    step(input);
    if ((tick + 1) % BEAT_TICKS === 0 && hasFoothold(simulation)) return;
  }
}

/**
 * A simulated player of another design than the game's own. It sees the present exactly, rehearses each move twice
 * with a lagging hand, and makes the one that went best. Gives the last view.
 */
export function playBySampling(level, lag, random, watcher?) {
  const round = watched(new PlatformerRound(toFormat3(level)), watcher);
  const { simulation } = round;
  const intent = new Intent(simulation, 1, random);

  function worthOf(move) {
    let worst = Infinity;
    for (let rehearsal = 0; rehearsal < REHEARSALS && worst > -1e6; rehearsal++) {
      const trial = ImaginedSimulation.seenIn(simulation);
      playLate(trial, (input) => trial.step(input), move, lag, random);
      const worth = -intent.route.distanceLeft(trial) - 0.02 * (trial.tick - simulation.tick);
      const ended = trial.tick;
      while (trial.tick < ended + REST_TICKS && !trial.harm && !trial.won) trial.step('.');
      worst = Math.min(worst, trial.harm ? -1e6 - HARM_TILES / (1 + trial.tick - simulation.tick) : worth);
    }
    return worst;
  }

  while (round.view().status === 'playing' && simulation.tick < LONGEST_TICKS) {
    if (simulation.harm) {
      while (simulation.harm && round.view().status === 'playing') round.step('.');
      intent.setOut(simulation);
      continue;
    }
    const impatience = intent.review(simulation, simulation.tick);
    // A lagging hand cannot count out a run-up of a few ticks.
    const moves = movesFrom(simulation, intent.route.headingOf(simulation))
      .flat()
      .filter((move) => !/^\d/.test(move));
    const worths = moves.map((move) => worthOf(move) + (impatience > 1 ? 2 * random.next() : 0));
    playLate(simulation, (input) => round.step(input), moves[worths.indexOf(Math.max(...worths))], lag, random);
  }
  return round.view();
}
