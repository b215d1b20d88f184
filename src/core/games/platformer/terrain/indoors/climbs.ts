import type { Aid } from '../../pieces/registry.ts';
import { SPRING_WIDTH } from '../../pieces/spring.ts';
import { TILE } from '../../tiles.ts';
import { columnOf, paintLedge, type ShaftKind, TALLEST_SHAFT } from './shaft.ts';

/** A spring throws this much higher than it must, which gives time to steer. */
const SPARE_THROW = 3;
/** Any lower, and a throw would meet the bracket above its own. */
const LEAST_HOP = 5;

/** One spring at the far wall. */
export const SPRING: ShaftKind = {
  aid: 'spring',
  width: 4,
  least: 7,
  most: 9,
  furnish: ({ foot, height }) => [
    { kind: 'spring', x: columnOf(foot, 2, SPRING_WIDTH), y: foot.y, height: height + SPARE_THROW },
  ],
};

/** Springs on brackets, on either side in turn. */
export const SPRING_CHAIN: ShaftKind = {
  aid: 'spring',
  width: 6,
  least: 2 * LEAST_HOP,
  most: TALLEST_SHAFT,
  furnish(shaft, canvas) {
    const { foot, height, kind } = shaft;
    const hops = Math.floor(height / LEAST_HOP);
    const heightOf = (hop: number): number => Math.round((height * hop) / hops);
    return Array.from({ length: hops }, (_, hop): Aid => {
      const along = hop % 2 === 0 ? kind.width - SPRING_WIDTH : 0;
      paintLedge(shaft, canvas, along, SPRING_WIDTH, heightOf(hop), TILE.rock);
      const [x, y] = [columnOf(foot, along, SPRING_WIDTH), foot.y - heightOf(hop)];
      return { kind: 'spring', x, y, height: heightOf(hop + 1) - heightOf(hop) + SPARE_THROW };
    });
  },
};

/** Two marked walls, `apart` tiles from each other. The near one is a pier over a doorway. */
export function chimney(apart: number): ShaftKind {
  return {
    aid: 'wall',
    width: apart + 1,
    least: 8,
    most: TALLEST_SHAFT,
    furnish({ foot, height, opensAhead }, canvas, { headroom, doorway }) {
      const [pier, far] = [columnOf(foot, 0), columnOf(foot, apart + 1)];
      const top = foot.y - height;
      canvas.fill(pier, opensAhead ? top - headroom : top, foot.y - doorway, TILE.rock);
      canvas.fill(far, top, foot.y, TILE.rock);
      return [
        { kind: 'wall', x: pier, y: top, height: height - doorway, side: foot.heading === 1 ? -1 : 1 },
        { kind: 'wall', x: far, y: top, height: height - 1, side: foot.heading },
      ];
    },
  };
}

/** The shafts that go with a motif's aids. A chimney is wider under pressure. */
export function shaftsFor(aid: string | undefined, pressure: number): ShaftKind[] {
  return aid === 'wall' ? [chimney(pressure < 0.4 ? 3 : 4)] : aid === 'spring' ? [SPRING, SPRING_CHAIN] : [];
}
