import type { Ability } from './ability.ts';
import { jump } from './jump.ts';
import { wallJump } from './wall-jump.ts';

/** What every hero can do. */
export const BASIC_ABILITIES: readonly Ability[] = [jump, wallJump];
