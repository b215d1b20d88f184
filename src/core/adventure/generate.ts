import { InputError } from '../errors.ts';
import type { Order } from '../game.ts';
import { LEVEL_FORMAT } from '../level.ts';
import { toMaze } from '../maze/maze.ts';
import { clamp, lerp } from '../numbers.ts';
import { streamsOf } from '../random.ts';
import { layOut } from './layout.ts';
import type { AdventureLevel, Ruins } from './level.ts';
import { populate } from './monsters.ts';
import { RATED_STRAIN, scout } from './rating.ts';
import { solve, trailOf } from './solve.ts';
import { type AdventureTuning, BREEDING_FIELDS, partOf, RULE_FIELDS } from './tuning.ts';
import { START } from './ways.ts';

/** The first guess at a fight's mean cost, as a share of the starting health, at difficulty 0 and 1. */
const FIRST_COST = { easiest: 0.06, hardest: 0.6 };
const TRIES_PER_LAYOUT = 8;
/** The search ends after its scouts have played this many cells' worth of mazes. */
const WORK = 150_000;

/** Breeds the monsters for a mean cost, has scouts rate the result, and corrects the cost until the rating fits. */
export function generateAdventure({ seed, difficulty, tuning }: Order<AdventureTuning>): AdventureLevel {
  const streams = streamsOf(seed);
  const rules = partOf(tuning, RULE_FIELDS);
  const wantedStrain = lerp(RATED_STRAIN.least, RATED_STRAIN.most, difficulty);
  const missOf = (rating = Infinity): number => Math.abs(rating - difficulty);
  let best: (Ruins & { rating: number; solution: string }) | undefined;

  const layouts = streams('layout');
  let layout = layOut(tuning, layouts);
  const firstCost = tuning.health * lerp(FIRST_COST.easiest, FIRST_COST.hardest, difficulty);
  let meanCost = firstCost;
  const tries = Math.max(4, Math.min(32, WORK / (layout.grid.size * tuning.scouts)));
  for (let attempt = 0; attempt < tries && missOf(best?.rating) > tuning.tolerance; attempt++) {
    if (attempt > 0 && attempt % TRIES_PER_LAYOUT === 0) {
      layout = layOut(tuning, layouts);
      meanCost = firstCost;
    }
    const { grid, goal, chests } = layout;
    const ruins = {
      maze: toMaze(grid, START, goal),
      monsters: populate(layout, meanCost, seed, tuning),
      chests,
      rules,
    };
    const { strain, rating, wins } = scout(ruins, grid, tuning.scouts, streams(`scouts ${attempt}`));
    let unwinnable = false;
    if (missOf(rating) < missOf(best?.rating)) {
      const solution = solve(ruins, grid, streams('proof')) ?? wins.at(-1);
      if (solution) best = { ...ruins, rating, solution };
      else unwinnable = true;
    }
    meanCost *= Math.min(
      unwinnable ? 0.9 : 2,
      clamp(1 + (0.8 * (wantedStrain - strain)) / Math.max(0.3, strain), 0.5, 1.6),
    );
  }
  if (!best) {
    throw new InputError(
      'no Adventure level can be won under this tuning: raise adventure.health, mana or attack, ' +
        'or lower adventure.monsterHealth, monsterAttack or monsterShare',
    );
  }
  const { rating, solution, maze, monsters, chests } = best;
  const last = trailOf(best, solution).at(-1) as number;
  return {
    ...{ format: LEVEL_FORMAT, game: 'adventure', seed, difficulty, rating, solution },
    maze: { ...maze, goal: { x: last % maze.width, y: maze.height - 1 } },
    ...{ monsters, chests, rules, breeding: partOf(tuning, BREEDING_FIELDS) },
  };
}
