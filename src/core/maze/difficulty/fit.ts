import type { Random } from '../../random.ts';
import { SIDES_OF } from '../cells.ts';
import { type Branches, effortAt, Pencil } from './pencil.ts';
import { type PlacedMaze, RouteTree } from './route-tree.ts';

/** A side is that of a square with as many cells as the maze. */
const LEAST_TRIES = 300;
const TRIES_PER_SIDE = 55;
/** Each try walks the whole solution, so a strip of thousands of cells gets fewer: its side times its length is this. */
const MOST_SIDE_BY_LENGTH = 300_000;

/** The solution is this many times as long as the crow flies, and at difficulty 1 this many sides more. */
const LEAST_WINDING = 1.7;
const HARDEST_DETOUR_SIDES = 4;
/** At difficulty 1 it also turns its back on the goal, by this many sides on average. */
const HARDEST_RETREAT_SIDES = 0.2;
/** About how often someone who heads for the goal, or merely guesses, takes a branch. */
const SHARE_TAKEN = 0.55;

/** Beside the pencil's own effort, each of these counts for this much. */
const WEIGHTS = { length: 0.5, retreat: 0.3, branches: 1, branchCells: 0.5, spread: 0.45 };

function squared(value: number): number {
  return value * value;
}

/**
 * How far a maze is from a difficulty. The number and size of the branches count too, so that the order holds for
 * someone who only guesses, and so does the spread, so that one lucky choice does not make a hard maze easy.
 */
function missesFrom(
  difficulty: number,
  { cells: { size }, start }: PlacedMaze,
  pencil: Pencil,
): Record<'ofRoute' | 'ofAll', (branches: Branches) => number> {
  const [wanted, hardest] = [effortAt(difficulty, size), effortAt(1, size)];
  const [direct, detour] = [LEAST_WINDING * pencil.distancesToGoal[start], HARDEST_DETOUR_SIDES * Math.sqrt(size)];
  const ofTurns = (turns: number): number => (turns - wanted.wrongTurns) / hardest.wrongTurns;
  const ofWaste = (cells: number): number => (cells - wanted.wastedCells) / hardest.wastedCells;
  const ofRoute = ({ moves, retreat }: Branches): number =>
    squared((WEIGHTS.length * (moves - direct - difficulty * detour)) / (direct + detour)) +
    squared(WEIGHTS.retreat * (retreat / (HARDEST_RETREAT_SIDES * Math.sqrt(size)) - difficulty));
  const ofAll = (branches: Branches): number =>
    squared(ofTurns(branches.wrongTurns)) +
    squared(ofWaste(branches.wastedCells)) +
    squared(WEIGHTS.branches * ofTurns(SHARE_TAKEN * branches.count)) +
    squared(WEIGHTS.branchCells * ofWaste(SHARE_TAKEN * branches.cells)) +
    squared(WEIGHTS.spread / hardest.wastedCells) * branches.variance +
    ofRoute(branches);
  return { ofRoute, ofAll };
}

/** A miss below this is near enough. */
const TOLERANCE = 0.0004;
/** Most of the effort is decided where branches leave the solution, so that is where most walls are tried. */
const SHARE_AT_SOLUTION = 0.6;
/** Most sides of a triangle are passages, which cannot be tried, and in a corridor all are. */
const PICKS_PER_TRY = 6;

/** Hill climbing. Each try opens one wall and closes another on the loop that this makes, and stays if it misses less. */
function moveWalls(
  { maze, tree, pencil }: { maze: PlacedMaze; tree: RouteTree; pencil: Pencil },
  missOf: (branches: Branches) => number,
  tries: number,
  random: Random,
): void {
  const { cells, start } = maze;
  const { parents } = tree;
  let best = pencil.weighBranches();
  let leastMiss = missOf(best);

  for (let left = tries, picks = PICKS_PER_TRY * tries; left > 0 && picks > 0 && leastMiss > TOLERANCE; picks--) {
    const one = random.chance(SHARE_AT_SOLUTION)
      ? tree.ancestor(start, random.below(best.moves))
      : random.below(cells.size);
    const other = cells.neighbour(one, random.pick(SIDES_OF[cells.innerSides(one)]));
    if (parents[one] === other || parents[other] === one) continue;
    const cell = random.chance(0.5) ? one : other;
    const neighbour = one + other - cell;
    const stepsOnLoop = tree.stepsToMeet(cell, neighbour);
    if (stepsOnLoop === 0) continue;

    left--;
    const top = tree.ancestor(cell, random.below(stepsOnLoop));
    const oldParent = parents[top];
    tree.regraft(cell, top, neighbour);
    const tried = pencil.weighBranches();
    const miss = missOf(tried);
    if (miss < leastMiss) [best, leastMiss] = [tried, miss];
    else tree.regraft(top, cell, oldParent);
  }
}

/** Changes only the walls that differ, so that a journal stays short. */
function applyTree({ cells }: PlacedMaze, { parents }: RouteTree): void {
  for (let cell = 0; cell < cells.size; cell++) {
    for (const side of SIDES_OF[cells.innerSides(cell)]) {
      const other = cells.neighbour(cell, side);
      const isPassage = parents[cell] === other || parents[other] === cell;
      if (isPassage && cells.walls[cell] & side) cells.open(cell, side);
      else if (!isPassage && !(cells.walls[cell] & side)) cells.close(cell, side);
    }
  }
}

/** Moves walls of a perfect maze until it has the difficulty. One too small or too narrow ends as near as it got. */
export function fitDifficulty(maze: PlacedMaze, difficulty: number, random: Random): void {
  if (maze.cells.size === 1) return;
  const tree = new RouteTree(maze);
  const pencil = new Pencil(maze, tree);
  const { ofRoute, ofAll } = missesFrom(difficulty, maze, pencil);
  const side = Math.min(Math.sqrt(maze.cells.size), MOST_SIDE_BY_LENGTH / pencil.distancesToGoal[maze.start]);
  const tries = LEAST_TRIES + TRIES_PER_SIDE * side;
  // The solution comes first, as a new one upsets every branch.
  moveWalls({ maze, tree, pencil }, ofRoute, tries / 4, random);
  moveWalls({ maze, tree, pencil }, ofAll, tries, random);
  applyTree(maze, tree);
}
