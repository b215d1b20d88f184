import { clamp } from '../../numbers.ts';
import type { Random } from '../../random.ts';
import type { PlannedArea } from '../areas/danger.ts';
import type { Topology } from '../grammar/grow.ts';
import { type Fork, isDrop } from '../grammar/paths.ts';
import type { Pressure } from '../tuning.ts';
import type { Envelope } from './envelope.ts';
import { drawProfile } from './profiles.ts';
import { exitOf, rightOf, type Site, separationOf } from './site.ts';

const FORK_DRAWS = 150;
/** The level turns back when it has climbed or sunk this far from its start. */
const BAND_TILES = 12;
/** With coyote time, this leaves 150 ms in which to take off for the widest gap. */
const SPARE_TILES = 0.45;
const SHORTEST_TRAVEL = 2;
const LEDGE_CHANCE = 0.8;

export interface Survey {
  readonly topology: Topology;
  readonly areas: readonly PlannedArea[];
  readonly envelope: Envelope;
  readonly pressure: Pressure;
  readonly random: Random;
}

/** The room between two areas, and the limits within which a fork may stretch it. */
interface Gap {
  width: number;
  readonly least: number;
  readonly most: number;
}

function moves({ areas }: Survey, id: number): boolean {
  return areas[id].hazards[0]?.kind === 'moving';
}

/** A gap between two areas that are joined both ways must suit the way up. */
function drawGap(survey: Survey, from: number, to: number, rise: number): Gap {
  const { topology, envelope, pressure, random } = survey;
  if (isDrop(topology.arcs, from, to)) return { width: random.between(2, 3), least: 2, most: 3 };
  const reach = envelope.reach(Math.abs(rise));
  // A moving platform is its own test of timing, so it docks nearer.
  const share = moves(survey, from) || moves(survey, to) ? 0.6 : 1;
  const most = Math.max(1, Math.floor(reach * share - SPARE_TILES));
  const least = Math.min(most, share < 1 ? 1 : 2);
  const usual = reach * share * pressure.gap;
  const width = clamp(Math.round(usual + 1.5 * (random.next() - 0.5)), least, most);
  return { width, least, most: Math.min(most, width + 1) };
}

function drawRise({ topology, envelope, random }: Survey, from: number, to: number, trend: number): number {
  if (isDrop(topology.arcs, from, to)) return -envelope.drop - random.below(2);
  const rise = trend === 0 ? random.between(-2, 2) : trend * random.between(1, 3);
  return clamp(rise, -envelope.step, envelope.step);
}

function drawFloor({ areas, envelope, pressure, random }: Survey, id: number, trend: number, mayRise = true): number[] {
  const ledgeChance = LEDGE_CHANCE * pressure.share * pressure.share;
  return drawProfile(areas[id].width, { trend, tallestStep: envelope.step, mayRise, ledgeChance }, random);
}

/** The area `id`, one jump on from `before`. */
function follow(survey: Survey, before: Site, id: number, rise: number, trend: number): { site: Site; gap: Gap } {
  const mayRise = !isDrop(survey.topology.arcs, before.id, id);
  const floor = drawFloor(survey, id, trend, mayRise).map((row) => row + exitOf(before) - rise);
  const gap = drawGap(survey, before.id, id, rise);
  const dx = moves(survey, id) ? SHORTEST_TRAVEL : 0;
  return { site: { id, x: rightOf(before) + gap.width, floor, dx, dy: 0 }, gap };
}

/** On the open main path a moving platform has room to be a lift, or a ferry over a wide chasm. */
function withLongTrack(site: Site, trend: number, random: Random): Site {
  if (site.dx === 0) return site;
  const lift = trend !== 0 && random.chance(0.6);
  return lift ? { ...site, dx: 0, dy: -trend * random.between(3, 5) } : { ...site, dx: random.between(4, 7) };
}

/** A low stone between two islands that a long jump joins. */
function placeShortcut(survey: Survey, before: Site, stone: number, after: number, trend: number): Site[] {
  const dip = Math.min(survey.envelope.step, survey.random.between(2, 3));
  const low = { ...follow(survey, before, stone, -dip, 0).site, x: rightOf(before) + 1 };
  return [low, { ...follow(survey, low, after, dip, trend).site, x: rightOf(low) + 1 }];
}

