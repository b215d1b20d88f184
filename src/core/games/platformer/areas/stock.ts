import { clamp, lerp } from '../../../numbers.ts';
import type { Random } from '../../../random.ts';
import { TOP_POINTS } from '../formulas.ts';
import { ENEMY_KINDS } from '../pieces/enemy/motion.ts';
import { type HazardKind, hasSkill, pointsOf } from '../pieces/registry.ts';
import type { Cast } from '../story/cast.ts';
import type { Motif } from '../story/story.ts';

const DRAWS = 10;
/** The share of a level's dangerous areas after which its motif's partner comes in, and after which the two mix. */
const [TWIST, FINALE] = [0.4, 0.7];

/** Where an area's hazards come from. */
export interface Stock {
  /** The one hazard of the mildest area that has any. */
  readonly mildest: HazardKind;
  /** What a narrow area is, if it can move, and if it cannot. */
  groundOf(canMove: boolean): HazardKind;
  /** Ways to fill an area, the most fitting first. `lateness` runs from 0 in the first dangerous area to 1 in the last. */
  optionsFor(area: { capacity: number; target: number }, lateness: number): HazardKind[][];
}

/** The lead alone, then its partner as a twist, and at the end both in turn. */
export function motifStock({ lead, partner, ground }: Motif, cast: Cast, movingChance: number, random: Random): Stock {
  const moves = random.chance(movingChance);
  return {
    mildest: lead,
    groundOf: (canMove) =>
      ([ground, moves && canMove ? 'moving' : undefined, 'falling', 'blocks'] as const).find(
        (kind) => kind && cast.includes(kind),
      ) ?? 'moving',
    optionsFor({ capacity }, lateness) {
      const counts = Array.from({ length: capacity }, (_, at) => at + 1);
      const filled = (kindAt: (at: number, count: number) => HazardKind): HazardKind[][] =>
        counts.map((count) => Array.from({ length: count }, (_, at) => kindAt(at, count)));
      if (lateness === 0) return filled(() => lead);
      const alone = filled(() => lead);
      const twisted = filled((at, count) => (at === count - 1 ? partner : lead));
      const mixed = filled((at) => (at % 2 === 0 ? lead : partner));
      const options = lateness < TWIST ? [alone, twisted] : lateness < FINALE ? [twisted, alone] : [mixed, twisted];
      return [...options.flat(), ...filled(() => partner)];
    },
  };
}

/**
 * The paper's way, with no motif. Each level has its own favourites, among the enemies whose points suit its
 * difficulty. Those that cannot be touched at all hurt far more often than their points say, so they are kept for the
 * harder levels.
 */
export function randomStock(difficulty: number, movingChance: number, random: Random): Stock {
  const taste = ENEMY_KINDS.map((kind) => {
    const distance = pointsOf(kind) - lerp(1, TOP_POINTS, difficulty);
    const untouchable = hasSkill(kind, 'cannotBeBeaten') && hasSkill(kind, 'cannotBeStoodOn');
    const menace = untouchable ? 0.1 + 3 * difficulty * difficulty : 1;
    return (menace * (0.4 + random.next())) / (1 + (distance * distance) / 2);
  });
  const draw = (count: number, kinds = ENEMY_KINDS): HazardKind[] =>
    Array.from({ length: count }, () => random.weighted(kinds, (kind) => taste[ENEMY_KINDS.indexOf(kind)]));
  return {
    mildest: 'walker',
    groundOf: (canMove) => (canMove && random.chance(movingChance) ? 'moving' : 'falling'),
    optionsFor: ({ capacity, target }) => [
      ...Array.from({ length: DRAWS }, (_, at) =>
        draw(clamp(at < DRAWS / 2 ? Math.round(target * capacity) : random.between(1, capacity), 1, capacity)),
      ),
      draw(
        capacity,
        ENEMY_KINDS.filter((kind) => pointsOf(kind) === TOP_POINTS),
      ),
      ['sleeper'],
    ],
  };
}
