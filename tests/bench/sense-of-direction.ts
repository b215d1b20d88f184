import FlatQueue from 'flatqueue';
import { Simulation } from '../../src/core/games/platformer/simulation/simulation.ts';

const FAR = 500;

/** The tiles in which the hero can pause, each with how high they can rise from it. */
function restsOf({ layout, tiles, physics }, height, isOpen) {
  const rests = new Map();
  const add = (x, y, lift = height) => isOpen(x, y) && rests.set(y * tiles.width + x, { x, y, lift, ways: [] });
  for (let y = 0; y < tiles.height; y++) for (let x = 0; x < tiles.width; x++) if (tiles.at(x, y + 1) & 3) add(x, y);
  for (const { kind, x, y, width = 0, dx = 0, dy = 0, height: tall, side } of layout.pieces) {
    if (kind === 'spring') for (const at of [x, x + 1]) add(at, y - 1, tall + physics.height / 4);
    if (kind === 'wall') for (let row = y; row < y + tall; row++) add(x - side, row);
    if (!['moving', 'falling', 'blocks'].includes(kind)) continue;
    for (let row = Math.min(0, dy); row <= Math.max(0, dy); row++)
      for (let at = x; at < x + width + dx; at++) add(at, y + row - 1);
  }
  return rests;
}

/**
 * How far a player feels that they have to go, from a flood through the open tiles within a jump of each place of rest.
 * It is the improvising player's own, and owes nothing to the navigation graph.
 */
export function senseOfDirection(level) {
  const { tiles, physics, layout, pieces } = level;
  const bare = Simulation.at(
    new level.constructor({ ...layout, pieces: [], tiles: [...Array(40).fill('...'), '###'] }),
    { x: 1, y: 39 },
  );
  let [height, airTicks] = [0, 0];
  for (bare.step('.'); airTicks < 2 || !bare.hero.grounded; airTicks++) {
    bare.step('J');
    height = Math.max(height, 40 - bare.hero.y);
  }
  const reach = (physics.runSpeed * (airTicks + physics.coyoteTicks)) / 60 + physics.width;
  const isOpen = (x, y) => (physics.height > 1 ? [y, y - 1] : [y]).every((row) => !(tiles.at(x, row) & 5));
  const rests = restsOf(level, height, isOpen);

  for (const from of rests.values()) {
    for (const way of [-1, 1]) {
      const flood = new Map([['', [from.x, from.y, true]]]);
      for (const [x, y, isRising] of flood.values()) {
        const [across, up] = [Math.abs(x - from.x), from.y - y];
        const to = rests.get(y * tiles.width + x);
        const isWithin =
          across - 1 <= reach * (1 - 0.3 * (Math.max(up, -3) / from.lift)) * Math.sqrt(from.lift / height) - 0.3;
        if (to && to !== from && isWithin) to.ways.push([from, across + Math.abs(up) + (across * across) / 8]);
        const go = (column, row, rising) =>
          isOpen(column, row) && flood.set(`${column} ${row} ${rising}`, [column, row, rising]);
        if (isRising && up + 1 <= from.lift) go(x, y - 1, true);
        if (across < reach * 1.4) go(x + way, y, isRising && across < reach / 2);
        if (y < Math.min(tiles.height, from.y + 14)) go(x, y + 1, false);
      }
    }
  }

  function distancesTo({ x, y }) {
    const [distances, open] = [new Map(), new FlatQueue()];
    for (const rest of rests.values()) {
      const [across, below] = [Math.abs(rest.x + 0.5 - x), rest.y + 1 - y];
      if (across < 2 && below >= 0 && below <= height) open.push([rest, across + below], across + below);
    }
    for (let next = open.pop(); next; next = open.pop()) {
      const [rest, distance] = next;
      if (distances.has(rest)) continue;
      distances.set(rest, distance);
      for (const [from, cost] of rest.ways)
        if (!distances.has(from)) open.push([from, distance + cost], distance + cost);
    }
    return distances;
  }

  const goal = { at: { x: layout.goal.x + 0.5, y: layout.goal.y + 1 }, isDone: () => false };
  const errands = pieces.flatMap(({ errand }) => errand ?? []).sort((a, b) => Boolean(a.contest) - Boolean(b.contest));
  const aims = [...errands, goal].map((aim) => ({ aim, distances: distancesTo(aim.at) }));

  function distanceOf(simulation) {
    const at = aims.findIndex(({ aim }) => !aim.isDone(simulation));
    const { aim, distances } = aims[at];
    const later = 4 * FAR * (aims.length - 1 - at);
    const { x, y } = simulation.hero;
    const contest = aim.contest?.(simulation);
    if (contest) return later - FAR + 20 * contest.stepsLeft + Math.abs(contest.x - x) + contest.waitTicks / 20;
    let least = FAR * 3;
    for (let row = Math.ceil(y - 0.01) - 1; row < y + 2 && least === FAR * 3; row++) {
      for (const column of [Math.floor(x - 0.5), Math.floor(x + 0.5)]) {
        const distance = distances.get(rests.get(row * tiles.width + column)) ?? Infinity;
        least = Math.min(least, distance + Math.abs(x - column - 0.5));
      }
    }
    return later + least;
  }
  return { distanceOf, airTicks };
}
