import { lerp, type Point } from '../../../numbers.ts';
import { TICKS_PER_SECOND } from '../../round.ts';
import { type PieceKind, pointsOf } from '../pieces/registry.ts';
import { FITTED, type Fitted } from './fitted.ts';

/** A jump: the ticks in which to take off, and on how many sides a miss hurts. */
export interface JumpChallenge extends Point {
  readonly kind: 'jump';
  readonly name: string;
  readonly ticks: number;
  readonly harms: number;
  /** More than one where it takes a double jump or a dash. */
  readonly presses: number;
}

/** A ledge beyond whose end the hero is hurt, and the ticks that they take to pass over it. */
export interface LandingChallenge extends Point {
  readonly kind: 'landing';
  readonly tiles: number;
  readonly ticks: number;
}

/** A hazard, or a `share` of the way past it. */
export interface PieceChallenge extends Point {
  readonly kind: PieceKind;
  readonly share: number;
  /** How quick it is, in a unit of its kind. */
  readonly pace: number;
  /** How near other hazards and edges are: 1 for each that is in the same place. */
  readonly neighbours: number;
  readonly edges: number;
  /** The ticks that this hero takes to run through its place, and for one that must be jumped the ticks to take off in. */
  readonly crossingTicks: number;
  readonly hopTicks?: number;
}

/** A place on a route where a heart may be lost. `x` and `y` name its tile. */
export type Challenge = JumpChallenge | LandingChallenge | PieceChallenge;

/** Our own hero's. */
const USUAL_CROSSING_TICKS = 10;
const NARROWEST = 0.02;

/** The misses for each hit of a window that is `width` times a hand's usual error. Half a narrow one is hit half as often. */
function missOf(width: number): number {
  const rarity = 1 + width * width;
  return 1 / (Math.max(NARROWEST, width) * rarity * Math.sqrt(rarity));
}

/** The hearts that a player loses there for each time that they get past. It only ever grows as a window shrinks. */
export function oddsOf(challenge: Challenge, skill: number, fitted: Fitted = FITTED): number {
  const { jump, piece } = fitted;
  const error = lerp(1, fitted.expert.error, skill);
  const lapses = lerp(1, fitted.expert.lapses, skill);
  if (challenge.kind === 'landing') return jump.overshoot * missOf(challenge.ticks / (jump.aimTicks * error));
  if (challenge.kind === 'jump') {
    const { ticks, harms, presses } = challenge;
    const slips = (harms && jump.lapse) + jump.trick * Math.max(0, presses - 1);
    return (
      [jump.harmless, jump.oneSided, 1][harms] *
      (jump.miss * missOf(ticks / (jump.errorTicks * error)) + slips * lapses)
    );
  }
  const { kind, share, pace, neighbours, edges, crossingTicks, hopTicks } = challenge;
  const [base, perPace] = fitted.kinds[kind] ?? [piece.perPoint * pointsOf(kind), piece.perPoint];
  const setting = 1 + piece.neighbours * neighbours + piece.edges * edges;
  const slowness = lerp(1, crossingTicks / USUAL_CROSSING_TICKS, Math.min(1, piece.slowness));
  const hop = hopTicks === undefined ? 0 : piece.hop * missOf(hopTicks / (piece.hopTicks * error));
  return share * setting * ((base + perPace * pace) * slowness * lapses + hop);
}

const millisecondsOf = (ticks: number): number => Math.round((ticks * 100) / TICKS_PER_SECOND) * 10;

export function reasonOf(challenge: Challenge): string {
  if (challenge.kind === 'jump') return `${challenge.name}: ${millisecondsOf(challenge.ticks)} ms to take off in`;
  if (challenge.kind === 'landing')
    return `a landing of ${challenge.tiles}: ${millisecondsOf(challenge.ticks)} ms to stop in`;
  const { kind, neighbours, edges, hopTicks = Infinity } = challenge;
  const name = { moving: 'a moving platform', falling: 'a falling platform', blocks: 'blocks that come and go' }[
    kind as string
  ];
  const where = neighbours > 0.4 ? ' close to another hazard' : edges > 0.4 ? ' near an edge' : '';
  return `${name ?? `a ${kind}`}${where}${hopTicks < 12 ? `: ${millisecondsOf(hopTicks)} ms to jump it in` : ''}`;
}
