import type { Point } from '../../../numbers.ts';
import type { PlayableLevel } from '../level.ts';
import { ArcadeHero, arcadePhysics } from './arcade-hero.ts';
import { FlowpathHero, HERO_HEIGHT, HERO_WIDTH } from './flowpath-hero.ts';
import type { Hero, Physics } from './hero.ts';

export function physicsOf({ rules, hero }: Pick<PlayableLevel, 'rules' | 'hero'>): Physics {
  if (hero) return arcadePhysics(hero);
  // One literal gives every level's physics one shape, which the engine reads faster than a copy of the rules.
  const { runSpeed, acceleration, airControl, gravity, apexGravity, fallSpeed } = rules;
  const { jumpSpeed, jumpTicks, coyoteTicks, bufferTicks, cornerTiles } = rules;
  // biome-ignore format: a line for each kind
  return {
    spec: undefined, width: HERO_WIDTH, height: HERO_HEIGHT,
    runSpeed, acceleration, airControl, gravity, apexGravity, fallSpeed,
    jumpSpeed, jumpTicks, coyoteTicks, bufferTicks, cornerTiles,
  };
}

/** At rest on the ground. */
export function createHero(physics: Physics, feet: Point): Hero {
  return new (physics.spec ? ArcadeHero : FlowpathHero)(physics, feet.x, feet.y);
}
