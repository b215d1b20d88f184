import type { Box, Point } from '../../../numbers.ts';
import type { Hero } from '../physics/hero.ts';
import type { Moment } from './piece.ts';

const SKIN = 1e-6;

/** How far beyond its ground a piece notices the hero, or may have to carry them. */
const SIGHT_TILES = 3;

/** The tiles between the hero's outline and a box: less than 0 where they overlap. */
export function gapTo(hero: Pick<Hero, 'x' | 'y' | 'physics'>, { x, y, width, height }: Box): number {
  const across = Math.abs(hero.x - x - width / 2) - (width + hero.physics.width) / 2;
  return Math.max(across, y - hero.y, hero.y - hero.physics.height - y - height);
}

/** Whether the hero comes down, in this tick, on a ledge that carries from above only. */
export function comesDownOn(
  { hero, yBefore }: Moment,
  middle: number,
  width: number,
  topBefore: number,
  top: number,
): boolean {
  if (hero.vy <= 0 || hero.y < top || Math.abs(hero.x - middle) >= (width + hero.physics.width) / 2) return false;
  return yBefore <= topBefore + hero.physics.cornerTiles / 2 + SKIN;
}

/** Moves a hero who has come into a solid box back out, by the side that they came in by. */
export function keepOut({ hero, xBefore, yBefore }: Moment, { x, y, width, height }: Box): void {
  if (yBefore <= y + SKIN) {
    if (hero.vy >= 0) hero.land(y);
  } else if (yBefore - hero.physics.height >= y + height - SKIN) {
    hero.y = y + height + hero.physics.height;
    hero.vy = Math.max(0, hero.vy);
    hero.liftLeft = 0;
  } else if (xBefore < x + width / 2) hero.stopAgainst(x, 1);
  else hero.stopAgainst(x + width, -1);
}

export function grown({ x, y, width, height }: Box, across: number, upright = across): Box {
  return { x: x - across, y: y - upright, width: width + 2 * across, height: height + 2 * upright };
}

export function middleOf({ x, y, width, height }: Box): Point {
  return { x: x + width / 2, y: y + height / 2 };
}

export function contains({ x, y, width, height }: Box, point: Point): boolean {
  return point.x >= x && point.x < x + width && point.y >= y && point.y < y + height;
}

/** Where the hero is in sight of some ground: a little beyond its ends, and `rows` above and below it. */
export function sightOf(ground: Box, rows: number): Box {
  return grown(ground, SIGHT_TILES, rows);
}

/** The box round a floor that begins in the column `x`. */
export function groundOf(x: number, floor: readonly number[]): Box {
  const y = Math.min(...floor);
  return { x, y, width: floor.length, height: Math.max(...floor) - y };
}
