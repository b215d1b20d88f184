import { BEAT_TICKS } from '../../src/core/games/platformer/abilities/ability.ts';
import { ImaginedSimulation } from '../../src/core/games/platformer/bot/imagined.ts';
import { Intent } from '../../src/core/games/platformer/bot/intent.ts';
import { inputsOf, movesFrom, playMove } from '../../src/core/games/platformer/proof/moves.ts';
import { PlatformerRound } from '../../src/core/games/platformer/round.ts';
import { toFormat3 } from '../../src/core/games/platformer/stored/convert.ts';
import { isSolid } from '../../src/core/games/platformer/tiles.ts';
import { watched } from '../../src/core/games/watch.ts';

const [LONGEST_TICKS, FOLLOW_UPS, MARGIN_TILES] = [120 * 60, 4, 0.2];

/**
 * A simulated player that checks the worlds' paces. Its hand is exact and it thinks two moves ahead, but it misjudges
 * where it stands by `blurTiles`, and with the chance `lapse` it goes on as it was for a moment. Gives the last view.
 */
export function playByMisjudging(level, { blurTiles, lapse }, random, watcher?) {
  const round = watched(new PlatformerRound(toFormat3(level)), watcher);
  const { simulation } = round;
  const intent = new Intent(simulation, 1, random);
  const playing = () => round.view().status === 'playing';

  function believe() {
    const belief = ImaginedSimulation.seenIn(simulation);
    const { x, y, grounded } = belief.hero;
    const guess = x + random.normal(0, blurTiles);
    const isOpen = (across, down) => !isSolid(level.tiles[Math.floor(down)]?.[Math.floor(across)]);
    if (grounded && isOpen(guess - 0.4, y - 0.5) && isOpen(guess + 0.4, y - 0.5)) belief.hero.x = guess;
    belief.safetyMarginTiles = MARGIN_TILES;
    return belief;
  }

  /** The moves that seem to end well, the one that gets furthest first. */
  function optionsFrom(start) {
    return movesFrom(start, intent.route.headingOf(start))
      .flat()
      .flatMap((move) => {
        const end = start.clone();
        const beats = playMove(end, move);
        return beats > 0
          ? { inputs: inputsOf(move, beats), end, cost: intent.route.distanceLeft(end) + 0.15 * beats }
          : [];
      })
      .sort((a, b) => a.cost - b.cost);
  }

  let held = '.';
  while (playing() && simulation.tick < LONGEST_TICKS) {
    if (simulation.harm) {
      while (simulation.harm && playing()) round.step('.');
      intent.setOut(simulation);
      held = '.';
      continue;
    }
    const isStuck = intent.review(simulation, simulation.tick) > 1;
    const options = optionsFrom(believe());
    const tried = isStuck ? random.shuffle(options.slice(0, 2 * FOLLOW_UPS)) : options;
    const chosen = tried.find(({ end }) => end.won || optionsFrom(end).length >= FOLLOW_UPS) ?? tried[0];
    const inputs = random.chance(lapse) ? held.repeat(2 * BEAT_TICKS) : (chosen?.inputs ?? held.repeat(BEAT_TICKS));
    for (const input of inputs) if (!simulation.harm) round.step(input);
    held = inputs.at(-1);
  }
  return round.view();
}
