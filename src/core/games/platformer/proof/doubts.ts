import type { Point } from '../../../numbers.ts';
import type { LevelIndex } from '../simulation/level-index.ts';
import { Simulation } from '../simulation/simulation.ts';

/** The first tile, if any, at which a solution could go otherwise in the hero's own game. */
export function firstDoubt(level: LevelIndex, solution: string): Point | undefined {
  if (!level.physics.spec) return undefined;
  const simulation = Simulation.at(level);
  for (const input of solution) {
    simulation.step(input);
    const { x, y, doubts } = simulation.hero;
    if (doubts > 0) return { x: Math.floor(x), y: Math.ceil(y) - 1 };
  }
  return undefined;
}
