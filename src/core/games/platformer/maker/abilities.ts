import { ABILITY_NAMES, type AbilityName } from '../abilities/names.ts';
import type { Format3Level } from '../stored/level.ts';

function pickupsOf({ pieces }: Format3Level): AbilityName[] {
  return pieces.flatMap((piece) => (piece.kind === 'pickup' ? piece.ability : []));
}

/** An ability that goes takes its pickup with it. */
export function withAbilities({ abilities: _, ...level }: Format3Level, names: readonly AbilityName[]): Format3Level {
  const abilities = ABILITY_NAMES.filter((name) => names.includes(name));
  const pieces = level.pieces.filter((piece) => piece.kind !== 'pickup' || names.includes(piece.ability));
  return { ...level, pieces, ...(abilities.length > 0 && { abilities }) };
}

/** A level has the ability of each of its pickups, and loses it with the pickup. */
export function followPickups(before: Format3Level, level: Format3Level): Format3Level {
  const [had, has] = [pickupsOf(before), pickupsOf(level)];
  if (had.length + has.length === 0) return level;
  return withAbilities(level, [...(level.abilities ?? []).filter((name) => !had.includes(name)), ...has]);
}
