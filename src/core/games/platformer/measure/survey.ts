import { leastBy, type Point } from '../../../numbers.ts';
import type { PlayableLevel } from '../level.ts';
import { measureJump } from '../navigation/envelope.ts';
import { Simulation } from '../simulation/simulation.ts';
import type { Challenge } from './challenges.ts';
import { Hazards } from './hazards.ts';
import { Leaps } from './leaps.ts';
import { Ledges } from './ledges.ts';
import { type Course, SafestRoute, type Step } from './safest-route.ts';
import { StillLevel } from './still-level.ts';

/** A key is taken from ground this far to its side. */
const KEY_COLUMNS = [1, 4];

/** The challenges of a level's most forgiving route in order, from each checkpoint to the next. Or where all routes end. */
export type Survey = { readonly legs: readonly (readonly Challenge[])[] } | { readonly stuckAt: Point };

function stepsTo(last: Step): Step[] {
  const steps: Step[] = [];
  for (let step: Step | undefined = last; step; step = step.before) steps.push(step);
  return steps.reverse();
}

function legsOf(steps: readonly Step[], { checkpoints }: PlayableLevel): Challenge[][] {
  const legs: Challenge[][] = [[]];
  const waiting = new Set(checkpoints);
  for (const { x, y, before, challenges } of steps) {
    const leg = legs[legs.length - 1];
    for (const challenge of challenges) {
      // The steps past one hazard are one challenge.
      const at = leg.findLastIndex(
        (each) => each.kind === challenge.kind && each.x === challenge.x && each.y === challenge.y,
      );
      const earlier = leg[at];
      if (at < 0 || earlier.kind === 'jump' || challenge.kind === 'jump') leg.push(challenge);
      else leg[at] = { ...earlier, share: earlier.share + challenge.share };
    }
    const [left, right] = [Math.min(x, before?.x ?? x) - 1, Math.max(x, before?.x ?? x) + 1];
    for (const point of waiting)
      if (point.x >= left && point.x <= right && Math.abs(point.y + 1 - y) <= 1 && waiting.delete(point)) legs.push([]);
  }
  return legs.filter((leg) => leg.length > 0);
}

/** The step at the goal, or else all that were reached. */
function search(level: PlayableLevel, still: StillLevel, isThorough: boolean): Step | Step[] {
  const envelope = measureJump(still.footholds.physics);
  const hazards = new Hazards(level, still.footholds, envelope);
  const courseOf = (hasKey: boolean): Course => {
    const leaps = new Leaps(new Ledges(still.indexed(hasKey)), isThorough);
    return { leaps, hazards, envelope, lifts: still.footholds, isThorough };
  };
  const course = courseOf(false);
  const { ledges } = course.leaps;
  const start = ledges.land(Simulation.at(ledges.level), '.');
  if (typeof start !== 'object') return start === 'goal' ? { ...level.goal, challenges: [], cost: 0 } : [];

  const reached: Step[] = [];
  const isGoal = (step: Step): boolean => reached.push(step) > 0 && !step.ledge;
  const first = { x: start.column, y: start.ledge.row, ledge: start.ledge, challenges: [], cost: 0 };
  const direct = new SafestRoute(course, first).find(isGoal);
  const { key } = still;
  const takesKey = (columns: number) => (step: Step) =>
    key &&
    !step.ledge?.arrival &&
    Math.abs(step.x + 0.5 - key.x) < columns &&
    step.y >= key.y - 1 &&
    step.y <= key.y + envelope.height + 1;
  const [atKey] = KEY_COLUMNS.flatMap((columns) => reached.find(takesKey(columns)) ?? []);
  if (!atKey?.ledge) return direct ?? reached;
  const opened = courseOf(true);
  const unlocked = new SafestRoute(opened, { ...atKey, ledge: opened.leaps.ledges.at(atKey.x, atKey.y) }).find(isGoal);
  return direct && unlocked ? leastBy([direct, unlocked], ({ cost }) => cost) : (direct ?? unlocked ?? reached);
}

export function surveyOf(level: PlayableLevel): Survey {
  const still = new StillLevel(level);
  let found = search(level, still, false);
  if (Array.isArray(found)) found = search(level, still, true);
  if (!Array.isArray(found)) return { legs: legsOf(stepsTo(found), level) };
  const { start, goal } = level;
  const tiles = [start, ...found.map(({ x, y }) => ({ x, y: y - 1 }))];
  return { stuckAt: leastBy(tiles, ({ x, y }) => Math.abs(x - goal.x) + Math.abs(y - goal.y)) };
}
