import type { Random } from '../../../random.ts';
import type { Sizes } from '../terrain/sizes.ts';

/** Level ground, so many tiles long, at a height above the area's landings. */
export type Stretch = readonly [length: number, height: number];

/** Harmless ground to jump through, for a wide area that has no hazard. */
export interface Course {
  /** Whether it stands above the landings or is sunk below them. */
  readonly side: 1 | -1;
  /** It has cliffs that take two jumps, with a plank beside each. */
  readonly isTall?: boolean;
  readonly isCrates?: boolean;
  /** One that takes at most `room` tiles. */
  draw(room: number, sizes: Sizes, random: Random): Stretch[];
}

/** As many obstacles as there is room for, `apart` tiles from each other, on ground at the height `base`. */
function repeated(room: number, apart: number, base: number, obstacleAt: (at: number) => Stretch[]): Stretch[] {
  const stretches = obstacleAt(0);
  for (let at = 1; ; at++) {
    const next: Stretch[] = [[apart, base], ...obstacleAt(at)];
    if ([...stretches, ...next].reduce((sum, [length]) => sum + length, 0) > room) return stretches;
    stretches.push(...next);
  }
}

/** Enough to land and take off again, at a run. */
const strideOf = ({ reach }: Sizes): number => Math.max(4, Math.round(0.7 * reach(0)));

export const COURSES = {
  /** Piles of crates, a stride apart. */
  crates: {
    side: 1,
    isCrates: true,
    draw: (room, sizes, random) =>
      repeated(room, strideOf(sizes), 0, () =>
        random
          .pick([
            [1, 1],
            [1, 2],
            [1, 2, 1],
            [2, 2],
            [2, 1],
          ])
          .map((height) => [1, Math.min(height, sizes.step)]),
      ),
  },
  /** Posts that rise and fall, a hop apart: the quick way is over their tops. */
  posts: {
    side: 1,
    draw: (room, { step, narrowest }) =>
      repeated(room, narrowest + 1, 0, (at) => [[2, Math.min(step, [1, 2, 3, 2][at % 4])]]),
  },
  /** Two tiers up, and down again. */
  mound: {
    side: 1,
    draw(room, { step }, random) {
      const [tier, rise] = [Math.min(4, Math.floor(room / 3)), Math.min(step, 2)];
      return [
        [tier, rise],
        [tier, rise + Math.min(step, random.between(1, 2))],
        [tier, rise],
      ];
    },
  },
  /** Broad ledges, high and low in turn. */
  ledges: {
    side: 1,
    draw(room, { step, narrowest }, random) {
      const first = random.below(2);
      return repeated(room, narrowest + 1, 0, (at) => [[3, Math.max(1, step - ((first + at) % 2))]]);
    },
  },
  /** A wall too high for one jump. */
  rampart: {
    side: 1,
    isTall: true,
    draw: (room, { step }, random) => [
      [3, 0],
      [Math.min(room - 6, random.between(2, 4)), step + Math.min(step, 2)],
      [3, 0],
    ],
  },
  /** Short ditches, a stride apart. */
  ditches: {
    side: -1,
    draw: (room, sizes, random) =>
      repeated(room, strideOf(sizes) - 1, 0, () => [
        [sizes.narrowest + random.between(1, 2), -Math.min(sizes.step, 2)],
      ]),
  },
  /** A hollow with pillars in it, to cross from top to top. */
  pillars: {
    side: -1,
    draw: (room, { step, narrowest }) => repeated(room, 2, 0, () => [[narrowest + 1, -Math.min(step, 2)]]),
  },
} satisfies Record<string, Course>;
