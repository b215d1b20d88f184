import type { Random } from '../../../random.ts';
import { buttonsOf, DASH, DOWN, inputOf, JUMP, LEFT, RIGHT } from '../buttons.ts';

/** The buttons that each finger works. */
const FINGERS = [LEFT | RIGHT, JUMP, DOWN, DASH];

/** A finger's states, with each change early or late. A later change shares the error of the one before. */
function jitter(states: readonly number[], before: number, deviation: number, random: Random): number[] {
  const played: number[] = [];
  let state = before;
  let earliest = 0;
  let error: number | undefined;
  for (const [tick, next] of states.entries()) {
    if (next === state) continue;
    error = error === undefined ? random.normal(0, deviation) : random.normal(error, deviation / 2);
    const at = Math.max(earliest, Math.round(tick + error));
    while (played.length < at) played.push(state);
    [state, earliest] = [next, at + 1];
  }
  while (played.length < states.length) played.push(state);
  return played;
}

/** What a hand makes of intended inputs, when it holds `held` already. Each finger errs separately. */
export function fumble(intended: string, held: string, deviation: number, random: Random): string {
  const meant = [...intended].map(buttonsOf);
  const fingers = FINGERS.map((own) =>
    jitter(
      meant.map((buttons) => buttons & own),
      buttonsOf(held) & own,
      deviation,
      random,
    ),
  );
  return meant.map((_, tick) => inputOf(fingers.reduce((buttons, finger) => buttons | finger[tick], 0))).join('');
}
