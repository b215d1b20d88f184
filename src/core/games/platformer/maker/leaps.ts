import type { Point } from '../../../numbers.ts';
import { BEAT_TICKS } from '../abilities/ability.ts';
import { inputsOf, movesFrom, playMove } from '../proof/moves.ts';
import type { LevelIndex } from '../simulation/level-index.ts';
import { Simulation } from '../simulation/simulation.ts';

/** A move that ends badly is shown for this long. */
const MISSED_BEATS = 12;

export interface Leaps {
  /** The hero's middle at each tick of the longest move to either side. */
  readonly arcs: readonly (readonly Point[])[];
  /** The tiles in which one move can leave the hero standing. */
  readonly landings: readonly Point[];
}

/** Plays each move that the proof knows from a tile, at rest and at a run, on the real physics. */
export function leapsFrom(level: LevelIndex, tile: Point): Leaps {
  const landings = new Map<string, Point>();
  const arcs = ([-1, 1] as const).map((heading) => {
    let longest = { far: 0, arc: [] as Point[] };
    for (const speed of [0, level.physics.runSpeed]) {
      const from = Simulation.at(level, { ...tile, heading });
      from.hero.vx = heading * speed;
      for (const move of movesFrom(from, heading).flat()) {
        const [trial, replay] = [from.clone(), from.clone()];
        const beats = playMove(trial, move);
        const landing = { x: Math.floor(trial.hero.x), y: Math.round(trial.hero.y) - 1 };
        if (beats > 0 && trial.hero.grounded) landings.set(`${landing.x},${landing.y}`, landing);

        const arc = [replay.middle];
        let far = 0;
        for (const input of inputsOf(move, beats || MISSED_BEATS)) {
          if (replay.harm || (replay.hero.grounded && replay.tick > BEAT_TICKS)) break;
          replay.step(input);
          arc.push(replay.middle);
          // Height counts too, so that the arc before a wall is the one that climbs it furthest.
          if (replay.middle.y < arc[0].y) far += arc[0].y - replay.middle.y + heading * (replay.middle.x - arc[0].x);
        }
        if (far > longest.far) longest = { far, arc };
      }
    }
    return longest.arc;
  });
  return { arcs, landings: [...landings.values()] };
}
