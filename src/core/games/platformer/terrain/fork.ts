import type { Random } from '../../../random.ts';
import { type Fork, isDrop } from '../grammar/paths.ts';
import { drawGap, drawRise, follow, type Gap, type Placing } from './gaps.ts';
import { exitOf, rightOf, type Site, separationOf } from './site.ts';

const FORK_DRAWS = 150;

interface Way {
  readonly sites: Site[];
  /** The gap before each site, and then the one before the area where the ways meet. */
  readonly gaps: Gap[];
}

/** One way of a fork. `side` is 1 for the upper way, which bows upward, and −1 for the lower. */
function drawWay(placing: Placing, from: Site, ids: readonly number[], side: number): Way {
  const { sizes, random } = placing;
  const way: Way = { sites: [], gaps: [] };
  let before = from;
  for (const [at, id] of ids.entries()) {
    const trend = random.pick(at < ids.length / 2 ? [side, side, 0] : [-side, 0, 0]);
    const drawn = drawRise(placing, before.id, id, trend);
    const rise = at > 0 || drawn < -sizes.step ? drawn : side * (sizes.step - random.pick([0, 0, 1]));
    const { site, gap } = follow(placing, before, id, rise, trend);
    way.sites.push(site);
    way.gaps.push(gap);
    before = site;
  }
  return way;
}

/** Widens one way's gaps and narrows the other's until both span the same. Says whether they do. */
function evenOut(ways: readonly Way[], random: Random): boolean {
  const spanOf = ({ sites, gaps }: Way): number =>
    sites.reduce((sum, site) => sum + rightOf(site) - site.x, 0) + gaps.reduce((sum, gap) => sum + gap.width, 0);
  while (spanOf(ways[0]) !== spanOf(ways[1])) {
    const [short, long] = ways.toSorted((a, b) => spanOf(a) - spanOf(b));
    const widen = short.gaps.filter(({ width, most }) => width < most);
    const narrow = long.gaps.filter(({ width, least }) => width > least);
    if (widen.length + narrow.length === 0) return false;
    const gap = random.pick([...widen, ...narrow]);
    gap.width += widen.includes(gap) ? 1 : -1;
  }
  return true;
}

/** Both ways of a fork and the area where they meet, if this draw leaves room to jump between them. */
function drawFork(placing: Placing, from: Site, fork: Fork, branchAbove: boolean, trend: number): Site[] | undefined {
  const { topology, sizes, random } = placing;
  const [upperIds, lowerIds] = branchAbove ? [fork.branch, fork.main] : [fork.main, fork.branch];
  const ways = [drawWay(placing, from, upperIds, 1), drawWay(placing, from, lowerIds, -1)];
  const [upperEnd, lowerEnd] = ways.map(({ sites }) => sites[sites.length - 1]);

  const descent = -drawRise(placing, upperEnd.id, fork.to, -1);
  const fall = Math.max(descent, sizes.step);
  const climb = exitOf(lowerEnd) - exitOf(upperEnd) - fall;
  if (Math.abs(climb) > sizes.step) return undefined;
  const join = follow(placing, upperEnd, fork.to, -fall, trend);
  ways[0].gaps.push(join.gap);
  ways[1].gaps.push(drawGap(placing, lowerEnd.id, fork.to, climb));
  if (!evenOut(ways, random)) return undefined;

  const [upper, lower] = ways.map(({ sites, gaps }) => {
    const placed = [from];
    for (const [at, site] of [...sites, join.site].entries()) {
      placed.push({ ...site, x: rightOf(placed[at]) + gaps[at].width });
    }
    return placed.slice(1);
  });
  const least = isDrop(topology.arcs, upperEnd.id, fork.to) ? sizes.headroom + 1 : 2 * sizes.step;
  const fits = separationOf(upper.slice(0, -1), lower.slice(0, -1)) >= Math.max(sizes.headroom, least);
  return fits ? [...upper.slice(0, -1), ...lower] : undefined;
}

/** The ways of a fork, once they are placed. */
export function upperAndLower({ main, branch }: Fork, sites: readonly Site[]): { upper: Site[]; lower: Site[] } {
  const ways = [main, branch].map((way) => sites.filter(({ id }) => way.includes(id)));
  const [upper, lower] = ways.sort(([a], [b]) => a.floor[0] - b.floor[0]);
  return { upper, lower };
}

/** The sites of both ways, and last that of the area where they meet. A drop decides which way is the upper. */
export function placeFork(placing: Placing, from: Site, fork: Fork, trend: number): Site[] | undefined {
  const { topology, random } = placing;
  const dropsOut = isDrop(topology.arcs, fork.branch[fork.branch.length - 1], fork.to);
  const branchAbove = dropsOut || (!isDrop(topology.arcs, fork.from, fork.branch[0]) && random.chance(0.5));
  for (let left = FORK_DRAWS; left > 0; left--) {
    const sites = drawFork(placing, from, fork, branchAbove, trend);
    if (sites) return sites;
  }
  return undefined;
}
