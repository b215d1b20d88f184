import type { Random } from '../../../../random.ts';
import { floats } from '../../areas/danger.ts';
import { isDrop } from '../../grammar/paths.ts';
import type { Canvas } from '../../terrain/canvas.ts';
import type { PlannedLevel } from '../../terrain/planned-level.ts';
import { columnAlong, exitOf, floorAlong, rightOf, type Site } from '../../terrain/site.ts';
import { TILE } from '../../tiles.ts';

/** Brings an island's near end down to a plank in `row`, so that nobody runs off the plank and under the island. */
function sculptAbutment(site: Site, row: number, canvas: Canvas): void {
  for (let along = 0; along < site.floor.length; along++)
    canvas.fill(columnAlong(site, along), floorAlong(site, along), row + 1 - Math.floor(along / 2), TILE.rock);
}

/** Lays a plank across some of the gaps between `sites`, a step below the lower side. None of them is over another. */
export function bridgeGaps(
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
