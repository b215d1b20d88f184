import { floats } from '../areas/danger.ts';
import { isStone, LANDING_TILES, SLOT_TILES, slotsOf } from '../areas/slots.ts';
import { arcBetween, isDrop } from '../grammar/paths.ts';
import { upperAndLower } from './fork.ts';
import type { Placing } from './gaps.ts';
import { exitOf, rightOf, type Site } from './site.ts';

/** What a hero has run already on coming out of a shaft, and still runs to get into one. */
const SHAFT_TILES = 3;
const NARROWEST_COURSE = 8;

/** In tiles: what is run before an area and after it with nothing to jump, and the most that may be. */
interface Run {
  readonly before: number;
  readonly after: number;
  readonly most: number;
}

/** For each column, the tiles that a hero has run since the ground last rose. */
function runsOver(floor: readonly number[], before: number): number[] {
  let run = before;
  return floor.map((row, at) => (run = row < floor[at - 1] ? 0 : run + 1));
}

/** One of the world's courses in place of the area's ground, if one suits. It ends as high as it begins. */
function withCourse(placing: Placing, site: Site, sides: readonly number[]): Site | undefined {
  const { courses, sizes, random } = placing;
  const suited = courses.filter(
    ({ side, isTall, isCrates }) => sides.includes(side) && (sides.length > 1 || !(isTall || isCrates)),
  );
  const [width, ground] = [site.floor.length, site.floor[0]];
  const room = width - 2 * (LANDING_TILES + 1);
  if (suited.length === 0 || room < NARROWEST_COURSE || exitOf(site) !== ground) return undefined;
  const course = random.pick(suited);
  const heights = course
    .draw(room, sizes, random)
    .flatMap(([length, height]) => new Array<number>(length).fill(height));
  if (heights.length > room) return undefined;
  const from = Math.ceil((width - heights.length) / 2);
  const along = site.floor.map((_, at) => heights[at - from] ?? 0);
  return course.isCrates
    ? { ...site, floor: along.map(() => ground), crates: along, reshaped: [] }
    : { ...site, floor: along.map((height) => ground - height), reshaped: [] };
}

/** Raises or sinks a slot wherever the run would grow too long. A hazard keeps the level ground that it needs. */
function withSteps({ sizes, areas, random }: Placing, site: Site, sides: readonly number[], run: Run): Site {
  const floor = [...site.floor];
  const { sketch } = areas[site.id];
  const reshaped: number[] = [];
  const slots = slotsOf(floor.length);
  for (const [index, slot] of slots.entries()) {
    const runs = runsOver(floor, run.before);
    const isLast = index === slots.length - 1;
    const longest = isLast ? runs[floor.length - 1] + run.after : Math.max(...runs.slice(slot, slot + SLOT_TILES + 1));
    if (longest <= run.most || floor[slot] < floor[slot - 1]) continue;
    const beside = [floor[slot - 1], floor[slot + SLOT_TILES]];
    const side = sketch.slots ? sides[0] : random.pick(sides);
    const height = Math.min(sketch.slots ? 1 : random.between(1, 2), sizes.step - Math.abs(beside[0] - beside[1]));
    if (height < 1) continue;
    floor.fill(side === 1 ? Math.min(...beside) - height : Math.max(...beside) + height, slot, slot + SLOT_TILES);
    reshaped.push(slot);
  }
  return reshaped.length > 0 ? { ...site, floor, reshaped } : site;
}

/** `sides` has 1 if its ground may rise, and −1 if it may sink. */
function reshape(placing: Placing, site: Site, sides: readonly number[], run: Run): Site {
  const area = placing.areas[site.id];
  const { sketch, hazards, width } = area;
  const runs = runsOver(site.floor, run.before);
  const isDull = Math.max(...runs, runs[width - 1] + run.after) > run.most;
  if (!isDull || isStone(width) || floats(area) || sketch.isLevel || sides.length === 0) return site;
  const isBare = hazards.length === 0 && !sketch.floor && !sketch.leastCeiling;
  return (isBare && withCourse(placing, site, sides)) || withSteps(placing, site, sides, run);
}

/**
 * Reshapes the ground of a storey wherever a hero would only hold one key. Each area's ends stay where they are, and so
 * does every jump between two. The ways of a fork bend away from each other, and nothing rises below a drop.
 */
export function withRelief(placing: Placing, placed: readonly Site[]): Site[] {
  const { topology, areas, sizes } = placing;
  const forks = topology.forks.filter(({ from }) => placed.some(({ id }) => id === from));
  const ways = forks.map((fork) => upperAndLower(fork, placed));
  const runsAtExit = new Map<number, number>();
  /** The width of a gap that can be crossed by just running off, or nothing if it takes a jump. */
  const runOff = (from: Site, to: Site): number | undefined => {
    const [gap, fall] = [to.x - rightOf(from), to.floor[0] - exitOf(from)];
    return fall >= 0 && gap <= 1 + Math.sqrt(fall) * 0.2 * sizes.reach(0) ? gap : undefined;
  };

  return placed.map((site) => {
    const area = areas[site.id];
    const arrivals = placed.filter(({ id }) => arcBetween(topology.arcs, id, site.id));
    const runsBefore = arrivals.map((last) => {
      const gap = runOff(last, site);
      return gap === undefined ? 0 : gap + (runsAtExit.get(last.id) ?? 0);
    });
    const next = placed.find(({ id }) => arcBetween(topology.arcs, site.id, id));
    const gapAfter = next && runOff(site, next);
    // Ground that stays level has what it is about in its middle.
    const intoNext = next && areas[next.id].sketch.isLevel ? next.floor.length / 2 : LANDING_TILES;
    const run = {
      before: arrivals.length > 0 ? Math.max(...runsBefore) : SHAFT_TILES,
      after: !next ? SHAFT_TILES : gapAfter === undefined ? 0 : gapAfter + intoNext,
      most: sizes.longestRun + Math.min(0, area.sketch.belt ?? 0),
    };
    const isLow =
      arrivals.some(({ id }) => isDrop(topology.arcs, id, site.id)) || ways.some(({ lower }) => lower.includes(site));
    const isHigh = ways.some(({ upper }) => upper.includes(site));
    const shaped = reshape(placing, site, [...(isLow ? [] : [1]), ...(isHigh ? [] : [-1])], run);
    const tops = shaped.floor.map((row, at) => row - (shaped.crates?.[at] ?? 0));
    runsAtExit.set(site.id, runsOver(tops, run.before)[tops.length - 1]);
    return shaped;
  });
}

/** For each column of plain floor, how far it is sunk: a ditch every so often, and none near either end. */
export function ditchesAlong(length: number, { courses, sizes }: Placing): number[] {
  const { step, narrowest } = sizes;
  const count = courses.length > 0 ? Math.floor((length + 2) / (sizes.longestRun - 2)) : 0;
  const depths = new Array<number>(length).fill(0);
  for (let at = 0; at < count; at++) {
    const from = Math.round(((at + 0.5) * length) / count - (narrowest + 1) / 2);
    depths.fill(Math.min(step, 1 + (at % 2)), from, from + narrowest + 1);
  }
  return depths;
}
