import { startRound } from '../../../../src/index.ts';
import { leastViewOf } from '../../../../src/scenes/platformer/camera.ts';
import { ticksOf, watchJumps } from '../../../scenes/platformer/blind-jumps.ts';

export const ABILITIES = ['double-jump', 'dash', 'wall-jump'];
export const SUBSETS = [1, 2, 4, 3, 5, 6, 7].map((bits) => ABILITIES.filter((_, at) => bits & (1 << at)));

const EVENTS = { 'double-jump': 'doubleJump', dash: 'dash', 'wall-jump': 'wallJump' };

/** What a level with abilities promises, checked from its JSON alone. Gives the promises that it breaks. */
export function brokenRoomPromises(level) {
  const round = startRound(JSON.parse(JSON.stringify(level)));
  const events = new Set([...level.solution].flatMap((input) => round.step(input).map(({ type }) => type)));
  const { status, hits, coins } = round.view();
  const held = level.solution.match(/(.)\1*/g).slice(0, -1);
  const promises = {
    'it is in format 3': level.format === 3,
    'the route wins unhurt with every coin': status === 'won' && hits === 0 && coins === 3,
    'the route holds each input for 6 ticks': held.every(({ length }) => length >= 6),
    'the route uses each ability': level.abilities.every((name) => events.has(EVENTS[name])),
  };
  return Object.keys(promises).filter((promise) => !promises[promise]);
}

/** The route's jumps in the smallest window, and those of them that are blind. */
export const jumpsOf = (level) => watchJumps(level, ticksOf(level), leastViewOf(level));
