import { PlatformerRound } from '../../../../src/core/games/platformer/round.ts';
import { playableOf } from '../../../../src/core/games/platformer/stored/convert.ts';
import { RULE_FIELDS } from '../../../../src/core/games/platformer/tuning.ts';
import { resolveSection } from '../../../../src/core/tuning/fields.ts';

export const RULES = resolveSection('rules', RULE_FIELDS);
export const GROUND = 12;

/**
 * A level of a few flat areas, each `[x, width, hazards, y]`. The hero starts at `startX` on the first.
 * `blocks` are single tiles, each `[x, y, sign]`.
 */
export function layoutOf(
  areas,
  { blocks = [], coins = [], startX = 1, goalX = 58, rules = {}, format = 1, aids = [] } = {},
) {
  const rows = Array.from({ length: 24 }, () => Array(60).fill('.'));
  const built = areas.map(([x, width, hazards = [], y = GROUND], id) => {
    if (!hazards.some(({ kind }) => ['moving', 'falling', 'blocks'].includes(kind))) rows[y].fill('#', x, x + width);
    const role = id === 0 ? 'start' : 'main';
    return {
      id,
      role,
      hazards,
      aids: id === 0 ? aids : [],
      box: { x, y, width, height: 1 },
      floor: Array(width).fill(y),
    };
  });
  for (const [x, y, sign = '#'] of blocks) rows[y][x] = sign;
  return playableOf({
    format,
    areas: built,
    tiles: rows.map((row) => row.join('')),
    coins,
    start: { x: startX, y: GROUND - 1 },
    goal: { x: goalX, y: GROUND - 1 },
    rules: { ...RULES, ...rules },
  });
}

/** A round on such a level. */
export const sketch = (areas, options?) => new PlatformerRound(layoutOf(areas, options));

/** Plays the inputs, and gives the view and the events of each tick. */
export function play(round, inputs) {
  return [...inputs].map((input) => ({ events: round.step(input), ...round.view() }));
}

/** Holds one input until the view passes a test, and gives the ticks played. */
export function playUntil(round, input, done) {
  const ticks = [];
  while (!done(round.view())) {
    if (ticks.length > 1000) throw new Error(`holding ${input} never gets there`);
    ticks.push(...play(round, input));
  }
  return ticks;
}

export const eventsOf = (ticks, type) => ticks.flatMap(({ events }) => events).filter((event) => event.type === type);
export const feetOf = ({ player }) => player.box.y + player.box.height;
