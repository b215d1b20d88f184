import { roundTo } from '../../numbers.ts';
import { TICKS_PER_SECOND } from '../round.ts';
import type { Rejections } from './attempts.ts';
import { fewestNodes } from './grammar/grow.ts';
import type { Envelope } from './navigation/envelope.ts';
import { DEFAULT_TILE_BIAS } from './physics/arcade-step.ts';
import type { PlatformerTuning } from './tuning.ts';
import type { World } from './worlds/world.ts';

/** Why a tuning allows no level in any world. */
export function faultOf(tuning: PlatformerTuning, { height, step }: Envelope): string | undefined {
  if (tuning.minSecondaryPaths > tuning.maxSecondaryPaths) return 'minSecondaryPaths is above maxSecondaryPaths';
  if (tuning.minBranchNodes > tuning.maxBranchNodes) return 'minBranchNodes is above maxBranchNodes';
  const fewest = fewestNodes(tuning);
  if (fewest > tuning.maxNodes) return `its paths need ${fewest} nodes, but maxNodes is ${tuning.maxNodes}`;
  if (step < 1 && !tuning.hero)
    return `a jump is ${roundTo(height, 2)} tiles high, too low for a step; raise jumpSpeed or jumpTicks`;
  return undefined;
}

/** What a world needs of a hero, and this one lacks. */
export function lackOf({ needs }: World, { height, reach, physics }: Envelope): string | undefined {
  const tenths = (value: number): number => Math.floor(10 * value) / 10;
  const seconds = (2 * physics.jumpSpeed) / physics.gravity;
  if (height < needs.jump) return `a jump ${needs.jump} tiles high; this one is ${tenths(height)}`;
  if (reach(0) < needs.reach) return `a jump ${needs.reach} tiles long; this one is ${tenths(reach(0))}`;
  if (seconds > (needs.seconds ?? Infinity))
    return `a jump that lasts at most ${needs.seconds} s; this one lasts ${roundTo(seconds, 1)}`;
  return undefined;
}

/** Why every attempt failed, as far as can be told. */
export function failureOf(world: string, tuning: PlatformerTuning, envelope: Envelope, rejections: Rejections): string {
  const { hero, maxNodes } = tuning;
  const { height, reach, physics } = envelope;
  if (Object.entries(rejections).every(([why, count]) => why === 'unplanned' || count === 0))
    return `the platformer tuning allows no level: in the world ${world} its paths need more nodes, but maxNodes is ${maxNodes}`;
  const jump = `jump is ${roundTo(height, 1)} tiles high and ${roundTo(reach(0), 1)} long`;
  if (!hero)
    return `the platformer tuning allows no level that can be proven: its ${jump}; bring the physics, the gaps or the hazards nearer their defaults`;
  const { tile, tileBias = DEFAULT_TILE_BIAS } = hero;
  const pixels = Math.ceil((tile * Math.min(physics.jumpSpeed, physics.fallSpeed)) / TICKS_PER_SECOND);
  if (pixels > tileBias)
    return `this hero lands at ${pixels} pixels a step, over Arcade's tileBias of ${tileBias}, and so falls through floors; raise tileBias or set fallSpeed`;
  return `no level of the world ${world} could be proven for this hero, whose ${jump}; try a longer jump, or another seed or world`;
}
