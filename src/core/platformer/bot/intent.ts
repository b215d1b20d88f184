import type { Random } from '../../random.ts';
import type { PlatformerLevel } from '../level.ts';
import { coinWaypoint, goalWaypoint, landingOn, type Waypoint } from '../proof/waypoints.ts';
import type { Stage } from '../rules/stage.ts';
import type { World } from '../rules/world.ts';

/** Where a simulated player means to go: which coins they want, and so which way at each fork. */
export class Intent {
  private readonly wanted: Set<number>;
  private readonly holders: readonly number[];
  private readonly next: readonly (number | undefined)[];

  constructor(
    private readonly level: PlatformerLevel,
    stage: Stage,
    appetite: number,
    random: Random,
  ) {
    const { areas, coins } = level;
    this.wanted = new Set([...coins.keys()].filter(() => random.chance(appetite)));
    this.holders = coins.map(({ x, y }) => {
      const platform = stage.platforms.find(
        (each) =>
          x >= each.x && x < each.x + each.width + each.dx && y < each.y && y >= each.y + Math.min(0, each.dy) - 2,
      );
      return platform?.area ?? stage.areaUnder(x + 0.5, y + 3);
    });
    this.next = areas.map(({ id }) => {
      const ways = this.waysOn(id);
      return ways.find((way) => this.lureOn(way) !== undefined) ?? ways[0];
    });
  }

  private waysOn(area: number): number[] {
    return this.level.arcs.flatMap(({ from, to }) => (from === area ? [to] : [])).sort((a, b) => a - b);
  }

  /** A wanted coin on the secondary path from this area on. */
  private lureOn(area: number): number | undefined {
    if (this.level.areas[area].role !== 'branch') return undefined;
    const [next] = this.waysOn(area);
    const here = [...this.wanted].find((coin) => this.holders[coin] === area);
    return here ?? (next === undefined ? undefined : this.lureOn(next));
  }

  /** What is left to do in this area and the next, or the way back to a coin or a turning that was just missed. */
  waypoints({ area, coins }: World): Waypoint[] {
    const coinsIn = (id: number): Waypoint[] =>
      [...this.wanted]
        .filter((coin) => this.holders[coin] === id && (coins & (1 << coin)) === 0)
        .map((coin) => coinWaypoint(this.level, coin, id));
    for (const { from, to, twoWay } of this.level.arcs) {
      if (to !== area || !twoWay) continue;
      const [missed] = coinsIn(from);
      const back = landingOn(this.level.areas[from], 'right');
      if (missed) return [back, missed];
      const way = this.next[from];
      const lure = way !== undefined && way !== area ? this.lureOn(way) : undefined;
      if (lure !== undefined && (coins & (1 << lure)) === 0 && this.level.areas[area].role === 'main') {
        return [back, coinWaypoint(this.level, lure, this.holders[lure])];
      }
    }

    const waypoints: Waypoint[] = [];
    for (let [id, ahead] = [area, 0]; ahead < 2; ahead++) {
      const next = this.next[id];
      waypoints.push(...coinsIn(id));
      if (next === undefined) return [...waypoints, goalWaypoint(this.level, id)];
      waypoints.push(landingOn(this.level.areas[next], 'left'));
      id = next;
    }
    return waypoints;
  }

  /** Leaves the coin that is being gone for, if one is. */
  giveUp(waypoints: readonly Waypoint[], area: number): void {
    const { task } = waypoints[waypoints[0].area < area ? 1 : 0];
    if (typeof task === 'object') this.wanted.delete(task.coin);
  }
}
