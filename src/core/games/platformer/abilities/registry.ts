import type { Ability } from './ability.ts';
import { dash } from './dash.ts';
import { doubleJump } from './double-jump.ts';
import { jump } from './jump.ts';
import { ABILITY_NAMES, type AbilityName } from './names.ts';
import { anyWallJump, wallJump } from './wall-jump.ts';

export const ABILITIES: Readonly<Record<AbilityName, Ability>> = {
  'double-jump': doubleJump,
  dash,
  'wall-jump': anyWallJump,
};

/** What every hero can do, and then these. A later one has the last word in a tick. */
export function abilitiesOf(names: readonly AbilityName[] = []): Ability[] {
  return [jump, wallJump, ...ABILITY_NAMES.filter((name) => names.includes(name)).map((name) => ABILITIES[name])];
}