/** One way of a fork. `side` is 1 for the upper way, which bows upward, and −1 for the lower. */
function drawWay(survey: Survey, from: Site, ids: readonly number[], side: number): { sites: Site[]; gaps: Gap[] } {
  const { envelope, random } = survey;
  const way: { sites: Site[]; gaps: Gap[] } = { sites: [], gaps: [] };
  let before = from;
  for (const [at, id] of ids.entries()) {
    const trend = random.pick(at < ids.length / 2 ? [side, side, 0] : [-side, 0, 0]);
    const drawn = drawRise(survey, before.id, id, trend);
    const rise = at > 0 || drawn < -envelope.step ? drawn : side * (envelope.step - random.pick([0, 0, 1]));
    const { site, gap } = follow(survey, before, id, rise, trend);
    way.sites.push(site);
    way.gaps.push(gap);
    before = site;
  }
  return way;
}

/** Widens one way's gaps and narrows the other's until both span the same. Says whether they do. */
function evenOut(ways: readonly { sites: Site[]; gaps: Gap[] }[], random: Random): boolean {
  const spanOf = ({ sites, gaps }: (typeof ways)[number]): number =>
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
function drawFork(survey: Survey, from: Site, fork: Fork, branchAbove: boolean, trend: number): Site[] | undefined {
  const { topology, envelope, random } = survey;
  const [upperIds, lowerIds] = branchAbove ? [fork.branch, fork.main] : [fork.main, fork.branch];
  const ways = [drawWay(survey, from, upperIds, 1), drawWay(survey, from, lowerIds, -1)];
  const [upperEnd, lowerEnd] = ways.map(({ sites }) => sites[sites.length - 1]);

  const descent = -drawRise(survey, upperEnd.id, fork.to, -1);
  const fall = Math.max(descent, envelope.step);
  const climb = exitOf(lowerEnd) - exitOf(upperEnd) - fall;
  if (Math.abs(climb) > envelope.step) return undefined;
  const join = follow(survey, upperEnd, fork.to, -fall, trend);
  ways[0].gaps.push(join.gap);
  ways[1].gaps.push(drawGap(survey, lowerEnd.id, fork.to, climb));
  if (!evenOut(ways, random)) return undefined;

  const [upper, lower] = ways.map(({ sites, gaps }) => {
    const placed = [from];
    for (const [at, site] of [...sites, join.site].entries()) {
      placed.push({ ...site, x: rightOf(placed[at]) + gaps[at].width });
    }
    return placed.slice(1);
  });
  const least = isDrop(topology.arcs, upperEnd.id, fork.to) ? envelope.headroom + 1 : 2 * envelope.step;
  const fits = separationOf(upper.slice(0, -1), lower.slice(0, -1)) >= Math.max(envelope.headroom, least);
  return fits ? [...upper.slice(0, -1), ...lower] : undefined;
}

function placeFork(survey: Survey, from: Site, fork: Fork, trend: number): Site[] | undefined {
  const { topology, random } = survey;
  const dropsOut = isDrop(topology.arcs, fork.branch[fork.branch.length - 1], fork.to);
  const branchAbove = dropsOut || (!isDrop(topology.arcs, fork.from, fork.branch[0]) && random.chance(0.5));
  for (let left = FORK_DRAWS; left > 0; left--) {
    const sites = drawFork(survey, from, fork, branchAbove, trend);
    if (sites) return sites;
  }
  return undefined;
}

/** A place for every area, by id, or nothing if a fork would not fit. The level climbs, sinks and rests in stretches. */
export function placeAreas(survey: Survey): Site[] | undefined {
  const { topology, areas, random } = survey;
  const { main, forks, skipped } = topology;
  let trend = random.between(-1, 1);
  let stretch = random.between(2, 6);
  const floor = drawFloor(survey, 0, trend);
  const sites: Site[] = [{ id: 0, x: 0, floor, dx: 0, dy: 0 }];

  for (let before = sites[0]; sites.length < areas.length; before = sites[sites.length - 1]) {
    const height = -exitOf(before);
    if (--stretch <= 0 || height * trend > BAND_TILES) {
      const trends = [-1, 0, 1, 1].filter((next) => next !== trend && height * next <= BAND_TILES / 2);
      [trend, stretch] = [trends.length > 0 ? random.pick(trends) : 0, random.between(2, 6)];
    }
    const at = main.indexOf(before.id);
    const next = main[at + 1];
    const fork = forks.find(({ from }) => from === before.id);
    if (fork) {
      const both = placeFork(survey, before, fork, trend);
      if (!both) return undefined;
      sites.push(...both);
    } else if (skipped.includes(next)) {
      sites.push(...placeShortcut(survey, before, next, main[at + 2], trend));
    } else {
      const { site } = follow(survey, before, next, drawRise(survey, before.id, next, trend), trend);
      sites.push(withLongTrack(site, trend, random));
    }
  }
  return sites.sort((a, b) => a.id - b.id);
}
