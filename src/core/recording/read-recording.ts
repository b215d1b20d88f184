import * as v from 'valibot';
import { between, check, isRecord, listOf, wholeBetween } from '../check.ts';
import { InputError, quote } from '../errors.ts';
import { parseLevel } from '../games/levels.ts';
import { gameOf } from '../games/registry.ts';
import { MOST_INPUTS } from '../games/round.ts';
import { checkRun, LONGEST_RUN_MS, RECORDING_FORMAT, type Recording, recordingOf } from './recording.ts';

const MILLISECONDS = wholeBetween(0, LONGEST_RUN_MS);

const RECORDING = v.object({
  name: v.optional(v.pipe(v.string(), v.maxLength(1000, 'must be shorter'))),
  tuning: v.optional(v.custom<object>(isRecord, 'must be an object')),
  speed: v.optional(between(0, 1)),
  inputs: v.string(),
  timesMs: v.optional(listOf(MILLISECONDS, 0, MOST_INPUTS)),
  endMs: v.optional(MILLISECONDS),
  level: v.unknown(),
});

export function isRecording(given: unknown): given is Record<string, unknown> {
  return isRecord(given) && given.kind === 'recording';
}

/** Checks a recording that came from outside, naming the field at fault. */
export function parseRecording(given: unknown): Recording {
  if (!isRecording(given)) throw new InputError('this is not a recording, which has "kind": "recording"');
  if (given.format !== RECORDING_FORMAT) {
    throw new InputError(
      `the recording has format ${quote(given.format)}, but this version reads format ${RECORDING_FORMAT}`,
    );
  }
  const { name, tuning, speed, level: unchecked, ...run } = check(RECORDING, given, 'recording');
  const level = parseLevel(unchecked);
  checkRun(gameOf(level.game), run, 'recording');
  return recordingOf(level, run, { name, tuning, speed });
}
