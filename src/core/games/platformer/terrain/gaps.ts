import { clamp } from '../../../numbers.ts';
import type { Random } from '../../../random.ts';
import { isDrop } from '../grammar/paths.ts';
import { SPARE_TILES } from '../navigation/envelope.ts';
import type { PlannedLevel } from './planned-level.ts';
import { drawProfile } from './profiles.ts';
import { exitOf, rightOf, type Site } from './site.ts';

/** At this share of the longest jump, a hero who just runs off a drop comes down on the landing. */
const DROP_GAP = 0.45;
const SHORTEST_TRAVEL = 2;
const LEDGE_CHANCE = 0.8;

/** A planned level, while its areas are given places. A `trend` is 1 where a level climbs, −1 where it sinks, and otherwise 0. */
export interface Placing extends PlannedLevel {
  readonly random: Random;
}

/** The room between two areas, and the limits within which a fork may stretch it. */
export interface Gap {
  width: number;
  readonly least: number;
  readonly most: number;
}

function moves({ areas }: Placing, id: number): boolean {
  return areas[id].hazards[0]?.kind === 'moving';
}

/** A gap between two areas that are joined both ways must suit the way up. */
export function drawGap(placing: Placing, from: number, to: number, rise: number): Gap {
  const { topology, areas, sizes, pressure, random } = placing;
  const dropGap = isDrop(topology.arcs, from, to) ? Math.max(1, Math.round(sizes.reach(0) * DROP_GAP)) : undefined;
  const settled = areas[to].sketch.gap ?? areas[from].sketch.gapAfter ?? dropGap;
  const widest = dropGap === undefined ? sizes.widestGap(rise) : Infinity;
  if (settled !== undefined || widest === 0) {
    const width = Math.min(settled ?? 0, widest);
    return { width, least: width, most: width };
  }
  const reach = sizes.reach(Math.abs(rise));
  // A moving platform is its own test of timing, so it docks nearer.
  const share = moves(placing, from) || moves(placing, to) ? 0.6 : 1;
  const most = Math.max(1, Math.floor(reach * share - SPARE_TILES));
  const least = Math.min(most, sizes.narrowest - (share < 1 ? 1 : 0));
  const usual = reach * share * pressure.gap;
  const width = clamp(Math.round(usual + 1.5 * (random.next() - 0.5)), least, most);
  return { width, least, most: Math.min(most, width + 1) };
}

export function drawRise(
  { topology, areas, outline, sizes, random }: Placing,
  from: number,
  to: number,
  trend: number,
): number {
  if (isDrop(topology.arcs, from, to)) return -sizes.drop - random.below(2);
  const drawn = !random.chance(outline.riseChance)
    ? 0
    : trend === 0
      ? random.between(-2, 2)
      : trend * random.between(1, 3);
  // The rises above suit steps of three tiles.
  const scaled = Math.round(drawn * Math.max(1, sizes.step / 3));
  return clamp(areas[to].sketch.rise ?? areas[from].sketch.riseAfter ?? scaled, -sizes.step, sizes.step);
}

export function drawFloor(
  { areas, outline, sizes, pressure, random }: Placing,
  id: number,
  trend: number,
  mayRise = true,
): readonly number[] {
  const { width, sketch } = areas[id];
  if (sketch.floor) return sketch.floor;
  if (sketch.track || !random.chance(outline.stepChance)) return new Array<number>(width).fill(0);
  const ledgeChance = LEDGE_CHANCE * pressure.share * pressure.share;
  return drawProfile(width, { trend, tallestStep: sizes.step, mayRise, ledgeChance }, random);
}

/** The area `id`, one jump on from `before`. */
export function follow(
  placing: Placing,
  before: Site,
  id: number,
  rise: number,
  trend: number,
): { site: Site; gap: Gap } {
  const mayRise = !isDrop(placing.topology.arcs, before.id, id);
  const floor = drawFloor(placing, id, trend, mayRise).map((row) => row + exitOf(before) - rise);
  const gap = drawGap(placing, before.id, id, rise);
  const dx = moves(placing, id) ? SHORTEST_TRAVEL : 0;
  return { site: { id, x: rightOf(before) + gap.width, floor, dx, dy: 0, heading: 1 }, gap };
}
