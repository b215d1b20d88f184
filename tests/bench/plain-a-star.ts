import FlatQueue from 'flatqueue';
import { JUMP } from '../../src/core/games/platformer/buttons.ts';
import { LevelIndex } from '../../src/core/games/platformer/simulation/level-index.ts';
import { Simulation } from '../../src/core/games/platformer/simulation/simulation.ts';
import { toFormat3 } from '../../src/core/games/platformer/stored/convert.ts';

/**
 * The textbook way to prove a platformer level: one A* over the whole of it, on the same physics, with each input held
 * for 6 ticks and the run to the goal by way of the coins as its estimate. Says whether it found a route in time.
 */
export function plainAStar(level, mostStates: number) {
  const estimate = ({ hero, coins }) => {
    const leftmost = Math.min(hero.x, ...level.coins.filter((_, coin) => coins[coin] !== '1').map(({ x }) => x));
    return ((hero.x - leftmost + level.goal.x - leftmost) * 60) / level.rules.runSpeed;
  };
  const open = new FlatQueue();
  const seen = new Set();
  open.push(Simulation.at(new LevelIndex(toFormat3(level))), 0);
  while (open.length > 0 && seen.size < mostStates) {
    const before = open.pop();
    for (const input of 'RrJ.Ll') {
      const simulation = before.clone();
      for (let tick = 0; tick < 6 && !simulation.harm && !simulation.won; tick++) simulation.step(input);
      if (simulation.won && simulation.coins === '111') return true;
      const { x, y, vx, vy, buttons } = simulation.hero;
      const key = `${Math.round(x * 2)} ${Math.round(y * 2)} ${Math.sign(vx)} ${Math.round(vy / 6)} ${buttons & JUMP} ${simulation.coins}`;
      if (simulation.harm || simulation.won || seen.has(key)) continue;
      seen.add(key);
      open.push(simulation, simulation.tick + estimate(simulation));
    }
  }
  return false;
}
