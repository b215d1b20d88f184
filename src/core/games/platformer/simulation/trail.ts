import type { Point } from '../../../numbers.ts';
import type { PlayableLevel } from '../level.ts';
import { LevelIndex } from './level-index.ts';
import { Simulation } from './simulation.ts';

type Proven = PlayableLevel & { readonly solution: string };

/** Something of each tick of the proven route. */
export function alongRoute<Each>(level: Proven, of: (now: Simulation) => Each): Each[] {
  const simulation = Simulation.at(new LevelIndex(level));
  const ticks = [of(simulation)];
  for (const input of level.solution) {
    if (simulation.harm || simulation.won) break;
    simulation.step(input);
    ticks.push(of(simulation));
  }
  return ticks;
}

/** The hero's middle at each tick of the proven route. */
export function trailOf(level: Proven): Point[] {
  return alongRoute(level, ({ middle }) => middle);
}
