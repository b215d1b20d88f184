import type { Point } from '../../../numbers.ts';
import type { Random, Streams } from '../../../random.ts';
import { floats } from '../areas/danger.ts';
import { SLOT_TILES, slotsOf } from '../areas/slots.ts';
import { areaDifficulty } from '../formulas.ts';
import type { Aid } from '../pieces/registry.ts';
import { furnishRoom, mouthOf } from '../rooms/furnish.ts';
import type { Area, Role } from '../stored/level.ts';
import { TILE } from '../tiles.ts';
import type { Canvas } from './canvas.ts';
import { type CoinPlan, isGarden, placeCoin } from './coins.ts';
import type { PlannedLevel, Terrain } from './planned-level.ts';
import { populate, type Surroundings } from './populate.ts';
import { columnAlong, floorAlong, type Site } from './site.ts';
import type { Sizes } from './sizes.ts';

/** For each slot of a safe area, the heights of the crates in its three columns. */
const CRATE_PILES = [
  [0, 1, 0],
  [1, 1, 0],
  [1, 2, 0],
  [1, 2, 1],
  [0, 2, 1],
];

/** A level's rock, painted by its world. */
export interface Ground {
  readonly canvas: Canvas;
  /** By id. */
  readonly sites: readonly Site[];
  readonly coins: readonly CoinPlan[];
  /** The tile at the end of the nook, if a coin is planned for one. */
  readonly nook?: Point;
  readonly crateChance: number;
  readonly ceilingOver?: (site: Site, ...place: Parameters<Surroundings['ceilingOver']>) => number;
  /** The row below an area's underside. */
  bottomOf(site: Site): number;
  aidsOf?(site: Site): Aid[];
}

/** Harmless obstacles for a safe area. */
function placeCrates(site: Site, { canvas, crateChance }: Ground, { step }: Sizes, random: Random): void {
  for (const [index, slot] of slotsOf(site.floor.length).entries()) {
    const isLevel = floorAlong(site, slot - 1) === floorAlong(site, slot + SLOT_TILES);
    if (index % 2 === 1 || !isLevel || !random.chance(crateChance)) continue;
    const ground = floorAlong(site, slot);
    for (const [at, height] of random.pick(CRATE_PILES).entries())
      canvas.fill(columnAlong(site, slot + at), ground - Math.min(height, step), ground, TILE.crate);
  }
}

/** A course's crates, and a plank halfway up each cliff that takes two jumps. */
function furnishCourse(site: Site, canvas: Canvas, { step }: Sizes): void {
  const { x, floor, crates = [] } = site;
  for (const [along, height] of crates.entries())
    canvas.fill(columnAlong(site, along), floorAlong(site, along) - height, floorAlong(site, along), TILE.crate);
  for (const [at, row] of floor.entries()) {
    for (const side of [-1, 1].filter((each) => floor[at + each] - row > step)) {
      const plank = floor[at + side] - step;
      for (const out of [1, 2]) canvas.fill(x + at + side * out, plank, plank + 1, TILE.plank);
    }
  }
}

/** Fernández et al., section 3.3: puts the hazards, the coins, the start and the goal on the ground. */
export function assemble(plan: PlannedLevel, ground: Ground, streams: Streams): Terrain {
  const { topology, areas, sizes, pressure, tuning } = plan;
  const { canvas, sites } = ground;
  const random = streams('furniture');
  const tempo = { ...pressure, warningTicks: tuning.warningTicks, runSpeed: tuning.runSpeed };
  const hazardStream = streams('hazards');
  const hasCeiling = (column: number, y: number): boolean =>
    Array.from({ length: 2 * sizes.headroom }, (_, rows) => canvas.is(column, y - 1 - rows, TILE.rock)).includes(true);

  const built = sites.map((site): Area => {
    const { id, x, floor, heading } = site;
    const {
      capacity,
      target,
      width,
      sketch: { room, lock },
    } = areas[id];
    const role = topology.nodes[id].label as Role;
    const ceilingOver: Surroundings['ceilingOver'] = (...place) => ground.ceilingOver?.(site, ...place) ?? 0;
    const hazards = populate(areas[id], site, { tempo, random: hazardStream, ceilingOver, hasCeiling });
    const aids = ground.aidsOf?.(site) ?? [];
    const isBare =
      role === 'main' && aids.every(({ y }) => !floor.includes(y)) && ground.coins.every(({ area }) => area !== id);
    if (isBare && !site.reshaped && isGarden(areas[id], topology)) placeCrates(site, ground, sizes, random);
    furnishCourse(site, canvas, sizes);

    const y = Math.min(...floor);
    const box = { x, y, width, height: floats(areas[id]) ? 1 : ground.bottomOf(site) - y };
    const difficulty = areaDifficulty(areas[id], tuning).value;
    if (room) aids.push(...furnishRoom(room, canvas, mouthOf(room, site)));
    const way = room ?? lock;
    const extras = {
      ...(aids.length > 0 && { aids }),
      ...(heading === -1 && { heading }),
      ...(way && { room: { name: way.name, needs: way.needs } }),
    };
    return { id, role, capacity, hazards, target, difficulty, box, floor, ...extras };
  });

  const coins = ground.coins.map(({ area, place }) => ({
    ...(place === 'nook' && ground.nook ? ground.nook : placeCoin(place, sites[area], canvas, sizes, random)),
    area,
  }));
  const tileAbove = (site: Site, along: number): Point => ({
    x: columnAlong(site, along),
    y: floorAlong(site, along) - 1,
  });
  const end = sites[sites.length - 1];
  return {
    areas: built,
    tiles: canvas.rows(),
    coins,
    start: tileAbove(sites[0], 1),
    goal: tileAbove(end, end.floor.length - 2),
  };
}
