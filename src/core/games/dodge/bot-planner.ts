import type { Grid, Side } from '../../maze/grid.ts';
import { collides, type EnemyMaze } from './enemies.ts';

/** A certain hit is worth a detour of this many turns. */
const HIT_COST = 60;

/** An enemy as a player sees it, or one of the places where it may be later. */
export interface PossibleEnemy {
  readonly cell: number;
  readonly from: number;
  readonly heading: Side;
  odds: number;
}

/** The cheapest way found to be in `cell` on some turn. `first` is the cell that its first move goes to. */
interface Plan {
  readonly cell: number;
  cost: number;
  first: number;
}

/** Chooses a simulated player's move among enemies. It uses what anyone can see, and never the level's seed. */
export class Planner {
  /** For each cell, its place in the plans of the turn being worked out. Stale entries are told by their cell. */
  private readonly places: Int32Array;
  /** For each cell, the enemies that may enter or leave it on that turn. No others can hit who steps into it. */
  private readonly threats: PossibleEnemy[][];

  constructor(
    private readonly grid: Grid,
    private readonly enemyMaze: EnemyMaze,
    private readonly toGoal: Int32Array,
  ) {
    this.places = new Int32Array(grid.size);
    this.threats = Array.from({ length: grid.size }, () => []);
  }

  /** The first cell of the plan that best trades progress against the odds of a hit, over the next `turns`. */
  safestStep(from: number, seen: readonly PossibleEnemy[], turns: number): number {
    let plans: Plan[] = [{ cell: from, cost: 0, first: -1 }];
    let enemies = seen;
    for (let turn = 0; turn < turns; turn++) {
      enemies = this.forecast(enemies);
      plans = this.extend(plans, turns);
    }
    this.forget(enemies);
    return plans.reduce((best, plan) => (plan.cost < best.cost ? plan : best)).first;
  }

  private forget(enemies: readonly PossibleEnemy[]): void {
    for (const { cell, from } of enemies) this.threats[cell].length = this.threats[from].length = 0;
  }

  /** Where the enemies may be one turn later. */
  private forecast(enemies: readonly PossibleEnemy[]): PossibleEnemy[] {
    const later: PossibleEnemy[] = [];
    const { threats } = this;
    this.forget(enemies);
    for (const { cell, heading, odds } of enemies) {
      const choices = this.enemyMaze.choices(cell, heading);
      for (const side of choices) {
        const same = threats[cell].find((other) => other.from === cell && other.heading === side);
        const enemy = same ?? { cell: this.grid.neighbour(cell, side), from: cell, heading: side, odds: 0 };
        enemy.odds += odds / choices.length;
        if (same) continue;
        later.push(enemy);
        threats[enemy.from].push(enemy);
        threats[enemy.cell].push(enemy);
      }
    }
    return later;
  }

  /** Each plan with one more wait or step. Of those that end in one cell, the cheapest is kept. */
  private extend(plans: readonly Plan[], turns: number): Plan[] {
    const { grid, toGoal, places } = this;
    const longer: Plan[] = [];
    for (const plan of plans) {
      const arrived = toGoal[plan.cell] === 0;
      const exits = grid.exits(plan.cell);
      for (let exit = -1; exit < (arrived ? 0 : exits.length); exit++) {
        const cell = exit < 0 ? plan.cell : grid.neighbour(plan.cell, exits[exit]);
        let cost = plan.cost + toGoal[cell] / turns;
        const enemies = this.threats[cell];
        for (let index = 0; !arrived && index < enemies.length; index++) {
          const enemy = enemies[index];
          if (collides(plan.cell, cell, enemy.from, enemy.cell)) cost += HIT_COST * enemy.odds;
        }
        const first = plan.first < 0 ? cell : plan.first;
        const rival = places[cell] < longer.length ? longer[places[cell]] : undefined;
        if (rival?.cell !== cell) places[cell] = longer.push({ cell, cost, first }) - 1;
        else if (cost < rival.cost) {
          rival.cost = cost;
          rival.first = first;
        }
      }
    }
    return longer;
  }
}
