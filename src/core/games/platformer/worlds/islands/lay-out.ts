import type { Random, Streams } from '../../../../random.ts';
import { floats } from '../../areas/danger.ts';
import { isDrop } from '../../grammar/paths.ts';
import type { Outline } from '../../story/story.ts';
import { assemble } from '../../terrain/assemble.ts';
import { Canvas } from '../../terrain/canvas.ts';
import { isGarden, planCoins, withRoomFor } from '../../terrain/coins.ts';
import { upperAndLower } from '../../terrain/fork.ts';
import { placeStorey } from '../../terrain/place.ts';
import type { PlannedLevel, Terrain } from '../../terrain/planned-level.ts';
import { columnAlong, exitOf, floorAlong, rightOf, type Site, shifted } from '../../terrain/site.ts';
import { TILE } from '../../tiles.ts';
import { DEEPEST_KEEL, sculptIsland, sculptRoof, type Underside } from './sculpt.ts';

/** Brings an island's near end down to a plank in `row`, so that nobody runs off the plank and under the island. */
function sculptAbutment(site: Site, row: number, canvas: Canvas): void {
  for (let along = 0; along < site.floor.length; along++)
    canvas.fill(columnAlong(site, along), floorAlong(site, along), row + 1 - Math.floor(along / 2), TILE.rock);
}

/** Lays a plank across some of the gaps between `sites`, a step below the lower side. None of them is over another. */
function bridgeGaps(
  { topology, areas, pressure }: PlannedLevel,
  sites: readonly Site[],
  canvas: Canvas,
  random: Random,
): void {
  const inOrder = sites.toSorted((a, b) => a.x - b.x);
  for (const [at, after] of inOrder.slice(1).entries()) {
    const before = inOrder[at];
    const isPlain = !floats(areas[before.id]) && !floats(areas[after.id]);
    if (!random.chance(pressure.safeGapChance) || !isPlain || isDrop(topology.arcs, before.id, after.id)) continue;
    const row = Math.max(exitOf(before), after.floor[0]) + 1;
    for (let x = rightOf(before); x < after.x; x++) canvas.fill(x, row, row + 1, TILE.plank);
    sculptAbutment({ ...before, heading: -1 }, row, canvas);
    sculptAbutment(after, row, canvas);
  }
}

const SIDE_TILES = 2;
/** Above the highest jump, for a roof or a coin. */
const SKY_TILES = 5;

export interface IslandsOutline extends Outline {
  /** Each island has one of these. */
  readonly undersides: readonly Underside[];
}

/** Moves the sites onto a canvas that just holds them, in the order of their ids. */
function frame(
  sites: readonly Site[],
  { areas, sizes: { headroom } }: PlannedLevel,
): { sites: Site[]; canvas: Canvas } {
  const rows = sites.flatMap(({ id, floor, dy }) => {
    const { room } = areas[id].sketch;
    return [...floor, floor[0] + dy, ...(room?.extent.map((height) => floor[0] + room.height - height) ?? [])];
  });
  const shift = headroom + SKY_TILES - Math.min(...rows);
  return {
    sites: sites.map((site) => shifted(site, SIDE_TILES, shift)).sort((a, b) => a.id - b.id),
    canvas: new Canvas(rightOf(sites[sites.length - 1]) + 2 * SIDE_TILES, Math.max(...rows) + shift + DEEPEST_KEEL + 2),
  };
}

/** One storey under the open sky. Gives nothing if a fork would not fit. */
export function layOutIslands(given: PlannedLevel<IslandsOutline>, streams: Streams): Terrain | undefined {
  const coins = planCoins(given, [], streams('coins'));
  const plan = { ...given, areas: withRoomFor(coins, given) };
  const { topology, areas, outline, sizes, tuning } = plan;
  const placed = placeStorey({ ...plan, random: streams('places') }, topology.main);
  if (!placed) return undefined;
  const { sites, canvas } = frame(placed, plan);
  const random = streams('rock');
  const sculpting = { canvas, sizes, random };
  const ways = topology.forks.map((fork) => upperAndLower(fork, sites));

  const bottoms = sites.map((site) => {
    const area = areas[site.id];
    if (floats(area)) return 0;
    // A roof needs the same open sky as planks and crates do.
    const hasSky =
      isGarden({ ...area, hazards: [] }, topology) && area.capacity > 1 && topology.nodes[site.id].label === 'main';
    const isWanted = area.sketch.ceiling || (hasSky && !area.sketch.leastCeiling && random.chance(tuning.roofChance));
    if (isWanted)
      sculptRoof(
        site,
        sites.filter((other) => other !== site),
        sculpting,
      );
    const below = ways.find(({ upper }) => upper.includes(site))?.lower ?? [];
    return sculptIsland(site, random.pick(outline.undersides), below, sculpting);
  });
  const uppers = ways.flatMap(({ upper }) => upper);
  const lowest = sites.filter((site) => !uppers.includes(site));
  bridgeGaps(plan, lowest, canvas, streams('bridges'));
  return assemble(plan, { canvas, sites, coins, crateChance: 0.6, bottomOf: ({ id }) => bottoms[id] }, streams);
}
