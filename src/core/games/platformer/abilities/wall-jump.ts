import type { Point } from '../../../numbers.ts';
import { JUMP } from '../buttons.ts';
import { APEX_SPEED } from '../physics/flowpath-hero.ts';
import type { Moment } from '../pieces/piece.ts';
import type { Ability, Moves } from './ability.ts';

/** A jump off a wall carries the hero this long whichever way is held, so jump alone climbs a chimney. */
export const WALL_PUSH_TICKS = 18;

/** In tiles a second. */
const SLIDE_SPEED = 2.5;
/** A jump still works from this far off the wall, which forgives turning away first. */
const JUMP_TILES = 0.5;
const GRIP_TILES = 0.15;

const MOVES: Moves = {
  rebound: [
    ['R', 'rrrrR', '.'],
    ['.R', '..R', 'RR.', 'RRR.'],
    ['...R', 'R.', '.RR.', '..RRR.', 'rrr.', 'JJJ.', 'L', 'llllL'],
  ],
  habits: { rebound: ['rrrrR', 'R', 'RRRR.', 'RRR.', 'RR.', 'llllL', 'JJJ.'] },
};

export interface WallEvent {
  readonly type: 'grip' | 'wallJump';
  readonly kind: 'wall';
  readonly at: Point;
}

/** A hero in the air beside an upright `face`, which lies to their `side`, slides down it slowly and can jump off it. */
export function useWall(now: Moment, face: number, side: 1 | -1, events?: WallEvent[]): void {
  const { hero } = now;
  const gapAt = (x: number): number => (face - x) * side - hero.physics.width / 2;
  const gap = gapAt(hero.x);
  if (hero.grounded || gap > JUMP_TILES || gap < -GRIP_TILES) return;
  if (hero.bufferLeft > 0) {
    hero.jump();
    hero.push(side === 1 ? -1 : 1, WALL_PUSH_TICKS);
    events?.push({ type: 'wallJump', kind: 'wall', at: { x: face, y: hero.middle.y } });
  } else if (gap <= GRIP_TILES && hero.vx * side >= 0) {
    hero.vy = Math.min(hero.vy, SLIDE_SPEED);
    hero.sliding = hero.vy > 0;
    if (hero.vy > -APEX_SPEED) now.markFoothold({ x: hero.x, y: hero.y });
    if (gapAt(now.xBefore) > GRIP_TILES)
      events?.push({ type: 'grip', kind: 'wall', at: { x: face, y: hero.middle.y } });
  }
}

/** Every hero has it for marked walls, which call `useWall`. Its moves serve off a spring too. */
export const wallJump: Ability = { buttons: JUMP, moves: () => MOVES };
