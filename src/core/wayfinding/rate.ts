import { mean, sampleStandardDeviation } from 'simple-statistics';
import type { Grid } from '../maze/grid.ts';
import { shortestPath } from '../maze/paths.ts';
import { roundTo } from '../numbers.ts';
import { Random } from '../random.ts';
import { survey } from './branch-points.ts';
import { Course, STEPS_PER_MOVE } from './course.ts';
import { exactExtra } from './exact.ts';
import { type Extra, type Habits, TEST_PLAYER } from './habits.ts';
import { MazeTree } from './tree.ts';
import { Walker } from './walker.ts';

const LEAST_WALKS = 2;
const SAMPLED_WALKS = 400;
const SAMPLED_MOVES = 150_000;

/** The cells of `count` walks, or of fewer where they are long. None if there is no way. */
export function* sampleWalks(tree: MazeTree, habits: Habits, random: Random, count: number): Generator<number[]> {
  const { grid, start, goals } = tree.course;
  const solution = shortestPath(grid, start, goals);
  if (!solution) return;
  const walker = new Walker(tree, solution, habits, random);
  for (let walks = 0, moves = 0; walks < count && (walks < LEAST_WALKS || moves < SAMPLED_MOVES); walks++) {
    const path = walker.walk();
    moves += path.length;
    yield path;
  }
}

/** Fujihira et al., section 4.2: the extra steps of some trials. */
export function sampledExtra(tree: MazeTree, habits: Habits, random: Random, trials: number): Extra {
  const { grid, start, goals } = tree.course;
  const shortest = shortestPath(grid, start, goals)?.length ?? 0;
  const extras = Array.from(
    sampleWalks(tree, habits, random, trials),
    (path) => (path.length - shortest) * STEPS_PER_MOVE,
  );
  return { mean: mean(extras), sd: sampleStandardDeviation(extras) };
}

export function rounded({ mean, sd }: Extra): Extra {
  return { mean: roundTo(mean, 2), sd: roundTo(sd, 2) };
}

/** Exact where the start's part of the maze has no loops, and sampled, always alike, where it has. */
export function extraIn(tree: MazeTree, habits: Habits): Extra | null {
  const goal = tree.nearestGoal();
  if (goal === undefined) return null;
  if (tree.hasLoops) return rounded(sampledExtra(tree, habits, new Random('rating'), SAMPLED_WALKS));
  return rounded(exactExtra(survey(tree, goal, habits), habits));
}

/** How lost the test player gets, in steps (two to a cell), or `null` if there is no way. */
export function rateMaze(grid: Grid, start: number, goals: readonly number[]): Extra | null {
  return extraIn(new MazeTree(new Course(grid, start, goals)), TEST_PLAYER);
}
