import type { StudyId, StudyRecord, StudyRound } from '../../../src/core/study/record.ts';

export const MAZE = { width: 2, height: 2, walls: ['9e', '3e'], start: { x: 0, y: 0 }, goal: { x: 1, y: 1 } };

/** A finished record, in which the rounds have plain values for all that a test leaves out. */
export function recordOf(study: StudyId, participant: string, rounds: Partial<StudyRound>[]): StudyRecord {
  const plain = { condition: 'fixed', seed: 'seed', asked: 0.5, difficulty: 0.5, won: true, hits: 0 } as const;
  return {
    format: 1,
    study,
    participant,
    simulated: true,
    planned: rounds.length,
    rounds: rounds.map((round) => ({ ...plain, seconds: 41.25, par: 50, restarts: 0, assisted: false, ...round })),
  };
}
