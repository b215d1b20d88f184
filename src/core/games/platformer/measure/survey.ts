import { leastBy, type Point } from '../../../numbers.ts';
import type { PlayableLevel } from '../level.ts';
import { type Envelope, measureJump, withAbilities } from '../navigation/envelope.ts';
import { Simulation } from '../simulation/simulation.ts';
import type { Challenge } from './challenges.ts';
import { Hazards } from './hazards.ts';
import { Leaps } from './leaps.ts';
import { Ledges } from './ledges.ts';
import { SafestRoute, type Step } from './safest-route.ts';
import { StillLevel } from './still-level.ts';

/** A key or an ability is taken from the ground under it, or failing that from further to its side. */
const ERRAND_COLUMNS = [1, 4];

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
      if (at < 0 || !('share' in earlier && 'share' in challenge)) leg.push(challenge);
      else leg[at] = { ...earlier, share: earlier.share + challenge.share };
    }
    const [left, right] = [Math.min(x, before?.x ?? x) - 1, Math.max(x, before?.x ?? x) + 1];
    for (const point of waiting)
      if (point.x >= left && point.x <= right && Math.abs(point.y + 1 - y) <= 1 && waiting.delete(point)) legs.push([]);
  }
  return legs.filter((leg) => leg.length > 0);
}

/** The cheapest of some steps from which a thing at this place can be taken. */
function stepNear({ x, y }: Point, steps: readonly Step[], { height }: Envelope): Step | undefined {
  const isUnder = (step: Step): boolean => !step.ledge?.arrival && step.y >= y - 1 && step.y <= y + height + 1;
  const near = steps.filter((step) => step.ledge && isUnder(step));
  return ERRAND_COLUMNS.flatMap((columns) => near.find((step) => Math.abs(step.x + 0.5 - x) < columns) ?? [])[0];
}

/** The step at the goal, or else all that were reached. Each key and each ability opens a level of its own to search. */
function search(level: PlayableLevel, still: StillLevel, isThorough: boolean): Step | Step[] {
  const { footholds } = still;
  const { errands } = footholds;
  const plain = measureJump(footholds.physics);
  const hazards = new Hazards(level, footholds, plain);
  const reached: Step[] = [];
  let best: Step | undefined;
  // A fight opens its gate by itself, as the route pays for passing it.
  const fought = errands.reduce((locks, { contest }, at) => (contest ? locks | (1 << at) : locks), 0);
  const stages = new Map<number, Step[]>([[fought, []]]);
  for (const [opened, arrivals] of stages) {
    const ledges = new Ledges(still.indexed(opened));
    const envelope = withAbilities(plain, ledges.footholds.abilities);
    const course = { leaps: new Leaps(ledges, isThorough), hazards, envelope, lifts: footholds, isThorough };
    const starts = arrivals.map((step) => ({ ...step, ledge: ledges.at(step.x, step.y) })).filter(({ ledge }) => ledge);
    if (opened === fought) {
      const start = ledges.land(Simulation.at(ledges.level), '.');
      if (typeof start !== 'object') return start === 'goal' ? { ...level.goal, challenges: [], cost: 0 } : [];
      starts.push({ x: start.column, y: start.ledge.row, ledge: start.ledge, challenges: [], cost: 0 });
    }
    const steps = new SafestRoute(course, starts).stepsBelow(best?.cost ?? Infinity);
    if (steps.length > 0 && !steps[steps.length - 1].ledge) best = steps.at(-1);
    for (const step of steps) reached.push(step);
    for (const [at, errand] of errands.entries()) {
      const next = opened | (1 << at);
      const step = next === opened ? undefined : stepNear(errand.at, steps, envelope);
      if (step) stages.set(next, [...(stages.get(next) ?? []), step]);
    }
  }
  return best ?? reached;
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
