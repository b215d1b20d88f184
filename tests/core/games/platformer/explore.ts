import { LevelIndex } from '../../../../src/core/games/platformer/simulation/level-index.ts';
import { Simulation } from '../../../../src/core/games/platformer/simulation/simulation.ts';
import { Random } from '../../../../src/core/random.ts';

const INPUTS = 'RRRrrrrLLLllllJ..EWewD';

/**
 * Whether random inputs can win a level, each burst of them played on from a place that earlier ones reached. It owes
 * nothing to the proof's graph or moves, changes input at any tick, and only a fall hurts it.
 */
export function canBeWon(level, ticks) {
  const random = new Random(`explore ${level.seed}`);
  const pieces = level.pieces.filter(({ kind }) => kind !== 'guardian');
  const places = [{ now: Simulation.at(new LevelIndex({ ...level, pieces })), tries: 0 }];
  const known = new Map();
  for (let left = ticks; left > 0; ) {
    const drawn = [0, 1, 2, 3].map(() => places[Math.floor(Math.sqrt(random.next()) * places.length)]);
    const from = drawn.reduce((least, place) => (place.tries < least.tries ? place : least));
    from.tries++;
    const now = from.now.clone();
    for (let burst = 0; burst < 6 && now.harm !== 'fall'; burst++) {
      const input = random.pick(INPUTS);
      for (let held = random.between(1, 20); held > 0 && now.harm !== 'fall'; held--, left--) {
        now.harm = undefined;
        now.step(input);
        if (now.won) return true;
      }
      const { x, y, vy, spent } = now.hero;
      const key = `${Math.round(x)} ${Math.round(y)} ${Math.sign(vy)} ${spent} ${now.abilities.length}`;
      if (now.harm || known.has(key)) continue;
      known.set(key, places.push({ now: now.clone(), tries: 0 }));
    }
  }
  return false;
}

/** The abilities of a level that it can be won without. */
export const needlessIn = (level, ticks) =>
  level.abilities.filter((left) =>
    canBeWon({ ...level, abilities: level.abilities.filter((name) => name !== left) }, ticks),
  );
