import { PlatformerRound } from '../../src/core/games/platformer/round.ts';
import { toFormat3 } from '../../src/core/games/platformer/stored/convert.ts';
import { watched } from '../../src/core/games/watch.ts';
import { senseOfDirection } from './sense-of-direction.ts';

const [IDEAS, SHORTLIST, REHEARSALS] = [28, 4, 4];
const [LONGEST_PLAN_TICKS, LONGEST_TICKS, AFTERWARDS_TICKS] = [200, 150 * 60, 16];
/** In tiles of progress. */
const [HARM_COST, TICK_COST] = [30, 0.03];

/** Ticks at which jump goes down and up, and at which the way is pressed and let go. None is a move of the proof. */
function ideaOf(way, airTicks, random) {
  const press = random.between(0, 20);
  const steer = random.chance(0.7) ? 0 : press + random.between(0, airTicks / 2);
  const stop = random.chance(0.35) ? Infinity : Math.max(steer, press) + random.between(3, 1.1 * airTicks);
  const release = press + (random.chance(0.6) ? airTicks * 0.7 : random.between(2, airTicks / 2));
  return random.chance(0.12)
    ? { way, steer: 0, stop, until: 20 }
    : { way, press, release, steer, stop, until: press + 4 };
}

function withErrors(idea, errorTicks, random) {
  const [jump, steering] = [random.normal(0, errorTicks), random.normal(0, errorTicks)];
  const press = Math.max(0, idea.press + jump);
  const release = Math.max(press + 2, idea.release + jump + random.normal(0, errorTicks / 2));
  return {
    ...idea,
    press,
    release,
    stop: Math.max(2, idea.stop + steering),
    until: Math.max(idea.until, press + 4 || 0),
  };
}

/** Carries an idea out until the hero is on their feet again, or has a new foothold. */
function carryOut({ way, press, release, steer, stop, until, drops }, simulation, step) {
  for (let tick = 0; tick < LONGEST_PLAN_TICKS && !simulation.harm && !simulation.won; tick++) {
    const jumps = tick >= press && tick < release && (tick > 0 || !(simulation.hero.buttons & 4));
    step(drops && tick < 5 ? 'D' : (jumps ? 'lJr' : 'L.R')[tick >= steer && tick < stop ? way + 1 : 1]);
    const isHeld = simulation.hero.grounded || (simulation.foothold && simulation.sinceFoothold === 0);
    if (tick >= until && isHeld) return;
  }
}

/**
 * A simulated player that judges the measured difficulty. It shares neither the proof's graph nor its moves, and has no
 * part in any fit. It makes up button timings at random, rehearses the best few, and plays one with `errorTicks` of error in each
 * press, in a world whose clock it misreads by `clockTicks`. It goes for no coins. Gives the last view.
 */
export function playByImprovising(level, { errorTicks, clockTicks }, random, watcher?) {
  const round = watched(new PlatformerRound(toFormat3(level)), watcher);
  const { simulation } = round;
  const { distanceOf, airTicks } = senseOfDirection(simulation.level);
  let [nearest, since, isOver] = [Infinity, 0, false];
  const step = (input) => {
    isOver ||= round.step(input).some(({ type }) => type === 'won' || type === 'lost');
  };

  function costOf(idea, belief, harmCost) {
    const trial = belief.clone();
    carryOut(idea, trial, (input) => trial.step(input));
    if (trial.won) return -HARM_COST;
    const cost = distanceOf(trial) + TICK_COST * (trial.tick - belief.tick) + (idea.press >= 0 ? 0.4 : 0);
    const wasGrounded = trial.hero.grounded;
    for (let tick = 0; tick < AFTERWARDS_TICKS || (wasGrounded && !trial.hero.grounded && tick < 60); tick++) {
      if (trial.harm) break;
      trial.step('.');
    }
    return trial.harm ? distanceOf(belief) + harmCost : Math.min(cost, distanceOf(belief) + HARM_COST);
  }

  while (!isOver && simulation.tick < LONGEST_TICKS) {
    if (simulation.harm) {
      step('.');
      nearest = Infinity;
      continue;
    }
    const distance = distanceOf(simulation);
    if (distance < nearest - 1 || distance > nearest + 10) [nearest, since] = [distance, simulation.tick];
    const impatience = (simulation.tick - since) / 90;
    const harmCost = HARM_COST / (1 + impatience * impatience);
    const belief = simulation.clone();
    const isCarried = simulation.carrier !== undefined;
    if (!isCarried) belief.tick = Math.max(1, belief.tick + Math.round(random.normal(0, clockTicks)));

    const plain = [1, -1, 0].map((way) => ({ way, steer: 0, stop: Infinity, until: way ? 11 : 7 }));
    const rank = (ideas) =>
      ideas.map((idea) => ({ idea, cost: costOf(idea, belief, harmCost) })).sort((a, b) => a.cost - b.cost);
    let ranked = rank(plain);
    const [{ idea: best, cost }] = ranked;
    const isClear = best.way !== 0 && cost < distance && costOf({ ...best, until: 22 }, belief, harmCost) < cost;
    if (!isClear) {
      const wayOf = (at) =>
        impatience > 0.5 || !best.way || cost > distance ? (at % 2) * 2 - 1 : at % 5 ? best.way : -best.way;
      const count = IDEAS * (impatience > 0.5 ? 2 : 1);
      const ideas = Array.from({ length: count }, (_, at) => ideaOf(wayOf(at), airTicks, random));
      ranked = rank([...plain, { way: 0, drops: true, until: 7 }, ...ideas]).slice(0, SHORTLIST);
      for (const each of ranked) {
        for (let left = REHEARSALS; left > 0; left--)
          each.cost += costOf(withErrors(each.idea, errorTicks, random), belief, harmCost);
        each.cost = each.cost / (REHEARSALS + 1) + (impatience > 2 ? impatience * random.next() : 0);
      }
      ranked.push({ idea: plain[2], cost: costOf(plain[2], belief, harmCost) + impatience });
      ranked.sort((a, b) => a.cost - b.cost);
    }
    carryOut(withErrors(ranked[0].idea, errorTicks, random), simulation, step);
  }
  return round.view();
}
