import { lerp } from '../../numbers.ts';
import type { Streams } from '../../random.ts';
import { assignDanger, openAreas, planAreas } from './areas/danger.ts';
import { drawSize } from './areas/size.ts';
import { isStone } from './areas/slots.ts';
import { motifStock, randomStock } from './areas/stock.ts';
import { drawWidths } from './areas/widths.ts';
import { dangerousCount, levelDifficulty } from './formulas.ts';
import { fewestNodes, growTopology, type Reservation } from './grammar/grow.ts';
import { PIECE_KINDS, type PieceKind, typeOf } from './pieces/registry.ts';
import type { PlatformerLevel } from './stored/level.ts';
import { drawMotif, drawSetPiece, hazardsIn } from './story/cast.ts';
import type { AreaSketch } from './story/sketch.ts';
import { drawTheme } from './story/story.ts';
import type { PlannedLevel } from './terrain/planned-level.ts';
import type { Sizes } from './terrain/sizes.ts';
import { type PlatformerTuning, pressureAt } from './tuning.ts';
import type { World } from './worlds/world.ts';

const AREA_MAP_DRAWS = 6;
const ON_TARGET = 0.012;

export interface DraftRequest {
  readonly world: World;
  readonly difficulty: number;
  readonly tuning: PlatformerTuning;
  readonly sizes: Sizes;
  /** The only kinds that may appear. */
  readonly pieces?: readonly PieceKind[];
  readonly wantsSetPiece: boolean;
}

export interface Draft {
  readonly plan: PlannedLevel;
  readonly story: Pick<PlatformerLevel, 'outline' | 'motif' | 'setPiece'>;
  /** How far its rating is from the nearest that its size allows. */
  readonly miss: number;
}

function mostNodes({ nodeShare = 1 }: World, tuning: PlatformerTuning): number {
  return Math.max(fewestNodes(tuning), Math.round(nodeShare * tuning.maxNodes));
}

function reservationFor(sketches: readonly AreaSketch[]): Reservation {
  const { width, hazards = [], gapAfter } = sketches.at(-1) ?? {};
  const needsLanding =
    gapAfter !== undefined || isStone(width ?? Infinity) || hazards.some((kind) => typeOf(kind).isGround);
  return { nodes: sketches.length, opensStorey: sketches[0]?.shaft !== undefined, needsLanding };
}

/**
 * What a level is about, and its first two stages. The widths stand; hazards are drawn for them until they rate as
 * near as this size can. Gives nothing if the story does not fit in the graph or in equation 1.
 */
export function draft(
  { world, difficulty, tuning, sizes, pieces, wantsSetPiece }: DraftRequest,
  streams: Streams,
): Draft | undefined {
  const random = streams('story');
  const cast = (pieces ?? PIECE_KINDS).filter((kind) => typeOf(kind).format <= world.format);
  const motif = drawMotif(world.motifs, cast, difficulty, random);
  const outline = tuning.setPieces ? drawTheme(world.outlines, difficulty, random) : world.outlines[0];
  const pressure = pressureAt(difficulty, tuning, lerp(...world.pace, difficulty));
  const setPiece = wantsSetPiece
    ? drawSetPiece(world.setPieces, cast, { difficulty, motif, pressure, sizes, random })
    : undefined;
  const stretch = setPiece?.sketches ?? [];

  const { size, rating } = drawSize(difficulty, { ...tuning, maxNodes: mostNodes(world, tuning) }, streams('size'));
  const growth = streams('topology');
  const topology = growTopology(
    size,
    { ...tuning, ...sizes.grammar },
    growth,
    world.demandsOf({ outline, size, difficulty, tuning }, growth),
    reservationFor(stretch),
  );
  if (!topology) return undefined;
  const sketches = new Map(topology.setPiece.map((id, at) => [id, stretch[at]]));
  const gap = Math.max(2, pressure.gap * sizes.reach(2));
  const request = { topology, outline, sketches, tuning, gap, safeAreas: size - 2 - dangerousCount(difficulty, size) };
  const own = world.sketchesOf?.(request, random) ?? [];
  for (const [id, sketch] of own) sketches.set(id, sketch);

  // Where only narrow areas can be dangerous, the rating needs more of them.
  const isAllGround = hazardsIn(cast, false).length === 0 && hazardsIn(cast, true).length > 0;
  const stoneChance =
    isAllGround && tuning.stoneChance > 0 ? Math.max(tuning.stoneChance, difficulty) : tuning.stoneChance;
  const proportions = { ...pressure, width: pressure.width * outline.widthScale, gap, stoneChance };
  const drawn = drawWidths(topology, sketches, proportions, streams('widths'));
  const planned = planAreas(world.fitWidths?.(drawn, request) ?? drawn, sketches, tuning);

  const danger = streams('danger');
  const stock =
    tuning.motifs || pieces
      ? motifStock(motif, cast, tuning.movingChance, danger)
      : randomStock(difficulty, tuning.movingChance, danger);
  const [least, most] = world.ratings ?? [0, 1];
  const open = openAreas(topology, planned, cast);
  let nearest = { miss: Infinity, areas: planned };
  for (let left = AREA_MAP_DRAWS; left > 0 && nearest.miss > ON_TARGET; left--) {
    const areas = assignDanger(topology, planned, { difficulty, open, stock, weights: tuning }, danger);
    const { value } = levelDifficulty(areas, tuning);
    const miss = Math.max(Math.min(rating, most) - value, value - Math.max(rating, least), 0);
    if (miss < nearest.miss) nearest = { miss, areas };
  }
  // A world's own hazard is there even where equation 1 asks for none.
  const count = Math.max(dangerousCount(difficulty, size), own.filter(([, { hazards }]) => hazards?.length).length);
  const dangerous = nearest.areas.filter(({ hazards }) => hazards.length > 0).length;
  if (pieces ? dangerous > count : dangerous !== count) return undefined;

  const story = {
    ...(tuning.setPieces && { outline: outline.name }),
    ...(tuning.motifs && count > 0 && cast.includes(motif.lead) && { motif: motif.name }),
    ...(setPiece && { setPiece: { name: setPiece.name, areas: topology.setPiece } }),
  };
  return {
    plan: {
      topology,
      areas: nearest.areas,
      outline,
      motif,
      courses: tuning.livelyGround ? world.courses : [],
      sizes,
      pressure,
      tuning,
    },
    story,
    miss: open.length > 0 || !pieces ? nearest.miss : 0,
  };
}
