import { roundTo } from '../../../numbers.ts';
import type { Random } from '../../../random.ts';
import { floats, type PlannedArea } from '../areas/danger.ts';
import { SLOT_TILES, slotsOf } from '../areas/slots.ts';
import type { Slot } from '../pieces/piece.ts';
import { type Hazard, type HazardKind, hasSkill, typeOf } from '../pieces/registry.ts';
import { columnAlong, floorAlong, type Site } from './site.ts';

export interface Surroundings {
  readonly tempo: Slot['tempo'];
  readonly random: Random;
  /** The first open row under whatever something can hang from, at most `rows` above the ground at `y` if that can be arranged. */
  ceilingOver(column: number, y: number, rows: number): number;
  hasCeiling(column: number, y: number): boolean;
}

/** Gives each of an area's hazards its place and its timing. One that walks also gets the empty slots beside its own. */
export function populate(
  area: PlannedArea,
  site: Site,
  { tempo, random, ceilingOver, hasCeiling }: Surroundings,
): Hazard[] {
  const { sketch, width } = area;
  const kinds = area.hazards.map(({ kind }) => kind);
  function place(kind: HazardKind, from: number, to: number, y: number, order = 0): Hazard {
    const { place: fit, hangsWithin } = typeOf(kind);
    const left = site.x + (site.heading === 1 ? from : width - to);
    const right = left + to - from;
    const top = hangsWithin ? ceilingOver(Math.floor((left + right) / 2), y, hangsWithin) : 0;
    const delay = sketch.wave === undefined ? undefined : order * sketch.wave;
    const slot = { left, right, y, top, dx: site.dx, dy: site.dy, delay, tempo: { ...tempo, ...sketch.tempo }, random };
    return fit?.(kind, slot) as Hazard;
  }
  if (floats(area)) return [place(kinds[0], 0, width, site.floor[0])];

  // The slot beside the landing is the last to be filled, but for those under a gap in the way above.
  const isUnderGap = (slot: number): boolean => !hasCeiling(columnAlong(site, slot + 1), floorAlong(site, slot));
  const all = slotsOf(width);
  const ranked = [...random.shuffle(all.slice(1)), all[0]];
  const isReshaped = (slot: number): number => Number(site.reshaped?.includes(slot) ?? false);
  ranked.sort((a, b) => isReshaped(a) - isReshaped(b));
  if (kinds.some((kind) => typeOf(kind).hangsWithin))
    ranked.sort((a, b) => Number(isUnderGap(a)) - Number(isUnderGap(b)));
  const slots = sketch.slots?.map((slot) => all[slot]) ?? ranked.slice(0, kinds.length);
  slots.sort((a, b) => a - b);
  const free = all.filter((slot) => !slots.includes(slot));
  return kinds.map((kind, index) => {
    const ground = floorAlong(site, slots[index]);
    /** How far it walks into the slot beside its own. Under pressure it comes right up to one that stays put. */
    const beyond = (slot: number): number => {
      if (!hasSkill(kind, 'movesX') || !all.includes(slot) || floorAlong(site, slot) !== ground) return 0;
      if (free.includes(slot)) return free.splice(free.indexOf(slot), 1).length * SLOT_TILES;
      const neighbour = kinds[slots.indexOf(slot)];
      return neighbour && !hasSkill(neighbour, 'movesX') ? roundTo(tempo.share, 1) : 0;
    };
    const from = slots[index] - beyond(slots[index] - SLOT_TILES);
    return place(kind, from, slots[index] + SLOT_TILES + beyond(slots[index] + SLOT_TILES), ground, index);
  });
}
