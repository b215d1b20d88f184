import { lerp, roundTo } from '../../../../numbers.ts';
import { floats } from '../../areas/danger.ts';
import { isStone, SLOT_TILES, slotsOf } from '../../areas/slots.ts';
import type { Aid } from '../../pieces/registry.ts';
import { hasPiece } from '../../story/story.ts';
import { columnAlong, floorAlong, type Site } from '../site.ts';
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
  const isLevel =
    (site.reshaped || floor.every((row) => row === floor[0])) && hazards.every(({ kind }) => kind !== 'burrower');
  const isEarly = id < areas.length / 3;
  const isWanted = isEarly ? hazards.length === 0 || random.chance(BELT_CHANCE / 2) : random.chance(BELT_CHANCE);
  const drawn = lerp(SPEEDS[0], SPEEDS[1], pressure.share) * (isEarly || random.chance(0.5) ? 1 : -1);
  const speed = sketch.belt ?? (hasPiece(motif, 'conveyor') && isPlain && isLevel && isWanted ? drawn : 0);
  if (speed === 0) return [];

  // Reshaped ground has a belt on each level stretch that is long enough, but none in a ditch.
  const slots = slotsOf(width);
  const stretches: number[][] = [];
  for (let along = slots[0]; along < slots[0] + slots.length * SLOT_TILES; along++) {
    if (site.crates?.[along] || stretches.length === 0 || floorAlong(site, along) !== floorAlong(site, along - 1))
      stretches.push([]);
    if (!site.crates?.[along]) stretches[stretches.length - 1].push(columnAlong(site, along));
  }
  return stretches
    .filter((columns) => columns.length >= SLOT_TILES && floor[columns[0] - x] <= Math.max(floor[0], floor[width - 1]))
    .map((columns) => ({
      kind: 'conveyor',
      x: Math.min(...columns),
      y: floor[columns[0] - x],
      width: columns.length,
      speed: roundTo(heading * speed, 1),
    }));
}
