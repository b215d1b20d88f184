import type { Measurement } from '../../design.ts';
import { checkSize } from '../prove-level.ts';
import { checkUnproven } from '../stored/check-level.ts';
import { toFormat3 } from '../stored/convert.ts';
import type { AnyPlatformerLevel } from '../stored/level.ts';
import { measure } from './measure.ts';

/** How hard any level is to play, and where. It need not be proven. One with no way to the goal has a difficulty of 1. */
export function measureLevel(given: AnyPlatformerLevel): Measurement {
  const level = checkUnproven(given);
  checkSize(level.tiles);
  return measure(toFormat3(level));
}
