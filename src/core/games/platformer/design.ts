import { clamp } from '../../numbers.ts';
import type { DesignTools } from '../design.ts';
import { TICKS_PER_SECOND } from '../round.ts';
import { PLATFORMER_FROM_TILED } from './editing/from-tiled.ts';
import { diagramOf } from './editing/no-route.ts';
import { proveLevel } from './editing/prove.ts';
import type { PlatformerLevel } from './stored/level.ts';
import { type PLATFORMER_FIELDS, WEIGHT_FIELDS } from './tuning.ts';
import type { PlatformerView } from './view.ts';

export const PLATFORMER_DESIGN: DesignTools<PlatformerLevel, typeof PLATFORMER_FIELDS, PlatformerView> = {
  paperFields: Object.keys(WEIGHT_FIELDS),
  strongFields: ['hearts', 'setPieces', 'hardWalkSpeed'],
  tuningSample: { levels: 224, plays: 1 },
  measures: {
    length: { label: 'seconds of the proven route', of: ({ solution }) => solution.length / TICKS_PER_SECOND },
    areas: { label: 'areas', of: ({ areas }) => areas.length },
    branching: { label: 'ways beyond one', of: ({ arcs, areas }) => arcs.length - areas.length + 1 },
    hazards: { label: 'hazards', of: ({ areas }) => areas.reduce((sum, { hazards }) => sum + hazards.length, 0) },
    jumps: { label: 'jumps on the proven route', of: ({ solution }) => solution.match(/[Jlr]+/g)?.length ?? 0 },
  },
  floorPlan(level) {
    const diagram = diagramOf(level);
    const tileAt = (at: number, tiles: number): number => clamp(Math.floor(at), 0, tiles - 1);
    return {
      diagram,
      locate: ({ player }) => ({ x: tileAt(player.x, diagram.width), y: tileAt(player.y, diagram.height) }),
    };
  },
  prove: proveLevel,
  tiled: PLATFORMER_FROM_TILED,
};
