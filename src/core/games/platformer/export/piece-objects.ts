import type { Properties } from '../../../formats/layered-map.ts';
import type { PlacedObject } from '../../../formats/tiled/write.ts';
import type { Box } from '../../../numbers.ts';
import { type Aid, type LevelPiece, type PieceKind, pointsOf, typeOf } from '../pieces/registry.ts';
import { LevelIndex } from '../simulation/level-index.ts';
import { Simulation } from '../simulation/simulation.ts';
import type { Rules } from '../tuning.ts';

// A piece is an object whose name is its kind. Its place comes from the object's, and the rest from its properties.

/** A field named so is the piece's size only if its box grows with it: a spring's height is how far it throws. */
const SIZES = ['width', 'height'] as const;
const PROBE_SIZE = 7;

type Fields = Record<string, unknown>;

/** Ground that moves, falls or swaps; any other hazard; or a piece without points. */
export function classOf(kind: PieceKind): 'platform' | 'enemy' | 'aid' {
  return typeOf(kind).isGround ? 'platform' : pointsOf(kind) > 0 ? 'enemy' : 'aid';
}

/** The box in which an aid is shown, were its `x` and `y` zero. Only the piece itself knows. */
export function boxOfAid(spec: Fields, rules: Rules): Box {
  const origin = { x: 0, y: 0 };
  const pieces = [{ ...spec, ...origin } as Aid];
  const level = new LevelIndex({
    pieces,
    checkpoints: [],
    tiles: ['..'],
    coins: [],
    start: origin,
    goal: origin,
    rules,
  });
  return (level.pieces[0].show(Simulation.at(level)).pieces as { box: Box }).box;
}

export function sizesOf(spec: Fields, kind: PieceKind, rules: Rules): (typeof SIZES)[number][] {
  const has = (size: string): boolean => size in typeOf(kind).schema.entries;
  return SIZES.filter((size) => has(size) && boxOfAid({ ...spec, [size]: PROBE_SIZE }, rules)[size] === PROBE_SIZE);
}

function propertiesOf(fields: Fields, placed: readonly string[]): Properties {
  const kept = Object.entries(fields).filter(([name]) => !placed.includes(name));
  return Object.fromEntries(
    kept.map(([name, value]) => [name, typeof value === 'object' ? JSON.stringify(value) : value]),
  ) as Properties;
}

export function objectOfPiece(piece: LevelPiece, rules: Rules): PlacedObject {
  const { kind, x, y, zone, ...spec } = piece;
  const named = { name: kind, type: classOf(kind) };
  if (named.type === 'aid') {
    const shown = boxOfAid({ ...spec, kind }, rules);
    const properties = propertiesOf(
      { ...spec, ...(zone !== undefined && { area: zone }) },
      sizesOf({ ...spec, kind }, kind, rules),
    );
    return { ...named, ...shown, x: x + shown.x, y: y + shown.y, properties };
  }
  const properties = propertiesOf(spec, ['top', 'width']);
  if ('width' in piece)
    return { ...named, x, y: named.type === 'platform' ? y : y - 1, width: piece.width, properties };
  const top = 'top' in piece ? piece.top : y - 1;
  return { ...named, x: x - 0.5, y: top, height: y - top, properties };
}
