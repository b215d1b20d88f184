import { InputError, quote } from '../errors.ts';
import type { GameRules } from '../games/game.ts';
import type { Level } from '../games/level.ts';
import { MOST_INPUTS } from '../games/round.ts';

export const RECORDING_FORMAT = 1;
export const LONGEST_NAME = 24;
/** Eleven days: Adventure has no time limit. */
export const LONGEST_RUN_MS = 1e9;

/** What a player did in one round. */
export interface Run {
  /** One character an input. */
  readonly inputs: string;
  /** In a game of turns, the clock at each input, in whole milliseconds. A game of ticks is its own clock. */
  readonly timesMs?: readonly number[];
  /** In a game of turns, the clock when the run ended. It is what repeats a time-out. */
  readonly endMs?: number;
}

/** A level and a run of it: plain JSON that replays to the same last view in every later release. */
export interface Recording<L extends Level = Level> extends Run {
  readonly format: typeof RECORDING_FORMAT;
  readonly kind: 'recording';
  /** Who played it. It is a stranger's text: show it only as text. */
  readonly name?: string;
  /** The tuning that made the level, if not the default. Only a challenge link needs it. */
  readonly tuning?: object;
  /** The slowest game speed at which any of it was played, if below 1. It is 0 for a round frozen in the overlay. */
  readonly speed?: number;
  readonly level: L;
}

/** How a run was slowed, to follow its time or its medal. It is empty for a run at full speed. */
export function slowedText({ speed = 1 }: Pick<Recording, 'speed'> = {}): string {
  if (speed >= 1) return '';
  return speed === 0 ? ' with the game frozen' : ` at ${Math.round(100 * speed)}% speed`;
}

/** A name on one line, short, and without the marks that would turn the text around it. */
export function cleanName(name: string, longest = LONGEST_NAME): string {
  const plain = name.replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069]/gu, ' ').replace(/\s+/g, ' ');
  return [...plain.trim()].slice(0, longest).join('').trim();
}

export function recordingOf<L extends Level>(
  level: L,
  run: Run,
  about: Pick<Recording, 'name' | 'tuning' | 'speed'> = {},
): Recording<L> {
  const name = cleanName(about.name ?? '');
  const tuned = about.tuning && Object.keys(about.tuning).length > 0;
  const { inputs, timesMs, endMs } = run;
  return {
    format: RECORDING_FORMAT,
    kind: 'recording',
    ...(name && { name }),
    ...(tuned && { tuning: about.tuning }),
    ...((about.speed ?? 1) < 1 && { speed: about.speed }),
    level,
    inputs,
    ...(timesMs && { timesMs, endMs }),
  };
}

function faultOf(rules: GameRules, { inputs, timesMs, endMs }: Run): string | undefined {
  if (inputs.length > MOST_INPUTS) return `has ${inputs.length} inputs, but the limit is ${MOST_INPUTS}`;
  const unknown = [...new Set(inputs)].find((input) => !rules.inputs.includes(input));
  if (unknown !== undefined) {
    return `has the input ${quote(unknown)}, but ${rules.id} takes only ${[...rules.inputs].join(' ')}`;
  }
  if (rules.pace === 'ticks') return timesMs && `has times, but each input of ${rules.id} is one tick`;
  if (!timesMs || endMs === undefined) return 'needs timesMs and endMs';
  if (timesMs.length !== inputs.length) return `has ${inputs.length} inputs, but ${timesMs.length} times`;
  const early = [...timesMs, endMs].findIndex((ms, at) => ms < (timesMs[at - 1] ?? 0));
  return early < 0 ? undefined : `has a clock that runs backwards after input ${early}`;
}

/** Refuses a run from outside that this game cannot replay. */
export function checkRun(rules: GameRules, run: Run, name: string): void {
  const fault = faultOf(rules, run);
  if (fault) throw new InputError(`${name} ${fault}`);
}
