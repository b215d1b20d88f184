import { JUMP } from '../buttons.ts';
import type { Ability } from './ability.ts';
import { flightOf } from './tricks.ts';

/** A press this near the ground waits for it, and so does not waste the second jump. */
const LANDING_TILES = 0.4;

/** A second jump in the air, once until the hero lands. A wall that can be jumped off comes first. */
export const doubleJump: Ability = {
  buttons: JUMP,
  steer(hero, tiles, events) {
    if (hero.bufferLeft === 0 || hero.grounded || hero.isByWall || hero.spent & JUMP) return false;
    const { x, y, vy, physics } = hero;
    if (vy > 0 && tiles.hasRock(x - physics.width / 2, y, x + physics.width / 2, y + LANDING_TILES)) return false;
    hero.jump();
    hero.spent |= JUMP;
    events?.push({ type: 'doubleJump', at: hero.middle });
    return physics.jumpTicks > 0;
  },
  isReady: (hero) => (hero.spent & JUMP) === 0,
  moves: (physics) => ({ trick: flightOf(physics), habits: {} }),
};
