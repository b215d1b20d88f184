import type { Point } from '../../../numbers.ts';
import type { PlayableLevel } from '../level.ts';
import { FlowpathHero, HERO_HEIGHT, HERO_WIDTH } from './flowpath-hero.ts';
import type { Hero, Physics } from './hero.ts';

export function physicsOf({ rules }: Pick<PlayableLevel, 'rules'>): Physics {
  return { ...rules, width: HERO_WIDTH, height: HERO_HEIGHT };
}

/** At rest on the ground. */
export function createHero(physics: Physics, feet: Point): Hero {
  return new FlowpathHero(physics, feet.x, feet.y);
}
