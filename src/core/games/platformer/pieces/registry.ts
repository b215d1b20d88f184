import { blocks } from './blocks.ts';
import { conveyor } from './conveyor.ts';
import { cracked } from './cracked.ts';
import { crystal } from './crystal.ts';
import { door } from './door.ts';
import { enemy } from './enemy/enemy.ts';
import { falling } from './falling.ts';
import { guardian } from './guardian/guardian.ts';
import { key } from './key.ts';
import { moving } from './moving.ts';
import { pickup } from './pickup.ts';
import type { PieceType, Placed, Skill } from './piece.ts';
import { press } from './press.ts';
import { spring } from './spring.ts';
import { stalactite } from './stalactite.ts';
import { wall } from './wall.ts';

const HAZARD_TYPES = [enemy, moving, falling, stalactite, press, blocks, guardian] as const;
const AID_TYPES = [key, door, spring, wall, conveyor, crystal, cracked, pickup] as const;

/** Every type of piece. The schema, the simulation, the formulas and the view's types all follow from this list. */
const PIECE_TYPES = [...HAZARD_TYPES, ...AID_TYPES] as const;

type Parts<Type> =
  Type extends PieceType<infer Spec, infer View, infer Event> ? { spec: Spec; shown: View; event: Event } : never;
type HazardParts = Parts<(typeof HAZARD_TYPES)[number]>;
type AidParts = Parts<(typeof AID_TYPES)[number]>;

/** A piece with points. */
export type Hazard = HazardParts['spec'];
/** A piece without: it helps, or at worst hinders. */
export type Aid = AidParts['spec'];
export type LevelPiece = Placed<Hazard | Aid>;
export type HazardKind = Hazard['kind'];
export type PieceKind = HazardKind | Aid['kind'];
export type AnyShown = (HazardParts | AidParts)['shown'];
export type AnyPieceEvent = (HazardParts | AidParts)['event'];

const TYPES = new Map<string, unknown>(
  PIECE_TYPES.flatMap((type) => Object.keys(type.skills).map((kind) => [kind, type] as const)),
);

export const PIECE_KINDS = [...TYPES.keys()] as PieceKind[];

export function typeOf(kind: PieceKind): PieceType<Hazard | Aid> {
  return TYPES.get(kind) as PieceType<Hazard | Aid>;
}

export function hasSkill(kind: PieceKind, skill: Skill): boolean {
  return typeOf(kind).skills[kind].includes(skill);
}

export function pointsOf(kind: PieceKind): number {
  return typeOf(kind).skills[kind].length;
}
