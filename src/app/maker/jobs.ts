import { glance, review } from '../../core/games/platformer/maker/review.ts';
import { measure } from '../../core/games/platformer/measure/measure.ts';
import { examine } from '../../core/games/platformer/sharing/examine.ts';

/** All that the maker has done off the main thread. */
export const JOBS = { glance, review, measure, examine };

export type Jobs = typeof JOBS;
