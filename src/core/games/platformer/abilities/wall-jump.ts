import { JUMP } from '../buttons.ts';
import { APEX_SPEED } from '../physics/flowpath-hero.ts';
import { SOLID } from '../physics/tile-map.ts';
import type { Moment } from '../pieces/piece.ts';
import type { Ability, AbilityEvent, Moves } from './ability.ts';

/** A jump off a wall carries the hero this long whichever way is held, so jump alone climbs a chimney. */
export const WALL_PUSH_TICKS = 18;

/** In tiles a second. */
const SLIDE_SPEED = 2.5;
/** A jump still works from this far off the wall, which forgives turning away first. */
const JUMP_TILES = 0.5;
const GRIP_TILES = 0.15;
/** A press this near the ground is meant for the ground. */
const LANDING_TILES = 0.5;

const MOVES: Moves = {
  rebound: [
    ['R', 'rrrrR', '.'],
    ['.R', '..R', 'RR.', 'RRR.'],
    ['...R', 'R.', '.RR.', '..RRR.', 'rrr.', 'JJJ.', 'L', 'llllL'],
  ],
  habits: { rebound: ['rrrrR', 'R', 'RRRR.', 'RRR.', 'RR.', 'llllL', 'JJJ.'] },
};

export type WallEvent = Extract<AbilityEvent, { kind: 'wall' }>;

/** A hero in the air beside an upright `face`, which lies to their `side`, slides down it slowly and can jump off it. */
export function useWall(now: Moment, face: number, side: 1 | -1, events?: AbilityEvent[]): void {
  const { hero } = now;
  const gapAt = (x: number): number => (face - x) * side - hero.physics.width / 2;
  const gap = gapAt(hero.x);
  if (hero.grounded || gap > JUMP_TILES || gap < -GRIP_TILES) return;
  hero.isByWall = true;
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

/** The same on any rock that is as tall as the hero, but not on the level's edges. */
export const anyWallJump: Ability = {
  buttons: JUMP,
  touch(now, tiles, events) {
    const { x, y, grounded, isByWall, physics } = now.hero;
    const half = physics.width / 2;
    if (grounded || isByWall || tiles.hasRock(x - half, y, x + half, y + LANDING_TILES)) return;
    for (const side of [1, -1] as const) {
      const column = Math.floor(x + side * (half + JUMP_TILES));
      const isRock = (at: number): boolean => tiles.at(column, Math.floor(at)) === SOLID;
      if (column >= 0 && column < tiles.width && isRock(y - 0.1) && isRock(y - physics.height + 0.1))
        useWall(now, side === 1 ? column : column + 1, side, events);
    }
  },
  chart(chart, tiles) {
    for (let column = 0; column < tiles.width; column++) {
      for (const side of [1, -1] as const) {
        const isFace = (row: number): boolean =>
          tiles.at(column, row) === SOLID && tiles.at(column - side, row) !== SOLID;
        for (let top = 0, bottom = 0; top < tiles.height; top = ++bottom) {
          while (isFace(bottom)) bottom++;
          if (bottom - top > 2) chart.wall(column - side, top + 1, bottom, side, 'wall-jump');
        }
      }
    }
  },
  moves: () => ({ habits: {} }),
};
