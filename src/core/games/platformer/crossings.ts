import type { Arc } from './grammar/graph.ts';
import { NOWHERE } from './navigation/footholds.ts';
import type { Waypoint } from './navigation/waypoints.ts';
import { AIR } from './physics/tile-map.ts';
import { inputsOf } from './proof/moves.ts';
import type { Prover } from './proof/prover.ts';
import { findInputs, type SearchResult } from './proof/search.ts';
import { NO_ZONE } from './simulation/level-index.ts';
import { Simulation } from './simulation/simulation.ts';
import { homeOf } from './stored/convert.ts';
import type { PlatformerLevel } from './stored/level.ts';
import type { PlatformView } from './view.ts';

/** Checks that a generated level's terrain is true to its graph. Each of its areas is a zone of the same number. */
export class Crossings {
  /** For each foothold on tiles, the area that it is in. */
  private readonly areaOf: readonly number[];

  constructor(
    private readonly prover: Prover,
    private readonly terrain: Pick<PlatformerLevel, 'areas' | 'start'>,
  ) {
    const { level, planner } = prover;
    this.areaOf = planner.graph.footholds.all.map(({ column, row }) =>
      level.tiles.at(column, row) === AIR ? NO_ZONE : level.zoneUnder(column + 0.5, row),
    );
  }

  /** Whether every arc can be crossed, and each two-way arc backwards. Those that the solution takes are known. */
  includeEvery(arcs: readonly Arc[], solution: string): boolean {
    const end = Simulation.at(this.prover.level);
    const crossed = new Set<string>();
    for (const input of solution) {
      const from = end.zone;
      end.step(input);
      if (end.zone !== from) crossed.add(`${from} ${end.zone}`);
    }
    const crosses = (from: number, to: number): boolean =>
      crossed.has(`${from} ${to}`) || this.cross(this.standOn(from, end), to).inputs !== undefined;
    return arcs.every(({ from, to, twoWay }) => crosses(from, to) && (!twoWay || crosses(to, from)));
  }

  /** A hero who has just come into an area. `after` is a later moment, whose open gates stay open. */
  standOn(id: number, after = Simulation.at(this.prover.level)): Simulation {
    const simulation = after.clone();
    const area = this.terrain.areas[id];
    simulation.won = false;
    simulation.returnTo(homeOf(area, this.terrain.start));
    const platforms = after.level.grounds.map(
      (ground) => ground.show(simulation).platforms as PlatformView | undefined,
    );
    const now = platforms.find((platform) => platform?.area === id)?.box ?? area.box;
    simulation.hero.x += now.x - area.box.x;
    simulation.hero.y += now.y - area.box.y;
    simulation.hero.facing = 1;
    return simulation;
  }

  /** Inputs that go straight from the hero's area to another. */
  cross(from: Simulation, to: number): SearchResult {
    const { planner, errands, budget } = this.prover;
    const done = errands.filter((errand) => errand.isDone(from));
    // A move can touch a third area between two beats, and go on from there.
    const goesStraight = (before: Simulation, inputs: string): boolean => {
      const again = before.clone();
      return [...inputs].every((input) => {
        again.step(input);
        return again.zone === from.zone || again.zone === to;
      });
    };
    return findInputs(from, planner.plan(from, done, this.waypoint(from.zone, to)), budget, {
      allows: (after, before, move, beats) =>
        after.zone === from.zone || (after.zone === to && goesStraight(before, inputsOf(move, beats))),
    });
  }

  /** To stand on an area, by way of no other than `from`. */
  private waypoint(from: number, id: number): Waypoint {
    const { areaOf } = this;
    const { box, floor } = this.terrain.areas[id];
    const ends = floor.map((row, column) => [this.prover.planner.graph.footholds.at(box.x + column, row), 0] as const);
    return {
      name: `area ${id}`,
      at: { x: box.x + box.width / 2, y: floor[box.width >> 1] },
      ends: ends.filter(([foothold]) => foothold !== NOWHERE),
      opens: 0,
      isWide: true,
      avoids: (foothold) => areaOf[foothold] !== NO_ZONE && areaOf[foothold] !== from && areaOf[foothold] !== id,
      isDone: ({ zone, hero }) => zone === id && hero.grounded,
    };
  }
}
