import { lerp } from '../../../numbers.ts';
import type { Random } from '../../../random.ts';
import { TOP_POINTS } from '../formulas.ts';
import { type HazardKind, type PieceKind, pointsOf, typeOf } from '../pieces/registry.ts';
import type { AreaSketch } from './sketch.ts';
import { drawTheme, hasPiece, type Motif, type SetPiece, type SetPieceRequest } from './story.ts';

/** The kinds of piece that a level may have. */
export type Cast = readonly PieceKind[];

/** Those that the rating can share out: they have points, and a level may have any number of them. */
export function hazardsIn(cast: Cast, isGround: boolean): HazardKind[] {
  const isCommon = (kind: PieceKind): boolean => pointsOf(kind) > 0 && typeOf(kind).most === undefined;
  return cast.filter((kind): kind is HazardKind => isCommon(kind) && Boolean(typeOf(kind).isGround) === isGround);
}

/** Whether a sketch asks for no kind outside the cast. */
function isWithin(cast: Cast, { hazards = [], belt, shaft }: AreaSketch): boolean {
  const kinds = [...hazards, belt === undefined ? undefined : 'conveyor', shaft?.kind.aid] as const;
  return kinds.every((kind) => kind === undefined || cast.includes(kind));
}

/**
 * One of the world's motifs, with only the aids that are in the cast. If its hazards are not, others take their place,
 * whose points suit the difficulty. With none at all it keeps its own, which then have nowhere to stand.
 */
export function drawMotif(motifs: readonly Motif[], cast: Cast, difficulty: number, random: Random): Motif {
  const drawn = drawTheme(motifs, difficulty, random);
  const kinds = hazardsIn(cast, false);
  const fitOf = (kind: HazardKind): number => 1 / (1 + Math.abs(pointsOf(kind) - lerp(1, TOP_POINTS, difficulty)));
  const standIn = (own: HazardKind, among: readonly HazardKind[]): HazardKind =>
    among.includes(own) || among.length === 0 ? own : random.weighted(among, fitOf);
  const lead = standIn(drawn.lead, kinds);
  const partner = standIn(drawn.partner, kinds.length > 1 ? kinds.filter((kind) => kind !== lead) : kinds);
  const isOwn = lead === drawn.lead && partner === drawn.partner;
  return {
    ...drawn,
    name: isOwn ? drawn.name : [...new Set([lead, partner])].join(' and '),
    lead,
    partner,
    aids: drawn.aids?.filter((aid) => cast.includes(aid)),
  };
}

/** One of the world's set pieces that the motif and the cast allow, if any does. */
export function drawSetPiece(
  setPieces: readonly SetPiece[],
  cast: Cast,
  request: SetPieceRequest,
): { name: string; sketches: AreaSketch[] } | undefined {
  const { difficulty, motif, random } = request;
  const left = setPieces.filter(({ needs }) => !needs || hasPiece(motif, needs));
  while (left.length > 0) {
    const [setPiece] = left.splice(left.indexOf(drawTheme(left, difficulty, random)), 1);
    const sketches = setPiece.sketch(request);
    if (sketches.every((sketch) => isWithin(cast, sketch))) return { name: setPiece.name, sketches };
  }
  return undefined;
}
