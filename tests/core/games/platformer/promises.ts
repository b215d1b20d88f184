import { WORLDS as DEFINITIONS } from '../../../../src/core/games/platformer/worlds/registry.ts';
import { startRound } from '../../../../src/index.ts';

export const WORLDS = Object.keys(DEFINITIONS);
export const POINTS = {
  ...{ turret: 4, leaper: 4, burrower: 4, spiker: 3, walker: 2, thorn: 2, sleeper: 1, moving: 2, falling: 2 },
  ...{ stalactite: 3, press: 4, blocks: 2, guardian: 4 },
};

/** Gravity, jump and run 20% down and up, and three tunings under which the released Tower failed. */
export const CHANGED_PHYSICS = [
  ...[0.8, 1.2].flatMap((by) => [{ gravity: 90 * by }, { jumpSpeed: 13 * by }, { runSpeed: 9 * by }]),
  ...[{ jumpSpeed: 12 }, { gravity: 130 }, { jumpTicks: 8 }],
];

export const hazardsOf = ({ areas }) => areas.flatMap(({ hazards }) => hazards);
export const kindsOf = (level) => new Set(hazardsOf(level).map(({ kind }) => kind));
export const leftShareOf = ({ solution }) => solution.replace(/[^Ll]/g, '').length / solution.length;

/** The share of a route's ticks that lie in stretches of over 1.5 s on one input. */
export const dullShareOf = ({ solution }) => (solution.match(/(.)\1{90,}/g) ?? []).join('').length / solution.length;

function reachesEnd({ areas, arcs }) {
  const reaching = new Set([areas.length - 1]);
  for (const id of reaching) {
    for (const { from, to, twoWay } of arcs) {
      if (to === id) reaching.add(from);
      if (from === id && twoWay) reaching.add(to);
    }
  }
  return reaching.size === areas.length;
}

/** What every level promises under any tuning, checked from its JSON alone. Gives the promises that it breaks. */
export function brokenPromises(level) {
  const { areas, tiles, solution, difficulty } = level;
  const round = startRound(JSON.parse(JSON.stringify(level)));
  for (const input of solution) round.step(input);
  const { status, hits, coins } = round.view();
  const held = solution.match(/(.)\1*/g).slice(0, -1);
  const dangerous = areas.filter(({ hazards }) => hazards.length > 0);
  // The guardian is there even where the equation asks for no danger.
  const count = Math.max(
    Math.min(Math.round(difficulty * areas.length), areas.length - 2),
    Number(kindsOf(level).has('guardian')),
  );
  const firm = areas.filter(({ hazards }) => !['moving', 'falling', 'blocks'].includes(hazards[0]?.kind));
  const promises = {
    'the route wins unhurt with every coin': status === 'won' && hits === 0 && coins === 3,
    'the route holds each input for 6 ticks': held.every(({ length }) => length >= 6),
    'the route begins with a key': solution[0] !== '.',
    'equation 1 holds': dangerous.length === count,
    'the start and the end are safe': dangerous.every(({ role }) => role === 'main' || role === 'branch'),
    'every area leads to the end': reachesEnd(level),
    'room follows from width': areas.every(
      ({ capacity, box }) => capacity === Math.max(1, Math.floor((box.width - 4) / 3)),
    ),
    'no hazard comes onto a landing': areas.every(({ hazards, box }) =>
      hazards.every(
        ({ x, reach = 0.4 }) => !x || (x - reach - 0.4 >= box.x + 2 && x + reach + 0.4 <= box.x + box.width - 2),
      ),
    ),
    'what is indoors is walled in':
      level.format === 1 ||
      tiles.every(
        (row, y) =>
          !/[:!]\.|\.[:!]/.test(row) &&
          [...row].every((tile, x) => !':!'.includes(tile) || (tiles[y - 1][x] !== '.' && tiles[y + 1][x] !== '.')),
      ),
    'an area’s floor is ground, with no rock on it': firm.every(({ box, floor }) =>
      floor.every((row, at) => '#='.includes(tiles[row][box.x + at]) && tiles[row - 1][box.x + at] !== '#'),
    ),
  };
  return Object.keys(promises).filter((promise) => !promises[promise]);
}

/** The same, and what a level promises under the default tuning. */
export function brokenDefaultPromises(level) {
  const { world, solution, difficulty, rating, setPiece, start, goal } = level;
  const promises = {
    'the route takes 15 to 45 s': solution.length >= 15 * 60 && solution.length <= 45 * 60,
    'the rating is within 0.05': difficulty < 0.2 || difficulty > 0.9 || Math.abs(rating - difficulty) <= 0.05,
    'the route goes left for a fifth of its ticks':
      !['caves', 'tower', 'works'].includes(world) || leftShareOf(level) >= 0.2,
    'the Tower climbs 35 tiles': world !== 'tower' || start.y - goal.y >= 35,
    'it has a set piece': setPiece !== undefined,
    'only the Islands are format 1': level.format === (world === 'islands' ? 1 : 2),
  };
  return [...brokenPromises(level), ...Object.keys(promises).filter((promise) => !promises[promise])];
}
