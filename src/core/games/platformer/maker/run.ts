import type { Point } from '../../../numbers.ts';
import type { PlayableLevel } from '../level.ts';
import { PlatformerRound } from '../round.ts';

/** How some inputs go in a level. */
export interface Run {
  /** Up to the round's end. */
  readonly inputs: string;
  /** Those since the hero last came back. */
  readonly lastLife: string;
  readonly isWon: boolean;
  /** The hero's middle at each tick: a line for each life. */
  readonly trails: readonly (readonly Point[])[];
  readonly hurts: readonly Point[];
}

export function replayRun(level: PlayableLevel, inputs: string): Run {
  const round = new PlatformerRound(level);
  const { simulation } = round;
  const [trails, hurts] = [[[simulation.middle]], [] as Point[]];
  let cameBack = 0;
  for (const input of inputs) {
    if (!simulation.harm) trails[trails.length - 1].push(simulation.middle);
    for (const { type, at } of round.step(input)) {
      // A fall counts far below the level, where its mark would not be seen.
      if (type === 'hit') hurts.push({ x: at.x, y: Math.min(at.y, level.tiles.length - 0.5) });
      if (type !== 'respawn') continue;
      trails.push([]);
      cameBack = simulation.tick;
    }
  }
  const played = inputs.slice(0, simulation.tick);
  return { inputs: played, lastLife: played.slice(cameBack), isWon: round.view().status === 'won', trails, hurts };
}

/** Of two wins, the one with fewer hurts, and then the quicker. */
export function isBetter(run: Run, other: Run): boolean {
  return (run.hurts.length - other.hurts.length || run.inputs.length - other.inputs.length) < 0;
}
