import { TICKS_PER_SECOND } from '../../round.ts';
import { DASH, directionOf } from '../buttons.ts';
import type { Hero } from '../physics/hero.ts';
import type { TileMap } from '../physics/tile-map.ts';
import type { Ability, Moves } from './ability.ts';

/** Celeste's published constants: 30 tiles a second for 0.15 s, and 0.2 s from one dash to the next. */
const SPEED = 30;
const [DASH_TICKS, REST_TICKS] = [9, 3];
const BUFFER_TICKS = 6;
/** How far up or down a dash slips round a corner that it clips. */
const CORNER_TILES = 0.45;

const MOVES: Moves = {
  trick: { buttons: DASH, hold: 1, early: 2, late: 3 },
  ground: [[], [], ['ER']],
  habits: { ground: ['ER'] },
};

export function isDashing({ dashLeft }: Hero): boolean {
  return dashLeft > REST_TICKS;
}

/** Covers what a tick of dash has over a tick of running. It moves the hero itself, as not every hero could go so fast. */
function rush(hero: Hero, tiles: TileMap): void {
  const { x, y, dashWay, physics } = hero;
  const half = physics.width / 2;
  const isClear = (atX: number, atY: number): boolean =>
    !tiles.hasRock(atX - half, atY - physics.height, atX + half, atY);
  const ahead = x + (dashWay * SPEED) / TICKS_PER_SECOND;
  const slips = [y, Math.floor(y), Math.ceil(y - physics.height) + physics.height];
  hero.y = slips.find((atY) => Math.abs(atY - y) <= CORNER_TILES && isClear(x, atY) && isClear(ahead, atY)) ?? y;
  hero.x += (dashWay * Math.max(0, SPEED - physics.runSpeed)) / TICKS_PER_SECOND;
  hero.vx = dashWay * physics.runSpeed;
  hero.facing = dashWay;
  if (!isClear(hero.x, hero.y))
    hero.stopAgainst(dashWay > 0 ? Math.floor(hero.x + half) : Math.ceil(hero.x - half), dashWay);
}

/** Sideways and level, once until the hero lands. A jump cuts it short. */
export const dash: Ability = {
  buttons: DASH,
  steer(hero, tiles, events) {
    hero.dashBufferLeft = hero.pressed & DASH ? BUFFER_TICKS + 1 : Math.max(0, hero.dashBufferLeft - 1);
    hero.dashLeft = Math.max(0, hero.dashLeft - 1);
    if (hero.vy < 0) hero.dashLeft = Math.min(hero.dashLeft, REST_TICKS);
    if (hero.dashBufferLeft > 0 && hero.dashLeft === 0 && (hero.spent & DASH) === 0) {
      hero.dashLeft = DASH_TICKS + REST_TICKS;
      hero.dashBufferLeft = 0;
      hero.dashWay = directionOf(hero.buttons) || hero.facing;
      hero.spent |= DASH;
      hero.push(hero.dashWay, 0);
      events?.push({ type: 'dash', at: hero.middle });
    }
    if (!isDashing(hero)) return false;
    // Ground gives the dash back, but not to one who dashes off its edge.
    if (hero.grounded) hero.spent |= DASH;
    hero.vy = 0;
    hero.liftLeft = 0;
    rush(hero, tiles);
    return !hero.grounded;
  },
  isReady: (hero) => (hero.spent & DASH) === 0,
  moves: () => MOVES,
};
