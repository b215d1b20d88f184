import { floats } from '../areas/danger.ts';
import { isStone } from '../areas/slots.ts';
import { isDrop } from '../grammar/paths.ts';
import { placeFork } from './fork.ts';
import { drawFloor, drawRise, follow, type Placing } from './gaps.ts';
import { withRelief } from './relief.ts';
import { exitOf, rightOf, type Site } from './site.ts';

/** On the open main path a moving platform has room to be a lift, or a ferry over a wide chasm. */
function withLongTrack({ areas, random }: Placing, site: Site, trend: number): Site {
  if (site.dx === 0) return site;
  const { track } = areas[site.id].sketch;
  if (track) return { ...site, ...track };
  const lift = trend !== 0 && random.chance(0.6);
  return lift ? { ...site, dx: 0, dy: -trend * random.between(3, 5) } : { ...site, dx: random.between(4, 7) };
}

/** A low stone between two islands that a long jump joins. */
function placeShortcut(placing: Placing, before: Site, stone: number, after: number, trend: number): Site[] {
  const dip = Math.min(placing.sizes.step, placing.random.between(2, 3));
  const low = { ...follow(placing, before, stone, -dip, 0).site, x: rightOf(before) + 1 };
  return [low, { ...follow(placing, low, after, dip, trend).site, x: rightOf(low) + 1 }];
}

/** Indoors, two firm areas may be one floor, with no gap between. */
function adjoins({ topology, areas, outline, random }: Placing, from: number, to: number): boolean {
  const isFirm = (id: number): boolean => !isStone(areas[id].width) && !floats(areas[id]);
  const isOpen = areas[to].sketch.gap === undefined && areas[from].sketch.gapAfter === undefined;
  return isOpen && isFirm(from) && isFirm(to) && !isDrop(topology.arcs, from, to) && !random.chance(outline.gapChance);
}

/**
 * A place for every area of one storey, from the origin to the right, or nothing if a fork would not fit. The last
 * site is that of the path's last area. The storey climbs, sinks and rests in stretches.
 */
export function placeStorey(placing: Placing, path: readonly number[]): Site[] | undefined {
  const { topology, outline, random } = placing;
  const { forks, skipped } = topology;
  let trend = random.pick(outline.trends);
  let stretch = random.between(2, 6);
  const sites: Site[] = [{ id: path[0], x: 0, floor: drawFloor(placing, path[0], trend), dx: 0, dy: 0, heading: 1 }];

  for (let before = sites[0]; before.id !== path[path.length - 1]; before = sites[sites.length - 1]) {
    const height = -exitOf(before);
    if (--stretch <= 0 || height * trend > outline.band) {
      const trends = outline.trends.filter((next) => height * next <= outline.band / 2);
      [trend, stretch] = [trends.length > 0 ? random.pick(trends) : 0, random.between(2, 4)];
    }
    const at = path.indexOf(before.id);
    const next = path[at + 1];
    const fork = forks.find(({ from }) => from === before.id);
    if (fork) {
      const both = placeFork(placing, before, fork, trend);
      if (!both) return undefined;
      sites.push(...both);
    } else if (skipped.includes(next)) {
      sites.push(...placeShortcut(placing, before, next, path[at + 2], trend));
    } else {
      const rise = placing.areas[next].sketch.room?.height ?? drawRise(placing, before.id, next, trend);
      const { site } = follow(placing, before, next, rise, trend);
      sites.push(
        adjoins(placing, before.id, next) ? { ...site, x: rightOf(before) } : withLongTrack(placing, site, trend),
      );
    }
  }
  return placing.tuning.livelyGround ? withRelief(placing, sites) : sites;
}
