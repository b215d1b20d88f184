export const DIFFICULTIES = ['Very easy', 'Easy', 'Medium', 'Hard', 'Very hard'];

/** Which of `DIFFICULTIES` a measured difficulty is. */
export function stepOf(difficulty: number): number {
  return Math.min(DIFFICULTIES.length - 1, Math.floor(difficulty * DIFFICULTIES.length));
}
