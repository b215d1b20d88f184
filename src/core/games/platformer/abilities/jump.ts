import { TICKS_PER_SECOND } from '../../round.ts';
import { JUMP } from '../buttons.ts';
import type { Physics } from '../physics/hero.ts';
import type { Ability, Moves } from './ability.ts';
import { fittedJumps } from './fitted-jumps.ts';

/** A spring's throw begins without any speed across. */
const SPRING_START_SECONDS = 0.08;

const UPRIGHT = ['JJrR', 'JrR.', 'JJJ.'];

// biome-ignore format: a line for each kind of move
const MOVES: Moves = {
  ground: [
    ['R'],
    ['rrrrrR', 'rrR', 'rrRR.', 'rR.', 'JJJ.', '.'],           // the usual jumps, and a wait
    [
      'R.', 'L', 'RL',                                        // steps, and over an edge and back under it
      'rR', 'r.', 'rRR.', 'rr.', 'rrR.', 'rrrRR.', 'rrrrrR.', // jumps of every other length
      'J.', 'Jr.', 'JrR.', 'JrrR', 'JJrR',                    // up first
      'RrrrrrR',                                              // late, in coyote time
    ],
  ],
  habits: {
    ground: ['rrrrrR', 'rrrRR.', 'rrRR.', 'rrR.', 'rR', 'rr.', 'rR.', 'r.', 'R.', '.', ...UPRIGHT],
    flight: ['R', '.', 'L', 'L.', 'R.', 'RR.', 'RRR.', 'rR', 'r.', 'rrR', 'LL.', 'LLL.'],
    stuck: UPRIGHT,
    retreat: ['llllL', 'llL.'],
  },
};

/** It rises for as long as the button is held, and forgives a press that comes a little early or late. */
export const jump: Ability = {
  buttons: JUMP,
  steer(hero, _, events) {
    const { coyoteTicks, bufferTicks, jumpTicks, spec } = hero.physics;
    hero.coyoteLeft = hero.grounded ? coyoteTicks + 1 : Math.max(0, hero.coyoteLeft - 1);
    hero.bufferLeft = hero.pressed & JUMP ? bufferTicks + 1 : Math.max(0, hero.bufferLeft - 1);
    // An Arcade hero needs no fresh press, and gravity already pulls in the first tick.
    if (hero.coyoteLeft > 0 && (hero.bufferLeft > 0 || (spec && hero.buttons & JUMP))) {
      hero.jump();
      events?.push({ type: 'jump', at: hero.middle });
      return jumpTicks > 0;
    }
    hero.liftLeft = hero.buttons & JUMP ? Math.max(0, hero.liftLeft - 1) : 0;
    return hero.liftLeft > 0;
  },
  moves: (physics) => (physics.spec ? fittedJumps(physics) : MOVES),
};

/** The widest gap that is cleared by a jump, or a spring's throw, that a ceiling stops at `peak` and that ends `rise` higher. */
export function reachUnder(physics: Physics, peak: number, rise: number, spring?: number): number {
  const { gravity, fallSpeed, jumpSpeed, jumpTicks, runSpeed, width } = physics;
  const freeFall = (tiles: number): number => Math.sqrt((2 * Math.max(0, tiles)) / gravity);
  const untilFastest = (fallSpeed * fallSpeed) / (2 * gravity);
  const down = freeFall(Math.min(untilFastest, peak - rise)) + Math.max(0, peak - rise - untilFastest) / fallSpeed;
  const thrown = (height: number): number => freeFall(height) - freeFall(height - peak);
  const jumped = jumpTicks > 0 ? peak / jumpSpeed : thrown((jumpSpeed * jumpSpeed) / (2 * gravity));
  const up = spring ? thrown(spring) - SPRING_START_SECONDS : jumped;
  return (up + down + 1 / TICKS_PER_SECOND) * runSpeed + width;
}
