import type { Streams } from '../../../../random.ts';
import { floats } from '../../areas/danger.ts';
import { type Aid, hasSkill, typeOf } from '../../pieces/registry.ts';
import { TILE, type Tile } from '../../tiles.ts';
import { assemble } from '../assemble.ts';
import type { Canvas } from '../canvas.ts';
import { planCoins, withRoomFor } from '../coins.ts';
import type { PlannedLevel, Terrain } from '../planned-level.ts';
import { baseOf, type Site, shifted } from '../site.ts';
import { carve } from './carve.ts';
import { type Chamber, type IndoorOutline, tunnel } from './chamber.ts';
import { type Excavation, reversed } from './excavation.ts';
import { buildWalls } from './roofs.ts';
import { columnOf } from './shaft.ts';
import { digStoreys, type IndoorPlacing, type Stacking } from './storeys.ts';

const NOOK = { length: 5, rows: 3 };

/** What a world decides about a level that is indoors. */
export interface Building<Shape extends IndoorOutline> {
  /** What the upper way of a fork is made of. */
  readonly slab: Tile;
  readonly crateChance: number;
  stackingOf(placing: IndoorPlacing<Shape>): Stacking;
  aidsOf?(site: Site, placing: IndoorPlacing<Shape>): Aid[];
}

/** A low tunnel behind the hero's back, as they come into the first of these areas that has room for one. */
function digNook(excavation: Excavation, areas: readonly number[]): (Chamber & { area: number }) | undefined {
  for (const area of areas) {
    const storey = excavation.chambers.find(({ sites }) => sites[0]?.id === area) as Chamber;
    const shaft = excavation.chambers.find(({ shaft: own, joins }) => own && joins[1] === storey);
    const back = reversed(storey.entry);
    const mouth = { ...back, x: back.x + back.heading * (shaft?.spans.length ?? 0) };
    const nook = tunnel(mouth, NOOK.length, NOOK.rows, [shaft ?? storey]);
    if (excavation.dig([nook])) return { ...nook, area };
  }
  return undefined;
}

/** Brings the ceiling down to where something can hang from it, as a tapering mass of rock. */
function hangFrom(canvas: Canvas, column: number, y: number, rows: number, mayPaint: boolean): number {
  let top = y - 1;
  while (canvas.is(column, top - 1, TILE.backdrop)) top--;
  if (!mayPaint || top >= y - rows) return top;
  canvas.fill(column, top, y - rows, TILE.rock);
  for (const side of [column - 1, column + 1]) {
    if (!canvas.is(side, top, TILE.backdrop)) continue;
    for (let row = y - rows - 3; row >= top && canvas.is(side, row, TILE.backdrop); row--)
      canvas.fill(side, row, row + 1, TILE.rock);
  }
  return y - rows;
}

/** The third stage of a level that is indoors. Gives nothing if its storeys will not fit together. */
export function layOutIndoors<Shape extends IndoorOutline>(
  given: PlannedLevel<Shape>,
  building: Building<Shape>,
  streams: Streams,
): Terrain | undefined {
  const { topology, outline, sizes } = given;
  const nooks = topology.storeys.map(([first]) => first).filter((id) => topology.loops.every(({ to }) => to !== id));
  const planned = planCoins(given, nooks, streams('coins'));
  const placing = { ...given, areas: withRoomFor(planned, given), random: streams('places') };
  const excavation = digStoreys(placing, building.stackingOf(placing));
  if (!excavation) return undefined;
  const wanted = planned.find(({ place }) => place === 'nook');
  const others = nooks.filter((id) => planned.every(({ area }) => area !== id)).reverse();
  const nook = wanted && digNook(excavation, [wanted.area, ...others]);
  if (wanted && !nook) return undefined;
  const coins = planned
    .map((coin) => (coin === wanted && nook ? { ...coin, area: nook.area } : coin))
    .sort((a, b) => a.area - b.area);

  const { canvas, shift } = carve(excavation, outline);
  if (outline.exterior) buildWalls(canvas, outline.exterior);
  const { chambers } = excavation;
  const sites = chambers
    .flatMap((chamber) => chamber.sites.map((site) => shifted(site, shift.x, shift.y)))
    .sort((a, b) => a.id - b.id);
  const inForks = topology.forks.flatMap(({ main, branch }) => [...main, ...branch]);
  const forkHazards = inForks.flatMap((id) => given.areas[id].hazards);
  for (const id of chambers.flatMap(({ slabs }) => slabs).filter((each) => !floats(given.areas[each]))) {
    const { x, floor } = sites[id];
    // A burrower needs ground to hide in, a step needs a face, and what hangs below needs something to hang from.
    const isBare =
      floor.every((row) => row === floor[0]) &&
      !forkHazards.some(({ kind }) => hasSkill(kind, 'hides') || typeOf(kind).hangsWithin);
    for (const [at, row] of floor.entries())
      canvas.fill(x + at, row, baseOf(sites[id], at) + 1, isBare ? building.slab : TILE.rock);
  }
  const aids = chambers.flatMap(({ shaft }) => {
    if (!shaft) return [];
    const foot = { ...shaft.foot, x: shaft.foot.x + shift.x, y: shaft.foot.y + shift.y };
    return shaft.kind.furnish({ ...shaft, foot }, canvas, sizes).map((aid) => ({ area: shaft.area, aid }));
  });

  return assemble(
    placing,
    {
      canvas,
      sites,
      coins,
      nook: nook && { x: columnOf(nook.entry, NOOK.length - 1) + shift.x, y: nook.entry.y - 1 + shift.y },
      crateChance: building.crateChance,
      ceilingOver: (site, column, y, rows) => hangFrom(canvas, column, y, rows, !inForks.includes(site.id)),
      bottomOf: ({ floor }) => Math.max(...floor) + 1,
      aidsOf: (site) => [
        ...(building.aidsOf?.(site, placing) ?? []),
        ...aids.filter(({ area }) => area === site.id).map(({ aid }) => aid),
      ],
    },
    streams,
  );
}
