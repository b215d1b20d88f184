import { clamp } from '../../../numbers.ts';
import type { LevelPiece } from '../pieces/registry.ts';
import type { Rules } from '../tuning.ts';
import { timedAt } from './new-piece.ts';

/** The difficulties whose timings a piece steps through, from the slowest. */
const PACES = [0, 0.3, 0.45, 0.57, 0.7, 0.82];
const BELT = { step: 2, most: 8 };

/** What can be changed in a piece besides its shape. Each is missing where it would change nothing. */
export type Adjustments = Partial<Record<'slower' | 'faster' | 'turned' | 'delayed', LevelPiece>>;

export function adjustmentsOf(piece: LevelPiece, rules: Rules): Adjustments {
  if (piece.kind === 'conveyor') {
    const { speed } = piece;
    const changed = (by: number): LevelPiece | undefined => {
      const size = clamp(Math.abs(speed) + by, BELT.step, BELT.most);
      return size === Math.abs(speed) ? undefined : { ...piece, speed: speed < 0 ? -size : size };
    };
    return { slower: changed(-BELT.step), faster: changed(BELT.step), turned: { ...piece, speed: 0 - speed } };
  }
  if (piece.kind === 'guardian') return { turned: { ...piece, heading: piece.heading === -1 ? 1 : -1 } };
  if (!('period' in piece) || piece.period === 1) return {};
  const periods = PACES.map((pace) => (timedAt(piece, rules, pace) as typeof piece).period);
  const paced = (period?: number): LevelPiece | undefined =>
    period === undefined ? undefined : { ...piece, period, offset: Math.floor((piece.offset * period) / piece.period) };
  return {
    slower: paced(periods.findLast((period) => period > piece.period)),
    faster: paced(periods.find((period) => period < piece.period)),
    delayed: { ...piece, offset: (piece.offset + Math.round(0.75 * piece.period)) % piece.period },
  };
}
