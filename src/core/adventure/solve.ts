import type { Grid } from '../maze/grid.ts';
import type { Point } from '../numbers.ts';
import type { Random } from '../random.ts';
import { play } from './bot.ts';
import type { Ruins } from './level.ts';
import { AdventureRound } from './round.ts';
import { CAREFUL } from './temperament.ts';

/** From a player who passes every chest by, to one who crosses the maze for it. */
const GREEDS = [10, 0, 25, 60];

/** A winning route, found by the careful player with the mist lifted, or `undefined` if it finds none. */
export function solve(ruins: Ruins, grid: Grid, random: Random): string | undefined {
  const unveiled = { ...ruins, rules: { ...ruins.rules, sight: grid.width + grid.height } };
  for (const greed of GREEDS) {
    const round = AdventureRound.start(unveiled, grid);
    const inputs = play(round, { ...CAREFUL, greed, whim: 0 }, random);
    if (round.own.status === 'won') return inputs;
  }
  return undefined;
}

/** The cells that `inputs` walk through, from the start. */
export function trailOf(ruins: Ruins, inputs: string): Point[] {
  const round = AdventureRound.start(ruins);
  const events = [...inputs].flatMap((input) => round.step(input));
  return [ruins.maze.start, ...events.flatMap((event) => (event.type === 'step' ? [event.to] : []))];
}
