import type { Point } from '../../../numbers.ts';
import type { Random } from '../../../random.ts';
import { floats, type PlannedArea } from '../areas/danger.ts';
import { isStone, SLOT_TILES, slotsOf } from '../areas/slots.ts';
import type { Topology } from '../grammar/grow.ts';
import { COINS_PER_LEVEL } from '../stored/level.ts';
import { level } from '../story/set-pieces.ts';
import { TILE } from '../tiles.ts';
import type { Canvas } from './canvas.ts';
import type { PlannedLevel } from './planned-level.ts';
import { columnAlong, floorAlong, type Site } from './site.ts';
import type { Sizes } from './sizes.ts';

/**
 * A `hop` is on the way. A coin that tempts the hero off it is on a second route, over a `perch`, or `high` over
 * hazards. One for a second look is in a `loft` at the top of the view, in a `hut` that opens only from beyond, or in
 * a `nook` behind the hero's back.
 */
export type CoinPlace = 'hop' | 'high' | 'perch' | 'loft' | 'hut' | 'nook';

export interface CoinPlan {
  readonly area: number;
  readonly place: CoinPlace;
}

/** A safe area that has room for crates and planks, and where they would be no way round a fork or back up a drop. */
export function isGarden({ id, width, hazards, sketch }: PlannedArea, { forks, arcs }: Topology): boolean {
  const isInFork = forks.some(({ main, branch }) => main.includes(id) || branch.includes(id));
  const isBelowDrop = arcs.some(({ to, twoWay, via }) => to === id && !twoWay && !via);
  return hazards.length === 0 && !isStone(width) && !isInFork && !isBelowDrop && sketch.width === undefined;
}

/** Three coins that one run can take. `nooks` are the areas that could have one behind them. */
export function planCoins(
  { topology, areas, sizes, pressure }: PlannedLevel,
  nooks: readonly number[],
  random: Random,
): CoinPlan[] {
  const { forks, loops } = topology;
  const plans: CoinPlan[] = [];
  /** One of the options in an area that has no coin yet. Says whether there was any. */
  const add = (options: readonly CoinPlan[]): boolean => {
    const free = options.filter(({ area }) => plans.every((coin) => coin.area !== area));
    if (free.length > 0 && plans.length < COINS_PER_LEVEL) plans.push(random.pick(free));
    return free.length > 0;
  };
  const each = (place: CoinPlace, list: readonly PlannedArea[]): CoinPlan[] =>
    list.map(({ id }) => ({ area: id, place }));
  const areasOf = (ids: readonly number[]): PlannedArea[] => ids.map((id) => areas[id]);

  // Every second route has a coin, so that there is a reason to take it.
  for (const { branch } of [...forks, ...loops.filter(({ from, to }) => from !== to)])
    add(each('hop', areasOf(branch)));
  const onRoute = areas.filter(({ id }) => !forks.some(({ main }) => main.includes(id)));
  const inner = onRoute.slice(1, -1);
  const gardens = sizes.step < 2 ? [] : onRoute.filter((area) => isGarden(area, topology));
  const innerGardens = gardens.filter((area) => inner.includes(area));
  const wideGardens = gardens.filter(({ capacity }) => capacity > 1);
  const unroofed = inner.filter(({ sketch }) => !sketch.ceiling);
  const firm = unroofed.filter((area) => !isStone(area.width) && !floats(area));
  if (plans.length === 0 && !add(each('perch', innerGardens))) add(each('high', firm));
  const hideouts = sizes.hasHideouts
    ? [each('hut', wideGardens), each('loft', gardens)]
    : [each('perch', gardens.slice(1))];
  const secrets = [...hideouts, each('nook', areasOf(nooks))];
  // One beside the start is had for nothing, which suits only an easy level.
  const earned = pressure.share < 0.2 ? secrets : secrets.map((options) => options.filter(({ area }) => area > 0));
  [...random.shuffle(earned), ...secrets].some(add);
  while (plans.length < COINS_PER_LEVEL) if (!add(each('hop', unroofed))) add(each('hop', areas));
  return plans.sort((a, b) => a.area - b.area);
}

/** The areas, with the level ground and the headroom that their coins need. */
export function withRoomFor(plans: readonly CoinPlan[], { areas, sizes }: PlannedLevel): PlannedArea[] {
  return areas.map((area) => {
    const place = plans.find((coin) => coin.area === area.id)?.place;
    const planks = place === 'loft' ? 2 : Number(place === 'perch');
    if (place === 'hut')
      return {
        ...area,
        sketch: { ...area.sketch, floor: level(area.width), isLevel: true, leastCeiling: sizes.headroom + 1 },
      };
    return planks > 0 ? { ...area, sketch: { ...area.sketch, leastCeiling: planks * sizes.step + 4 } } : area;
  });
}

/** Paints what a coin lies on or in, and gives its tile. */
export function placeCoin(place: CoinPlace, site: Site, canvas: Canvas, { step }: Sizes, random: Random): Point {
  const { x, floor, dx, dy } = site;
  if (isStone(floor.length) || dx > 0) {
    return { x: x + Math.floor((floor.length + dx) / 2), y: floor[0] + Math.min(0, dy) - Math.min(2, step) };
  }
  const all = slotsOf(floor.length);
  const plain = all.filter((slot) => !site.reshaped?.includes(slot));
  const slots = plain.length > 0 ? plain : all;
  const slot = place === 'hut' ? slots[Math.floor((slots.length - 1) / 2)] : random.pick(slots);
  const ground = floorAlong(site, slot);
  const paintRow = (first: number, height: number, tile: typeof TILE.plank | typeof TILE.crate): void => {
    for (let at = first; at < first + SLOT_TILES; at++)
      canvas.fill(columnAlong(site, at), ground - height, ground - height + 1, tile);
  };
  const tileAt = (along: number, height: number): Point => ({ x: columnAlong(site, along), y: ground - height });

  if (place === 'hut') {
    paintRow(slot, 2, TILE.crate);
    canvas.fill(columnAlong(site, slot), ground - 1, ground, TILE.crate);
    return tileAt(slot + 1, 1);
  }
  if (place === 'high') return tileAt(slot, step + 1);
  if (place === 'hop')
    return {
      x: columnAlong(site, slot + 1),
      y: floorAlong(site, slot + 1) - Math.max(step, 1 + (site.crates?.[slot + 1] ?? 0)),
    };
  paintRow(slot, step, TILE.plank);
  if (place === 'perch') return tileAt(slot + 1, step + 2);
  paintRow(slot - 2, 2 * step, TILE.plank);
  return tileAt(slot - 1, 2 * step + 2);
}
