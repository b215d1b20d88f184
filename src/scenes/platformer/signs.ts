import type { PlayableLevel, Signpost } from '../../core/games/platformer/level.ts';
import { TILE } from '../../core/games/platformer/tiles.ts';
import { clamp, type Point } from '../../core/numbers.ts';

/** In radians. A board on a post tilts less than an arrow on a disc. */
const STEEPEST = { outdoors: 0.45, indoors: 0.95 };

/** An arrow that shows the way on. `x` and `y` are its middle, and an `angle` of 0 points right. */
export interface Sign extends Point {
  readonly angle: number;
  /** The picture of what is found that way, if it is a second route. */
  readonly reward?: string;
  /** The row that its post stands on. */
  readonly ground: number;
  readonly isIndoors: boolean;
}

function signsOn({ x, y, heading, ways }: Signpost, { tiles, oneRow }: PlayableLevel): Sign[] {
  const isIndoors = !oneRow && tiles[y - 1]?.[Math.floor(x)] !== TILE.air;
  return ways.map((way, index) => {
    // Every way on starts beyond the post, even one that then doubles back.
    const steepest = isIndoors ? STEEPEST.indoors : STEEPEST.outdoors;
    const slope = clamp(Math.atan2(way.y - y, Math.max(1, Math.abs(way.x - x))), -steepest, steepest);
    return {
      x,
      y: y - 1.85 + 0.9 * index - (isIndoors ? 0.45 * (ways.length - 1) - 0.35 : 0),
      angle: heading > 0 ? slope : Math.PI - slope,
      reward: way.reward && (way.reward === 'coin' ? 'coin' : `pieces/${way.reward}`),
      ground: y,
      isIndoors,
    };
  });
}

/** The foot of the lamp at each place that the hero can be brought back to. */
export function lampsOf({ checkpoints, start, zones }: PlayableLevel): Point[] {
  return [...(zones ? [] : [start]), ...checkpoints].map(({ x, y }) => ({ x: x + 0.3, y: y + 1 }));
}

export function signsOf(level: PlayableLevel): Sign[] {
  return (level.signposts ?? []).flatMap((post) => signsOn(post, level));
}
