import { clamp } from '../../numbers.ts';
import type { DesignTools } from '../design.ts';
import { TICKS_PER_SECOND } from '../round.ts';
import { measure } from './measure/measure.ts';
import { diagramOf } from './proof/no-route.ts';
import { proofOf } from './prove-level.ts';
import { areasOf } from './rating.ts';
import { toFormat3 } from './stored/convert.ts';
import { type AnyPlatformerLevel, hasOrigin } from './stored/level.ts';
import { type PLATFORMER_FIELDS, WEIGHT_FIELDS } from './tuning.ts';
import type { PlatformerView } from './view.ts';

export const PLATFORMER_DESIGN: DesignTools<AnyPlatformerLevel, typeof PLATFORMER_FIELDS, PlatformerView> = {
  paperFields: Object.keys(WEIGHT_FIELDS),
  strongFields: ['hearts', 'setPieces', 'hardWalkSpeed'],
  tuningSample: { levels: 224, plays: 1 },
  measures: {
    length: { label: 'seconds of the proven route', of: ({ solution }) => solution.length / TICKS_PER_SECOND },
    areas: { label: 'areas', of: (level) => areasOf(level).length },
    branching: {
      label: 'ways beyond one',
      of: (level) => (hasOrigin(level) ? level.arcs.length - level.areas.length + 1 : 0),
    },
    hazards: { label: 'hazards', of: (level) => areasOf(level).reduce((sum, { hazards }) => sum + hazards.length, 0) },
    jumps: { label: 'jumps on the proven route', of: ({ solution }) => solution.match(/[Jlr]+/g)?.length ?? 0 },
  },
  measureByPlay: (level) => measure(toFormat3(level)),
  floorPlan(level) {
    const diagram = diagramOf(toFormat3(level));
    const tileAt = (at: number, tiles: number): number => clamp(Math.floor(at), 0, tiles - 1);
    return {
      diagram,
      locate: ({ player }) => ({ x: tileAt(player.x, diagram.width), y: tileAt(player.y, diagram.height) }),
    };
  },
  prove: proofOf,
  isDrawn: true,
};
