import type { Arc } from '../../grammar/graph.ts';
import { arcBetween } from '../../grammar/paths.ts';
import type { Placing } from '../gaps.ts';
import { placeStorey } from '../place.ts';
import { rightOf } from '../site.ts';
import type { Sizes } from '../sizes.ts';
import { type Chamber, chamberAround, type IndoorOutline, placedAt } from './chamber.ts';
import { Excavation, linked } from './excavation.ts';
import { type Mouth, type ShaftKind, suitedTo } from './shaft.ts';

export type IndoorPlacing<Shape extends IndoorOutline = IndoorOutline> = Placing & { readonly outline: Shape };

/** The way from one storey to the next. */
export interface Way {
  readonly isUp: boolean;
  readonly turnsBack: boolean;
  /** The first that fits is taken, at its least height that does. */
  readonly kinds: readonly ShaftKind[];
  readonly leastHeight?: number;
}

/** Chambers that go with a storey, and the one from which the way goes on. */
export interface Annex {
  readonly chambers: readonly Chamber[];
  readonly last: Chamber;
}

/** How a world stacks its storeys. */
export interface Stacking {
  wayAlong(arc: Arc): Way;
  /** The length that a storey should have, if it begins at a mouth. It is made up with plain floor. */
  lengthFrom?(entry: Mouth, storey: number): number;
  /** What goes with a storey and the shaft into it, or nothing if it will not fit. */
  annexOf?(storey: Chamber, shaft: Chamber | undefined): Annex | undefined;
}

/** Each height and kind of shaft to try, in order. */
function* shaftsOf({ kinds, leastHeight = 0 }: Way, sizes: Sizes): Generator<{ kind: ShaftKind; height: number }> {
  for (const kind of kinds.map((each) => suitedTo(sizes, each))) {
    for (let height = Math.max(kind.least, Math.min(kind.most, leastHeight)); height <= kind.most; height++)
      yield { kind, height };
  }
}

/** Digs the main path, storey by storey, each as near to the one before as there is room. Gives nothing if one will not fit. */
export function digStoreys(placing: IndoorPlacing, stacking: Stacking): Excavation | undefined {
  const { topology, areas, outline, sizes, random } = placing;
  const excavation = new Excavation(outline.floorTiles);
  const start: Mouth = { x: 0, y: 0, heading: random.chance(0.7) ? 1 : -1 };
  let last: Chamber | undefined;

  function dig(storey: Chamber, shaft?: Chamber): boolean {
    const annex = stacking.annexOf ? stacking.annexOf(storey, shaft) : { chambers: [], last: storey };
    if (!annex || !excavation.dig([...(shaft ? [shaft] : []), storey, ...annex.chambers])) return false;
    last = annex.last;
    return true;
  }

  for (const [index, path] of topology.storeys.entries()) {
    const sites = placeStorey(placing, path);
    if (!sites) return undefined;
    const from: Chamber | undefined = last;
    const entry: Mouth = from ? { ...from.exit, heading: from.exit.heading === 1 ? -1 : 1 } : start;
    const after = Math.max(0, (stacking.lengthFrom?.(entry, index) ?? 0) - rightOf(sites[sites.length - 1]));
    const unplaced = chamberAround(placing, sites, { after });
    const arc = arcBetween(topology.arcs, topology.storeys[index - 1]?.at(-1) ?? -1, path[0]);
    if (!from || !arc) {
      if (!dig(placedAt(unplaced, start))) return undefined;
      continue;
    }
    const own = areas[path[0]].sketch.shaft;
    const way = { ...stacking.wayAlong(arc), ...(own && { kinds: [own.kind], leastHeight: own.height }) };
    for (const { kind, height } of shaftsOf(way, sizes)) {
      const passing = { kind, rise: way.isUp ? height : -height, turnsBack: way.turnsBack, area: arc.from };
      const [shaft, storey] = linked(from, unplaced, passing, sizes);
      if (dig(storey, shaft)) break;
    }
    if (last === from) return undefined;
  }
  return excavation;
}
