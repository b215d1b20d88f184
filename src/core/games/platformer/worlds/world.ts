import type { Random, Streams } from '../../../random.ts';
import type { Demands } from '../grammar/demands.ts';
import type { Topology } from '../grammar/grow.ts';
import type { PieceKind } from '../pieces/registry.ts';
import type { Course } from '../story/courses.ts';
import type { AreaSketch } from '../story/sketch.ts';
import type { Motif, Outline, SetPiece } from '../story/story.ts';
import type { PlannedLevel, Terrain } from '../terrain/planned-level.ts';
import type { PlatformerTuning } from '../tuning.ts';

/** What is known of a level before it has a graph. */
export interface GraphRequest<Shape extends Outline = Outline> {
  readonly outline: Shape;
  readonly size: number;
  readonly difficulty: number;
  readonly tuning: PlatformerTuning;
}

/** What is known of a level before its areas have widths. */
export interface WidthsRequest<Shape extends Outline = Outline> {
  readonly topology: Topology;
  readonly outline: Shape;
  readonly sketches: ReadonlyMap<number, AreaSketch>;
  readonly tuning: PlatformerTuning;
  /** The usual gap, in tiles. */
  readonly gap: number;
  /** How many areas between the start and the end equation 1 leaves safe. */
  readonly safeAreas: number;
}

/** All that the generator knows of a world. `Shape` is its own kind of outline. */
export interface World<Shape extends Outline = Outline> {
  /** The level format that it needs. */
  readonly format: 1 | 2;
  readonly needs: {
    /** The least height and length of a jump, in tiles, and the longest that it may last. */
    readonly jump: number;
    readonly reach: number;
    readonly seconds?: number;
    readonly pieces?: readonly PieceKind[];
  };
  /** The first is the plain one, for a tuning without set pieces. */
  readonly outlines: readonly Shape[];
  readonly motifs: readonly Motif[];
  readonly setPieces: readonly SetPiece[];
  readonly courses: readonly Course[];
  /** Scales speeds and gaps, at difficulty 0 and at 1, so that one rating asks as much of a player in every world. */
  readonly pace: readonly [easy: number, hard: number];
  /** The share of `maxNodes` that it uses, where the way between areas takes long. */
  readonly nodeShare?: number;
  /** What its own hazards let it rate, however little or much is asked for. */
  readonly ratings?: readonly [least: number, most: number];
  /** The share of the proof's ticks, at least, in which it holds left. */
  readonly leastLeft: number;
  demandsOf(request: GraphRequest<Shape>, random: Random): Demands;
  /** The areas that its own productions or its shape make special, beside those of the set piece. */
  sketchesOf?(request: WidthsRequest<Shape>, random: Random): [id: number, sketch: AreaSketch][];
  /** Changes the widths that are not sketched, to suit its shape. */
  fitWidths?(widths: readonly number[], request: WidthsRequest<Shape>): number[];
  /** Gives nothing if this plan cannot be built. */
  layOut(plan: PlannedLevel<Shape>, streams: Streams): Terrain | undefined;
}
