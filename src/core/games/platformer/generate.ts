import { InputError } from '../../errors.ts';
import type { LevelRequest } from '../game.ts';
import { abilitiesIn } from './abilities/names.ts';
import { attemptLevels } from './attempts.ts';
import { measureJump } from './navigation/envelope.ts';
import { physicsOf } from './physics/heroes.ts';
import type { PieceKind } from './pieces/registry.ts';
import { failureOf, faultOf, lackOf } from './refusals.ts';
import { ONE_ROUTE, withRooms } from './rooms/world.ts';
import { toFormat3 } from './stored/convert.ts';
import { type PlatformerLevel, WORLD_NAMES, type WorldName } from './stored/level.ts';
import { releasedSizesOf, sizesOf } from './terrain/sizes.ts';
import type { PlatformerTuning } from './tuning.ts';
import { WORLDS } from './worlds/registry.ts';

export interface PlatformerRequest extends LevelRequest<PlatformerTuning> {
  /** The only kinds that may appear. */
  readonly pieces?: readonly PieceKind[];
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
  throw new InputError(failureOf(name, tuning, envelope, rejections));
}
