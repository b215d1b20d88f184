import type { Point } from '../../../numbers.ts';
import { Random } from '../../../random.ts';
import { type LevelPiece, type PieceKind, pointsOf, typeOf } from '../pieces/registry.ts';
import { pressureAt, type Rules } from '../tuning.ts';
import { USUAL_TUNING } from './draft.ts';

type Size = 'reach' | 'width' | 'top' | 'dx' | 'dy';

const USUAL_DIFFICULTY = 0.45;
const USUAL = { reach: 2.5, platform: 3, blocks: 6, arena: 16, track: 5 };

/** What a new piece without points has besides its place, and whether it stands on the ground. Any other floats. */
const AIDS: Partial<Record<string, { readonly stands?: boolean; readonly fields?: object }>> = {
  door: { stands: true },
  spring: { stands: true, fields: { height: 7 } },
  conveyor: { stands: true, fields: { width: 4, speed: 4 } },
  cracked: { fields: { height: 3 } },
  pickup: { fields: { ability: 'double-jump' } },
  wall: { fields: { height: 5, side: 1 } },
};

export function stands(kind: PieceKind): boolean {
  return pointsOf(kind) > 0 ? !typeOf(kind).isGround : Boolean(AIDS[kind]?.stands);
}

/** A hazard of the same place and size, with the timing that the generator gives it at a difficulty. */
export function timedAt(piece: LevelPiece, rules: Rules, difficulty = USUAL_DIFFICULTY): LevelPiece {
  const { x, y, reach = 0, width, top = 0, dx = 0, dy = 0 } = piece as Point & Partial<Record<Size, number>>;
  const [left, right] = width === undefined ? [x - reach - 0.5, x + reach + 0.5] : [x, x + width];
  const tempo = { ...pressureAt(difficulty, USUAL_TUNING), warningTicks: rules.warningTicks, runSpeed: rules.runSpeed };
  const slot = { left, right, y, top, dx, dy, delay: 0, tempo, random: new Random('maker') };
  return { ...piece, ...typeOf(piece.kind).place?.(piece.kind as never, slot) } as LevelPiece;
}

/** A piece of the usual size and pace, not yet in its place. */
export function newPiece(kind: PieceKind, rules: Rules): LevelPiece {
  if (pointsOf(kind) === 0) return { kind, x: 0, y: 0, ...AIDS[kind]?.fields } as LevelPiece;
  const { schema, isGround } = typeOf(kind);
  const has = (field: string): boolean => field in schema.entries;
  const width = has('colours') ? USUAL.blocks : isGround ? USUAL.platform : USUAL.arena;
  const size = {
    ...(has('reach') && { reach: USUAL.reach }),
    ...(has('dx') && { dx: USUAL.track, dy: 0 }),
    ...(!has('x') && { width }),
  };
  return timedAt({ kind, x: 0.5, y: 5, ...size } as LevelPiece, rules);
}
