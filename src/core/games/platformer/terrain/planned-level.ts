import type { PlannedArea } from '../areas/danger.ts';
import type { Topology } from '../grammar/grow.ts';
import type { Envelope } from '../navigation/envelope.ts';
import type { PlatformerLevel } from '../stored/level.ts';
import type { Motif, Outline } from '../story/story.ts';
import type { PlatformerTuning, Pressure } from '../tuning.ts';

/** The first two stages of a level, and all else that its lay-out needs. */
export interface PlannedLevel<Shape extends Outline = Outline> {
  readonly topology: Topology;
  readonly areas: readonly PlannedArea[];
  readonly outline: Shape;
  readonly motif: Motif;
  readonly envelope: Envelope;
  readonly pressure: Pressure;
  readonly tuning: PlatformerTuning;
}

/** The third stage. */
export type Terrain = Pick<PlatformerLevel, 'areas' | 'tiles' | 'coins' | 'start' | 'goal'>;
