import { type RoundStep, withRound } from '../core/study/progress.ts';
import type { StudyRecord } from '../core/study/record.ts';
import type { StudyStore } from '../storage/studies.ts';
import type { App } from './app.ts';
import type { StudyPolicy } from './policy.ts';

/** The round is stored the moment that it ends, so a reload during its last animation loses nothing. */
export function studyPolicy(app: App, store: StudyStore, record: StudyRecord, step: RoundStep): StudyPolicy {
  let restarts: number | undefined;
  let assisted = false;
  return {
    kind: 'study',
    teach: record.rounds.length === 0,
    onPlay() {
      restarts ??= store.begin(record);
      assisted ||= app.speed() < 1;
    },
    onEnd({ level, view, inputs, times }) {
      const timed = times.map((seconds, index) => ({ input: inputs[index], seconds }));
      store.advance(record, withRound(record, step, { level, view, inputs: timed, assisted }, restarts));
    },
  };
}
