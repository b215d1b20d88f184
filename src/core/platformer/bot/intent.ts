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
    const { areas, arcs, coins } = level;
    this.wanted = new Set([...coins.keys()].filter(() => random.chance(appetite)));
    this.holders = coins.map(({ x, y }) => {
      const platform = stage.platforms.find(
        (each) =>
          x >= each.x && x < each.x + each.width + each.dx && y < each.y && y >= each.y + Math.min(0, each.dy) - 2,
      );
      return platform?.area ?? stage.areaUnder(x + 0.5, y + 3);
    });
    const onward = (id: number): number[] => arcs.filter(({ from }) => from === id).map(({ to }) => to);
    const lures = (id: number): boolean =>
      areas[id].role === 'branch' &&
      ([...this.wanted].some((coin) => this.holders[coin] === id) || onward(id).some((to) => to > id && lures(to)));
    this.next = areas.map(({ id }) => {
      const ways = onward(id).sort((a, b) => a - b);
      return ways.find(lures) ?? ways[0];
    });
  }

  /** What is left to do in this area and the next. */
  waypoints({ area, coins }: World): Waypoint[] {
    const waypoints: Waypoint[] = [];
    for (let [id, ahead] = [area, 0]; ahead < 2; ahead++) {
      const left = [...this.wanted].filter((coin) => this.holders[coin] === id && (coins & (1 << coin)) === 0);
      waypoints.push(...left.map((coin) => coinWaypoint(this.level, coin, id)));
      const next = this.next[id];
      if (next === undefined) return [...waypoints, goalWaypoint(this.level, id)];
      waypoints.push(landingOn(this.level.areas[next], 'left'));
      id = next;
    }
    return waypoints;
  }

  giveUpOn({ task }: Waypoint): void {
    if (typeof task === 'object') this.wanted.delete(task.coin);
  }
}
