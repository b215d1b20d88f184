import { clamp, lerp } from '../../../../numbers.ts';
import type { Random, Streams } from '../../../../random.ts';
import { isStone, NARROWEST_ISLAND, WIDEST_ISLAND } from '../../areas/slots.ts';
import type { Topology } from '../../grammar/grow.ts';
import { level } from '../../story/set-pieces.ts';
import type { AreaSketch } from '../../story/sketch.ts';
import { type Chamber, chamberAround, type IndoorOutline, placedAt } from '../../terrain/indoors/chamber.ts';
import { shaftsFor } from '../../terrain/indoors/climbs.ts';
import { linked } from '../../terrain/indoors/excavation.ts';
import { layOutIndoors } from '../../terrain/indoors/lay-out.ts';
import { LADDER, STAIRS } from '../../terrain/indoors/shaft.ts';
import type { IndoorPlacing, Stacking } from '../../terrain/indoors/storeys.ts';
import { placeStorey } from '../../terrain/place.ts';
import type { PlannedLevel, Terrain } from '../../terrain/planned-level.ts';
import { TILE } from '../../tiles.ts';
import type { WidthsRequest } from '../world.ts';

/** The share of the ways up that are plain stairs, as a rest from springs and walls. */
const STAIRS_CHANCE = 0.12;

export interface TowerOutline extends IndoorOutline {
  /** Between its shafts, at the foot and at the top. */
  readonly spans: readonly [foot: number, top: number];
}

function spanOf({ spans }: TowerOutline, { storeys }: Topology, storey: number): number {
  return Math.round(lerp(spans[0], spans[1], storey / Math.max(1, storeys.length - 1)));
}

/**
 * An annex's two rooms are alike. And where a storey has two areas and the rating can spare one, that one is a small,
 * safe landing, which leaves the other room for its hazards.
 */
export function sketchesOf(
  { topology, sketches, safeAreas }: WidthsRequest<TowerOutline>,
  random: Random,
): [number, AreaSketch][] {
  const { loops, storeys, main } = topology;
  const rooms = loops.flatMap(({ branch }): [number, AreaSketch][] => {
    const width = random.between(7, 8);
    return branch.map((id) => [id, { width, floor: level(width) }]);
  });
  const pairs = storeys.filter((storey) => storey.length === 2 && storey.every((id) => !sketches.get(id)?.width));
  const isFree = (id: number): boolean => id !== main[0] && id !== main.at(-1);
  const landings = random
    .shuffle(pairs.filter((pair) => pair.every(isFree)))
    .slice(0, Math.max(0, safeAreas - rooms.length));
  const landing = (id: number): [number, AreaSketch] => [
    id,
    { ...sketches.get(id), width: random.between(4, 5), hazards: [] },
  ];
  const ends = [main[0], main[main.length - 1]].filter((id) => pairs.some((pair) => pair.includes(id)));
  return [
    ...rooms,
    ...landings.map(([first, second]) => landing(random.chance(0.75) ? first : second)),
    ...ends.map((id): [number, AreaSketch] => [id, { width: NARROWEST_ISLAND - 1 }]),
  ];
}

/** Shares each storey's span among its areas, so that the walls stand straight. */
export function fitWidths(
  drawn: readonly number[],
  { topology, outline, gap, sketches }: WidthsRequest<TowerOutline>,
): number[] {
  const widths = [...drawn];
  for (const [index, storey] of topology.storeys.entries()) {
    const free = storey.filter((id) => !isStone(drawn[id]) && sketches.get(id)?.width === undefined);
    const sum = (ids: readonly number[]): number => ids.reduce((total, id) => total + drawn[id], 0);
    const room = spanOf(outline, topology, index) - Math.round(gap) * (storey.length - 1) - sum(storey) + sum(free);
    const spare = room - NARROWEST_ISLAND * free.length;
    const shareOf = (id: number): number =>
      (drawn[id] - NARROWEST_ISLAND + 1) / (sum(free) - (NARROWEST_ISLAND - 1) * free.length);
    for (const id of free)
      widths[id] = clamp(NARROWEST_ISLAND + Math.floor(spare * shareOf(id)), NARROWEST_ISLAND, WIDEST_ISLAND);
  }
  return widths;
}

/** Two rooms outside the wall, one over the other, that lead round a shaft. */
function annexBeside(placing: IndoorPlacing, shaft: Chamber, rooms: readonly Chamber[]): Chamber[] {
  const { height, area } = shaft.shaft as NonNullable<Chamber['shaft']>;
  const lower = { ...placedAt(rooms[0], shaft.exit), joins: [shaft] };
  const [kind = LADDER] = shaftsFor(placing.motif.aids?.[0], placing.pressure.share).filter(
    ({ least, most }) => least <= height && height <= most,
  );
  const [up, upper] = linked(
    lower,
    { ...rooms[1], joins: [shaft] },
    { kind, rise: height, turnsBack: true, area: area + 1 },
    placing.sizes,
  );
  return [lower, up, upper];
}

function stackingOf(placing: IndoorPlacing<TowerOutline>): Stacking {
  const { topology, outline, motif, pressure, random } = placing;
  const annexes = new Map(
    topology.loops.map(({ from, branch }) => [
      from,
      branch.map((id) => chamberAround(placing, placeStorey(placing, [id]) ?? [])),
    ]),
  );
  let middle = 0;
  let turns = 0;
  return {
    lengthFrom({ x, heading }, storey) {
      const half = spanOf(outline, topology, storey) / 2;
      if (storey === 0) middle = x + heading * half;
      return Math.round(heading * (middle - x) + half);
    },
    wayAlong({ from }) {
      // The first aid is shown twice, and from then on the second takes turns with it.
      const { aids = [] } = motif;
      const aid = aids[turns > 0 && turns % 2 === 0 ? aids.length - 1 : 0];
      const own = turns++ > 0 && random.chance(STAIRS_CHANCE) ? [] : shaftsFor(aid, pressure.share);
      return {
        isUp: true,
        turnsBack: true,
        kinds: annexes.has(from) ? [LADDER] : [...own, STAIRS],
        leastHeight: random.between(7, 9),
      };
    },
    annexOf(storey, shaft) {
      const rooms = annexes.get(shaft?.shaft?.area ?? -1);
      return { chambers: rooms && shaft ? annexBeside(placing, shaft, rooms) : [], last: storey };
    },
  };
}

export function layOutTower(plan: PlannedLevel<TowerOutline>, streams: Streams): Terrain | undefined {
  return layOutIndoors(plan, { slab: TILE.plank, crateChance: 0.3, stackingOf }, streams);
}
