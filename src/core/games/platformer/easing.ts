import type { DraftRequest } from './draft.ts';
import { TOP_POINTS } from './formulas.ts';
import { PIECE_KINDS, type PieceKind, pointsOf } from './pieces/registry.ts';
import type { Sizes } from './terrain/sizes.ts';

/** After so many failed attempts a level goes without these. Each further failure takes away the fiercest hazards left. */
const GIVEN_UP_AFTER = { sideRoutes: 2, narrowAreas: 3, hazards: 4 };
/** A falling platform holds for half a second, in which the hero must cross it. In tiles a second. */
const CRUMBLE_SPEED = 5;
/** A taller hero cannot pass under a leaper. */
const UNDER_A_LEAP = 2;
/** A beat of input takes a hero with a longer jump further than a narrow area is wide. */
const LONGEST_AIMED_JUMP = 25;
const LONG_FLIGHT_SECONDS = 1.5;
const LINEAR = { secondaryChance: 0, dropChance: 0, shortcutChance: 0 };

/** The kinds that a hero has little hope of getting past. */
function kindsBeyond({ physics, height, longestJump }: Sizes): PieceKind[] {
  // The part of a jump that is over a tile high.
  const clears = (longestJump - physics.width) * Math.sqrt(Math.max(0, 1 - 1 / height));
  return [
    ...(clears < 0.8 + physics.width ? (['thorn', 'spiker', 'turret', 'leaper'] as const) : []),
    ...(physics.height > UNDER_A_LEAP ? (['leaper'] as const) : []),
    ...(physics.runSpeed < CRUMBLE_SPEED ? (['falling', 'blocks'] as const) : []),
  ];
}

/**
 * The request for somebody's own hero, less what does not suit them. No rule foresees every hero, so it gets plainer
 * with each failed attempt, and ends as terrain alone.
 */
export function easedForHero(request: DraftRequest, failures: number): DraftRequest {
  const { world, sizes, tuning, pieces = PIECE_KINDS } = request;
  const cannotAim = sizes.longestJump > LONGEST_AIMED_JUMP;
  // Each way of a fork must be proven, which takes long with a long flight.
  const floats = sizes.longestJump / sizes.physics.runSpeed > LONG_FLIGHT_SECONDS;
  const isWide = cannotAim || failures >= GIVEN_UP_AFTER.narrowAreas;
  const isLinear = cannotAim || failures >= GIVEN_UP_AFTER.sideRoutes;
  const tooMany = TOP_POINTS + GIVEN_UP_AFTER.hazards - failures;
  const beyond = kindsBeyond(sizes);
  const kept = pieces.filter(
    (kind) => world.needs.pieces?.includes(kind) || (pointsOf(kind) < tooMany && !beyond.includes(kind)),
  );
  return {
    ...request,
    tuning: isWide ? { ...tuning, stoneChance: 0 } : tuning,
    sizes: {
      ...sizes,
      grammar: {
        ...(floats && { secondaryChance: tuning.secondaryChance / 3 }),
        ...sizes.grammar,
        ...(isLinear && LINEAR),
      },
    },
    pieces: kept.length < pieces.length ? kept : request.pieces,
    wantsSetPiece: request.wantsSetPiece && !isWide,
  };
}
