import { TICKS_PER_SECOND } from '../../round.ts';
import { BEAT_TICKS, steer } from '../abilities/ability.ts';
import type { AbilityName } from '../abilities/names.ts';
import { abilitiesOf } from '../abilities/registry.ts';
import { leapsOf } from '../abilities/tricks.ts';
import { buttonsOf, JUMP, RIGHT } from '../buttons.ts';
import type { Physics } from '../physics/hero.ts';
import { createHero } from '../physics/heroes.ts';
import { TileMap } from '../physics/tile-map.ts';
import { EMERGED_TILES } from '../pieces/enemy/motion.ts';

/** With coyote time, this leaves 150 ms in which to take off for the widest gap. */
export const SPARE_TILES = 0.45;
/** Somebody's own hero who has less coyote time than ours gets as long to take off, as their reach counts for less. */
const COYOTE_TICKS = 6;

/** A step up leaves this much of the jump to spare. */
const SPARE_HEIGHT = 0.3;
const TALLEST_STEP = 3;
const DEEPEST = 30;
const OPEN_AIR = new TileMap(['.'.repeat(1000)]);
/** A hand does not hit the best moment for a trick. */
const MISTIMED_TILES = 0.6;

/** What the hero can do, measured on the physics. All terrain is cut to it. */
export interface Envelope {
  readonly physics: Physics;
  /** The height of a full jump. */
  readonly height: number;
  /** The highest step between two areas that are joined both ways. */
  readonly step: number;
  /** The lowest cliff that cannot be climbed, even from the top of an enemy. */
  readonly drop: number;
  /** The rows that a full jump needs above the ground. */
  readonly headroom: number;
  /** The widest gap that a running jump from the edge clears, to ground that is `rise` higher. */
  reach(rise: number): number;
}

export function measureJump(physics: Physics): Envelope {
  const hero = createHero(physics, { x: 0, y: 0 });
  const abilities = abilitiesOf();
  const heights: number[] = [];
  for (let height = 0; height > -DEEPEST; heights.push(height)) {
    steer(hero, RIGHT | JUMP, abilities, OPEN_AIR);
    height -= hero.vy / TICKS_PER_SECOND;
  }
  const height = Math.max(...heights);
  const hurried = physics.spec ? Math.max(0, COYOTE_TICKS - physics.coyoteTicks) : 0;
  return {
    physics,
    height,
    step: Math.min(TALLEST_STEP, Math.floor(height - SPARE_HEIGHT)),
    drop: Math.floor(height + physics.cornerTiles / 2 + EMERGED_TILES) + 1,
    headroom: Math.ceil(height + physics.height),
    reach: (rise) =>
      ((heights.findLastIndex((at) => at >= rise) - hurried) * physics.runSpeed) / TICKS_PER_SECOND + physics.width,
  };
}

/** What some abilities add to a flight, from the place at which the first is used. */
export interface Extension {
  readonly height: number;
  /** How much further the hero gets before they sink below `rise`. It is −Infinity if they never get so high. */
  reach(rise: number): number;
}

/** Gives nothing if none of these abilities is of use in the open air. */
export function measureTricks(physics: Physics, names: readonly AbilityName[]): Extension | undefined {
  const abilities = abilitiesOf(names);
  const tricks = abilities.flatMap((ability) => ability.moves(physics).trick ?? []);
  if (tricks.length === 0) return undefined;
  const from = physics.width;
  const places = leapsOf(tricks).flatMap((move) => {
    const hero = Object.assign(createHero(physics, { x: from, y: 0 }), { grounded: false, vx: physics.runSpeed });
    const flight: { across: number; up: number }[] = [];
    for (let tick = 0; hero.y < DEEPEST; tick++) {
      steer(hero, buttonsOf(move[Math.min(Math.floor(tick / BEAT_TICKS), move.length - 1)]), abilities, OPEN_AIR);
      hero.x += hero.vx / TICKS_PER_SECOND;
      hero.y += hero.vy / TICKS_PER_SECOND;
      flight.push({ across: hero.x - from - MISTIMED_TILES, up: -hero.y });
    }
    return flight;
  });
  const known = new Map<number, number>();
  return {
    height: Math.max(0, ...places.map(({ up }) => up)),
    reach(rise) {
      if (!known.has(rise))
        known.set(rise, Math.max(...places.map(({ across, up }) => (up >= rise ? across : -Infinity))));
      return known.get(rise) as number;
    },
  };
}

/** The widest gap for a flight of the `reach` given that peaks at `peak`, and is extended at its top or on its way down. */
export function extendedReach(reach: Envelope['reach'], peak: number, extension: Extension, rise: number): number {
  const starts = [peak, Math.min(peak, rise), Math.min(peak, rise, 0)];
  return Math.max(...starts.map((start) => reach(start) + extension.reach(rise - start)));
}

/** What a hero can do with some abilities. Its `step` is still that of a plain jump. */
export function withAbilities(plain: Envelope, names: readonly AbilityName[]): Envelope {
  const extension = measureTricks(plain.physics, names);
  if (!extension) return plain;
  return {
    ...plain,
    height: plain.height + extension.height,
    drop: plain.drop + Math.ceil(extension.height),
    headroom: plain.headroom + Math.ceil(extension.height),
    reach: (rise) => extendedReach(plain.reach, plain.height, extension, rise),
  };
}
