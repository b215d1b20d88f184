import type { Point } from '../../../numbers.ts';
import type { PlayableLevel } from '../level.ts';
import { LevelIndex } from './level-index.ts';
import { Simulation } from './simulation.ts';

/** The hero's middle at each tick of the proven route. */
export function trailOf(level: PlayableLevel & { readonly solution: string }): Point[] {
  const simulation = Simulation.at(new LevelIndex(level));
  const trail = [simulation.middle];
  for (const input of level.solution) {
    if (simulation.harm || simulation.won) break;
    simulation.step(input);
    trail.push(simulation.middle);
  }
  return trail;
}
