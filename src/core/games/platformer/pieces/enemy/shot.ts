import type { Point } from '../../../../numbers.ts';
import { TICKS_PER_SECOND } from '../../../round.ts';
import { SOLID } from '../../physics/tile-map.ts';
import type { Rules } from '../../tuning.ts';
import type { Setting } from '../piece.ts';
import { ENEMY_SIZE } from './motion.ts';

export const SHOT_SIZE = 0.4;

/** A shot stays over its own ground and this near it, so that the next is safe. */
const CEILING_TILES = 4.5;
const RAY_STEP = 0.25;

/** A direction of length 1, fixed when the warning starts, and how far the shot gets. */
export interface Aim extends Point {
  /** The tick at which that warning started. */
  readonly since: number;
  readonly from: Point;
  readonly range: number;
}

/** At the target if there is one on the shooter's own route, and otherwise back along the way that the hero comes. */
export function takeAim(
  { ground: box, heading, tiles, edgeTiles }: Setting,
  feet: Point,
  since: number,
  target: Point | undefined,
): Aim {
  const from = { x: feet.x, y: feet.y - ENEMY_SIZE / 2 };
  const [dx, dy] = target ? [target.x - from.x, target.y - from.y] : [0, 0];
  const distance = Math.sqrt(dx * dx + dy * dy);
  const [x, y] = Math.abs(dy) < CEILING_TILES && distance > 0 ? [dx / distance, dy / distance] : [-heading, 0];

  const isOpen = (atX: number, atY: number): boolean =>
    atX > box.x + edgeTiles &&
    atX < box.x + box.width - edgeTiles &&
    Math.abs(atY - feet.y) < CEILING_TILES &&
    tiles.at(Math.floor(atX), Math.floor(atY)) !== SOLID;
  let range = 0;
  while (isOpen(from.x + x * (range + RAY_STEP), from.y + y * (range + RAY_STEP))) range += RAY_STEP;
  return { x, y, since, from, range };
}

/** The middle of the shot that an aim has put in the air, if it is there now. */
export function shotAt(aim: Aim, tick: number, { warningTicks, shotSpeed }: Rules): Point | undefined {
  const flown = ((tick - aim.since - warningTicks) * shotSpeed) / TICKS_PER_SECOND;
  if (flown < 0 || flown > aim.range) return undefined;
  return { x: aim.from.x + aim.x * flown, y: aim.from.y + aim.y * flown };
}
