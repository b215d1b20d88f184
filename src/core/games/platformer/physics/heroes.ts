import type { Point } from '../../../numbers.ts';
import type { PlayableLevel } from '../level.ts';
import { ArcadeHero, arcadePhysics } from './arcade-hero.ts';
import { FlowpathHero, HERO_HEIGHT, HERO_WIDTH } from './flowpath-hero.ts';
import type { Hero, Physics } from './hero.ts';

export function physicsOf({ rules, hero }: Pick<PlayableLevel, 'rules' | 'hero'>): Physics {
  return hero ? arcadePhysics(hero) : { ...rules, width: HERO_WIDTH, height: HERO_HEIGHT };
}

/** At rest on the ground. */
export function createHero(physics: Physics, feet: Point): Hero {
  return new (physics.spec ? ArcadeHero : FlowpathHero)(physics, feet.x, feet.y);
}
