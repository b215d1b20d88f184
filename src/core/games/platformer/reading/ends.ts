import { InputError } from '../../../errors.ts';
import { clamp, leastBy, type Point, samePoint } from '../../../numbers.ts';
import type { Ground } from '../ground.ts';
import type { Physics } from '../physics/hero.ts';
import { type DrawnLevel, footOf, type Mark } from './drawn-level.ts';
import { wordsOf } from './legend.ts';

type Size = Pick<Physics, 'width' | 'height'>;

/** Of so many columns at an end the lowest ground is taken, since the outermost may be the top of a wall. */
const END_COLUMNS = 3;
/** A goal this near the ground stands on it. A higher one must be jumped for. */
const GOAL_DROP = 1;
/** A level this many times as tall as it is wide is climbed. */
const TOWER_SHAPE = 1.5;

function fits(ground: Ground, { x, y }: Point, { width, height }: Size): boolean {
  const aside = Math.ceil(width / 2 - 0.5);
  for (let column = x - aside; column <= x + aside; column++) {
    if (column < 0 || column >= ground.width) return false;
    for (let row = y; row > y - height; row--)
      if (ground.isSolid(column, row) || ground.isPit(column, row)) return false;
  }
  return true;
}

/** The first and the last tile in which the hero can stand clear of any piece. */
function twoEnds({ ground, marks }: DrawnLevel, hero: Size): Point[] {
  const taken = marks.filter(({ meaning }) => meaning !== 'coin' && meaning !== 'area').map(footOf);
  const columns = Array.from({ length: ground.width }, (_, x) =>
    ground
      .topsOf(x)
      .map((row) => ({ x, y: row - 1 }))
      .filter((at) => fits(ground, at, hero) && !taken.some(({ x, y }) => Math.abs(x - at.x) < 2 && y === at.y)),
  ).filter((column) => column.length > 0);
  if (columns.length === 0) return [];
  if (ground.height > TOWER_SHAPE * ground.width) {
    const upwards = columns.flat().sort((a, b) => b.y - a.y);
    return [upwards[0], upwards[upwards.length - 1]];
  }
  const count = clamp(columns.length >> 1, 1, END_COLUMNS);
  return [columns, columns.toReversed()].map((inward) => leastBy(inward.slice(0, count).flat(), ({ y }) => -y));
}

function tileOf(drawn: DrawnLevel, mark: Mark): Point {
  const { width, height } = drawn.ground;
  const foot = footOf(mark);
  const tile = { x: clamp(foot.x, 0, width - 1), y: clamp(foot.y, 0, height - 1) };
  if (!samePoint(tile, foot)) drawn.assume('Outside the map, so moved to its edge', mark.name, foot);
  return tile;
}

/** Any other spawn may be an enemy's. */
function chooseStart(drawn: DrawnLevel): Mark | undefined {
  const starts = drawn.marked('start');
  const isHeros = ({ name }: Mark): boolean => /\b(player|hero|start)|^.?$/.test(wordsOf(name));
  const first = starts.find(isHeros) ?? starts[0];
  for (const other of starts.filter((mark) => mark !== first)) {
    if (isHeros(other) || other.name === first.name)
      drawn.assume(`Of several starts, the one at ${drawn.placeOf(first)} is taken`);
    else drawn.paint('unknown', other.name, [footOf(other)]);
  }
  return first;
}

function refuse(drawn: DrawnLevel, fault: string): never {
  throw new InputError([fault, drawn.assumed.join(' ')].filter(Boolean).join('. '));
}

function standingStart(drawn: DrawnLevel, mark: Mark, hero: Size): Point {
  const { ground } = drawn;
  const { x, y } = tileOf(drawn, mark);
  const stands = [x, x + 1, x - 1].map((column) => ({ x: column, y: (ground.rowUnder({ x: column, y }) ?? NaN) - 1 }));
  const place = `the start at tile ${drawn.placeOf({ x, y })}`;
  if (Number.isNaN(stands[0].y)) refuse(drawn, `${place} must be over ground, and not inside it`);
  const start = stands.find((at) => at.y === stands[0].y && fits(ground, at, hero));
  return start ?? refuse(drawn, `${place} has no room for the hero`);
}

function settledGoal({ ground, isLoose, isOurs }: DrawnLevel, { x, y }: Point): Point {
  const below = (ground.rowUnder({ x, y }) ?? Infinity) - 1;
  let row = below - y <= (isLoose || isOurs ? ground.height : GOAL_DROP) ? below : y;
  // There the goal is a line, which is crossed at the height of the ground before it.
  while (isLoose && row > 0 && (ground.carries(x - 1, row) || ground.carries(x, row))) row--;
  return { x, y: row };
}

/** Settles the start and the goal, and turns all that is unknown into pits. */
export function endsOf(drawn: DrawnLevel, hero: Size): { start: Point; goal: Point } {
  const startMark = chooseStart(drawn);
  for (const { name, places } of drawn.unknown) {
    if (startMark && places.some((place) => samePoint(place, footOf(startMark))))
      drawn.assume('Not understood, but taken as harmless, since the hero starts in it', name);
    else drawn.avoid(name, places);
  }

  const goals = drawn.marked('goal').map((mark) => tileOf(drawn, mark));
  const ends = startMark && goals.length > 0 ? goals : twoEnds(drawn, hero);
  if (ends.length === 0) refuse(drawn, 'the level has no ground to stand on');
  const farthest = (from: Point, all: Point[]): Point =>
    leastBy(all, ({ x, y }) => -Math.hypot(x - from.x, y - from.y));
  const start = startMark ? standingStart(drawn, startMark, hero) : goals[0] ? farthest(goals[0], ends) : ends[0];
  if (!startMark) drawn.assume(`No start is marked, so it is taken to be at one end, ${drawn.placeOf(start)}`);

  const landed = goals.map((goal) => settledGoal(drawn, goal));
  const goal = goals.length > 0 ? farthest(start, landed) : settledGoal(drawn, farthest(start, ends));
  if (goals.length === 0)
    drawn.assume(`No goal is marked, so it is taken to be at the far end, ${drawn.placeOf(goal)}`);
  if (landed.some(({ x }) => Math.abs(x - goal.x) > 1))
    drawn.assume(`Of several goals, the farthest is taken, at ${drawn.placeOf(goal)}`);
  if (samePoint(start, goal)) refuse(drawn, `the start and the goal are in one tile, ${drawn.placeOf(goal)}`);
  return { start, goal };
}
