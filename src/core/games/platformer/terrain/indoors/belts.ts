import { lerp, roundTo } from '../../../../numbers.ts';
import { floats } from '../../areas/danger.ts';
import { isStone, SLOT_TILES, slotsOf } from '../../areas/slots.ts';
import type { Aid } from '../../pieces/registry.ts';
import { hasPiece } from '../../story/story.ts';
import type { Site } from '../site.ts';
import type { IndoorPlacing } from './storeys.ts';

/** In tiles a second, in the easiest levels and in the hardest. */
const SPEEDS = [2, 3.5];
const BELT_CHANCE = 0.55;

/**
 * A conveyor over a level area. It ends before each landing, so it carries nobody into a pit. The first ones run with
 * the hero where nothing else happens, and later ones run either way under the hazards.
 */
export function beltOn(site: Site, { topology, areas, motif, pressure, random }: IndoorPlacing): Aid[] {
  const { id, x, floor, heading } = site;
  const { width, sketch, hazards } = areas[id];
  const isPlain =
    Object.keys(sketch).length === 0 && topology.nodes[id].label === 'main' && !isStone(width) && !floats(areas[id]);
  const isLevel = floor.every((row) => row === floor[0]) && hazards.every(({ kind }) => kind !== 'burrower');
  const isEarly = id < areas.length / 3;
  const isWanted = isEarly ? hazards.length === 0 || random.chance(BELT_CHANCE / 2) : random.chance(BELT_CHANCE);
  const drawn = lerp(SPEEDS[0], SPEEDS[1], pressure.share) * (isEarly || random.chance(0.5) ? 1 : -1);
  const speed = sketch.belt ?? (hasPiece(motif, 'conveyor') && isPlain && isLevel && isWanted ? drawn : 0);
  if (speed === 0) return [];

  const slots = slotsOf(width);
  const length = slots.length * SLOT_TILES;
  const left = heading === 1 ? slots[0] : width - slots[0] - length;
  return [{ kind: 'conveyor', x: x + left, y: floor[0], width: length, speed: roundTo(heading * speed, 1) }];
}
