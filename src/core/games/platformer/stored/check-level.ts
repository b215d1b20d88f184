import { check, isRecord } from '../../../check.ts';
import { toFormat3 } from './convert.ts';
import type { AnyPlatformerLevel } from './level.ts';
import { PLATFORMER_LEVEL } from './schema.ts';

/** A level that a program hands over to be judged, without its solution. An older format that was given a hero or abilities becomes format 3. */
export function checkUnproven(given: unknown): AnyPlatformerLevel {
  const level = check(PLATFORMER_LEVEL, isRecord(given) ? { ...given, solution: '' } : given, 'level');
  const { hero, abilities } = given as Record<string, unknown>;
  if (level.format === 3 || (hero === undefined && abilities === undefined)) return level;
  return check(PLATFORMER_LEVEL, { ...toFormat3(level), hero, abilities }, 'level');
}
