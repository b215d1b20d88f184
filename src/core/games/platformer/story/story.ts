import { leastBy } from '../../../numbers.ts';
import type { Random } from '../../../random.ts';
import type { HazardKind, PieceKind } from '../pieces/registry.ts';
import type { Sizes } from '../terrain/sizes.ts';
import type { Pressure } from '../tuning.ts';
import type { AreaSketch } from './sketch.ts';

/** Something that a level may be about, and the difficulties that it suits. */
export interface Theme {
  readonly name: string;
  readonly suits: readonly [from: number, to: number];
}

/** Hazards that work together. The lead is shown alone and developed; its partner is the twist. */
export interface Motif extends Theme {
  readonly lead: HazardKind;
  readonly partner: HazardKind;
  /** What a narrow, dangerous area is, if it neither moves nor falls. */
  readonly ground?: HazardKind;
  /** The pieces without points that go with them. */
  readonly aids?: readonly PieceKind[];
}

/** What a set piece is made to fit. */
export interface SetPieceRequest {
  readonly difficulty: number;
  readonly motif: Motif;
  readonly pressure: Pressure;
  readonly sizes: Sizes;
  readonly random: Random;
}

/** A stretch that a player would describe afterwards. */
export interface SetPiece extends Theme {
  /** It is drawn only with a motif that has this piece. */
  readonly needs?: PieceKind;
  sketch(request: SetPieceRequest): AreaSketch[];
}

/** The shape of a whole level. A world adds how its rock or its walls are made. */
export interface Outline extends Theme {
  /** The ways that a stretch may go: 1 climbs, −1 sinks and 0 stays level. */
  readonly trends: readonly number[];
  /** A storey turns back when it has climbed or sunk this far. */
  readonly band: number;
  /** Of the tuning's usual width. */
  readonly widthScale: number;
  /** The chances that an area's ground has steps, and that the next area is at another height or beyond a gap. */
  readonly stepChance: number;
  readonly riseChance: number;
  readonly gapChance: number;
}

/** One of the themes that suit a difficulty, or else the one that comes nearest. */
export function drawTheme<Each extends Theme>(themes: readonly Each[], difficulty: number, random: Random): Each {
  const missOf = ({ suits: [from, to] }: Theme): number => Math.max(0, from - difficulty, difficulty - to);
  const suited = themes.filter((theme) => missOf(theme) === 0);
  return suited.length > 0 ? random.pick(suited) : leastBy(themes, missOf);
}

export function hasPiece({ lead, partner, ground, aids = [] }: Motif, kind: PieceKind): boolean {
  return [lead, partner, ground, ...aids].includes(kind);
}
