import { TICKS_PER_SECOND } from '../../round.ts';
import { steer } from '../abilities/ability.ts';
import { BASIC_ABILITIES } from '../abilities/registry.ts';
import { JUMP, RIGHT } from '../buttons.ts';
import type { Physics } from '../physics/hero.ts';
import { createHero } from '../physics/heroes.ts';
import { EMERGED_TILES } from '../pieces/enemy/motion.ts';

/** With coyote time, this leaves 150 ms in which to take off for the widest gap. */
export const SPARE_TILES = 0.45;
/** Somebody's own hero who has less coyote time than ours gets as long to take off, as their reach counts for less. */
const COYOTE_TICKS = 6;

/** A step up leaves this much of the jump to spare. */
const SPARE_HEIGHT = 0.3;
const TALLEST_STEP = 3;
const DEEPEST = 30;

/** What the hero can do, measured on the physics. All terrain is cut to it. */
export interface Envelope {
  readonly physics: Physics;
  /** The height of a full jump. */
  readonly height: number;
  /** The highest step between two areas that are joined both ways. */
  readonly step: number;
  /** The lowest cliff that cannot be climbed, even from the top of an enemy. */
  readonly drop: number;
  /** The rows that a full jump needs above the ground. */
  readonly headroom: number;
  /** The widest gap that a running jump from the edge clears, to ground that is `rise` higher. */
  reach(rise: number): number;
}

export function measureJump(physics: Physics): Envelope {
  const hero = createHero(physics, { x: 0, y: 0 });
  const heights: number[] = [];
  for (let height = 0; height > -DEEPEST; heights.push(height)) {
    steer(hero, RIGHT | JUMP, BASIC_ABILITIES);
    height -= hero.vy / TICKS_PER_SECOND;
  }
  const height = Math.max(...heights);
  const hurried = physics.spec ? Math.max(0, COYOTE_TICKS - physics.coyoteTicks) : 0;
  return {
    physics,
    height,
    step: Math.min(TALLEST_STEP, Math.floor(height - SPARE_HEIGHT)),
    drop: Math.floor(height + physics.cornerTiles / 2 + EMERGED_TILES) + 1,
    headroom: Math.ceil(height + physics.height),
    reach: (rise) =>
      ((heights.findLastIndex((at) => at >= rise) - hurried) * physics.runSpeed) / TICKS_PER_SECOND + physics.width,
  };
}
