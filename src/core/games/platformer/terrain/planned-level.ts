import type { PlannedArea } from '../areas/danger.ts';
import type { Topology } from '../grammar/grow.ts';
import type { PlayableLevel } from '../level.ts';
import type { PlatformerLevel } from '../stored/level.ts';
import type { Course } from '../story/courses.ts';
import type { Motif, Outline } from '../story/story.ts';
import type { PlatformerTuning, Pressure } from '../tuning.ts';
import type { Sizes } from './sizes.ts';

/** The first two stages of a level, and all else that its lay-out needs. */
export interface PlannedLevel<Shape extends Outline = Outline> {
  readonly topology: Topology;
  readonly areas: readonly PlannedArea[];
  readonly outline: Shape;
  readonly motif: Motif;
  /** None leaves the ground as it is drawn, however plain. */
  readonly courses: readonly Course[];
  readonly sizes: Sizes;
  readonly pressure: Pressure;
  readonly tuning: PlatformerTuning;
}

/** The third stage. */
export type Terrain = Pick<PlatformerLevel, 'areas' | 'tiles' | 'coins' | 'start' | 'goal'> &
  Partial<Pick<PlatformerLevel, 'format' | 'setPiece'> & Pick<PlayableLevel, 'abilities'>>;
