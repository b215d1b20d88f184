import { InputError } from '../../errors.ts';
import { roundTo } from '../../numbers.ts';
import type { LevelRequest } from '../game.ts';
import { abilitiesIn } from './abilities/names.ts';
import { attemptLevels } from './attempts.ts';
import { fewestNodes } from './grammar/grow.ts';
import { type Envelope, measureJump } from './navigation/envelope.ts';
import { physicsOf } from './physics/heroes.ts';
import type { PieceKind } from './pieces/registry.ts';
import { ONE_ROUTE, withRooms } from './rooms/world.ts';
import { toFormat3 } from './stored/convert.ts';
import { type PlatformerLevel, WORLD_NAMES, type WorldName } from './stored/level.ts';
import { releasedSizesOf, sizesOf } from './terrain/sizes.ts';
import type { PlatformerTuning } from './tuning.ts';
import { WORLDS } from './worlds/registry.ts';
import type { World } from './worlds/world.ts';

export interface PlatformerRequest extends LevelRequest<PlatformerTuning> {
  /** The only kinds that may appear. */
  readonly pieces?: readonly PieceKind[];
}

function faultOf(tuning: PlatformerTuning, { height, step }: Envelope): string | undefined {
  if (tuning.minSecondaryPaths > tuning.maxSecondaryPaths) return 'minSecondaryPaths is above maxSecondaryPaths';
  if (tuning.minBranchNodes > tuning.maxBranchNodes) return 'minBranchNodes is above maxBranchNodes';
  const fewest = fewestNodes(tuning);
  if (fewest > tuning.maxNodes) return `its paths need ${fewest} nodes, but maxNodes is ${tuning.maxNodes}`;
  if (step < 1) return `a jump is ${roundTo(height, 2)} tiles high, too low for a step; raise jumpSpeed or jumpTicks`;
  return undefined;
}

/** What a world needs of a hero, and this one lacks. */
function lackOf({ needs }: World, { height, reach }: Envelope): string | undefined {
  const tenths = (tiles: number): number => Math.floor(10 * tiles) / 10;
  if (height < needs.jump) return `a jump ${needs.jump} tiles high; this one is ${tenths(height)}`;
  if (reach(0) < needs.reach) return `a jump ${needs.reach} tiles long; this one is ${tenths(reach(0))}`;
  return undefined;
}

export function generateLevel({ seed, difficulty, tuning, world: asked, pieces }: PlatformerRequest): PlatformerLevel {
  const name = ((tuning.worlds && asked) || WORLD_NAMES[0]) as WorldName;
  const envelope = measureJump(physicsOf({ rules: tuning, hero: tuning.hero ?? undefined }));
  const fault = faultOf(tuning, envelope);
  if (fault) throw new InputError(`the platformer tuning allows no level: ${fault}`);
  const [abilities, sizes] = [abilitiesIn(tuning.abilities), sizesOf(envelope)];
  const hasRooms = abilities.length > 0;
  const world = hasRooms ? withRooms(WORLDS[name], { abilities, difficulty, tuning, sizes, pieces }) : WORLDS[name];
  const missing = world.needs.pieces?.filter((kind) => pieces && !pieces.includes(kind)) ?? [];
  if (missing.length > 0)
    throw new InputError(
      `the world ${name} cannot do without ${missing.join(' and ')}; add to pieces, or choose another world`,
    );

  const request = { seed, name, world, difficulty, tuning: hasRooms ? { ...tuning, ...ONE_ROUTE } : tuning, pieces };
  // Whatever level a release made under this tuning must still come from its link, so its sizes have the first turn.
  const released =
    tuning.livelyGround || tuning.hero || hasRooms
      ? undefined
      : attemptLevels({ ...request, sizes: releasedSizesOf(envelope) });
  if (released?.level) return released.level;
  const lack = lackOf(world, envelope);
  if (lack) throw new InputError(`the world ${name} needs ${lack}`);
  const { level, rejections } = attemptLevels({ ...request, sizes });
  if (level) return hasRooms ? { ...level, ...toFormat3(level), coins: level.coins } : level;
  if (Object.entries(rejections).every(([why, count]) => why === 'unplanned' || count === 0))
    throw new InputError(
      `the platformer tuning allows no level: in the world ${name} its paths need more nodes, but maxNodes is ${tuning.maxNodes}`,
    );
  throw new InputError(
    `the platformer tuning allows no level that can be proven: its jump is ${roundTo(envelope.height, 1)} tiles high ` +
      `and ${roundTo(envelope.reach(0), 1)} long; bring the physics, the gaps or the hazards nearer their defaults`,
  );
}
