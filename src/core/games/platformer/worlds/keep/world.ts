import type { Random, Streams } from '../../../../random.ts';
import { NARROWEST_ISLAND } from '../../areas/slots.ts';
import { type Demands, growTurns, ONE_STOREY } from '../../grammar/demands.ts';
import { ARENA_ROWS } from '../../pieces/guardian/guardian.ts';
import { COURSES } from '../../story/courses.ts';
import { level, row, stones, terraces } from '../../story/set-pieces.ts';
import type { AreaSketch } from '../../story/sketch.ts';
import type { Motif, SetPiece, SetPieceRequest } from '../../story/story.ts';
import { beltOn } from '../../terrain/indoors/belts.ts';
import { CEILINGS } from '../../terrain/indoors/ceilings.ts';
import type { IndoorOutline } from '../../terrain/indoors/chamber.ts';
import { SPRING_CHAIN, shaftsFor } from '../../terrain/indoors/climbs.ts';
import { layOutIndoors } from '../../terrain/indoors/lay-out.ts';
import { ROOFS } from '../../terrain/indoors/roofs.ts';
import { CHUTE, DROP, LADDER, STAIRS } from '../../terrain/indoors/shaft.ts';
import type { IndoorPlacing, Stacking } from '../../terrain/indoors/storeys.ts';
import type { PlannedLevel, Terrain } from '../../terrain/planned-level.ts';
import { TILE } from '../../tiles.ts';
import type { GraphRequest, WidthsRequest, World } from '../world.ts';

const ARENA_TILES = 16;
/** The goal stands on a step behind the arena, beyond where the last stomp throws the hero. */
const DAIS = [0, 0, 0, 0, -1, -1, -1];

interface KeepOutline extends IndoorOutline {
  readonly descends: boolean;
  readonly turnChance: number;
}

const { flat, arches, beams, low } = CEILINGS;
const CASTLE = {
  suits: [0, 1],
  trends: [0],
  band: 6,
  widthScale: 0.87,
  stepChance: 0.3,
  riseChance: 0.5,
  gapChance: 0.7,
  floorTiles: 2,
  descends: false,
  turnChance: 1,
  exterior: { roof: ROOFS.battlements },
} as const;

// biome-ignore format: a row for each
const OUTLINES: readonly KeepOutline[] = [
  { ...CASTLE, name: 'Great hall', areasPerStorey: 6, ceiling: arches, stepChance: 0, turnChance: 0 },
  { ...CASTLE, name: 'Donjon', areasPerStorey: 3, ceiling: flat, floorTiles: 1, isHollow: true, stepChance: 0, riseChance: 0.2 },
  { ...CASTLE, name: 'Grand staircase', areasPerStorey: 5, ceiling: CEILINGS.grottoes, trends: [1], band: 30, stepChance: 1, riseChance: 1, turnChance: 0.5 },
  { ...CASTLE, name: 'Undercroft', areasPerStorey: 4, ceiling: beams, descends: true, exterior: undefined },
  { ...CASTLE, name: 'Ramparts', areasPerStorey: 4, ceiling: low, turnChance: 0 },
];

/** Each mixes the pieces of two other worlds: the Caves' stalactites, the Tower's springs and walls, the Works' presses and belts. */
// biome-ignore format: a row for each
const MOTIFS: readonly Motif[] = [
  { name: 'Falling masonry', suits: [0, 0.6], lead: 'stalactite', partner: 'walker', ground: 'blocks', aids: ['spring', 'wall'] },
  { name: 'The armoury', suits: [0, 0.6], lead: 'walker', partner: 'press', ground: 'blocks', aids: ['conveyor', 'spring'] },
  { name: 'Crush from above', suits: [0.3, 0.78], lead: 'press', partner: 'stalactite', ground: 'blocks', aids: ['conveyor'] },
  { name: 'The garrison', suits: [0.55, 1], lead: 'spiker', partner: 'stalactite', ground: 'blocks', aids: ['wall', 'spring'] },
  { name: 'Siege engines', suits: [0.55, 1], lead: 'leaper', partner: 'press', ground: 'blocks', aids: ['conveyor', 'wall'] },
];

/** In an easy level the bridge is over a trench, so that the beat is learnt for nothing. */
function beatBridge({ difficulty, random }: SetPieceRequest): AreaSketch[] {
  const width = difficulty < 0.3 ? random.between(16, 19) : difficulty < 0.6 ? random.between(12, 15) : 9;
  const span = { width, floor: level(width), hazards: ['blocks'], gap: 1, rise: 0, gapAfter: 1, riseAfter: 0 } as const;
  return [{ ...span, isOverTrench: difficulty < 0.35 }];
}

const SET_PIECES: readonly SetPiece[] = [
  { name: 'Bridge on the beat', suits: [0, 1], sketch: beatBridge },
  {
    name: 'Swapping stair',
    suits: [0.45, 0.8],
    sketch: (request) =>
      stones({ ...request, difficulty: 0.45 }, ['blocks'], { reach: 0.3, riseAt: () => 2 }).map((stone) => ({
        ...stone,
        width: 6,
      })),
  },
  {
    name: 'The gauntlet',
    suits: [0.25, 1],
    sketch: (request) =>
      row(request, request.motif.lead, { ceiling: 5, wave: 20 }).map((hall) => ({
        ...hall,
        hazards: hall.slots?.map((_, at) => (at % 2 === 0 ? request.motif.lead : request.motif.partner)),
      })),
  },
  { name: 'The throne', suits: [0.18, 0.95], sketch: (request) => terraces(request, 1, 'turret') },
  {
    name: 'Up the bell shaft',
    suits: [0, 0.9],
    needs: 'spring',
    sketch: ({ random }) => [{ shaft: { kind: SPRING_CHAIN, height: random.between(15, 20) } }],
  },
];

function demandsOf(
  { outline: { areasPerStorey, descends }, tuning }: GraphRequest<KeepOutline>,
  random: Random,
): Demands {
  return {
    ...ONE_STOREY,
    areasPerStorey,
    lastArcs: 2,
    grow(derivation, turns) {
      for (const turn of turns) if (turn.isSetPiece) derivation.applyTo('storey', turn);
      const plain = turns.filter(({ isSetPiece }) => !isSetPiece);
      growTurns(derivation, plain, descends ? tuning.dropChance : undefined, random);
      derivation.apply('arena');
    },
  };
}

function sketchesOf({ topology: { main }, tuning }: WidthsRequest): [number, AreaSketch][] {
  const gates = { gap: 0, rise: 0, gapAfter: 0, riseAfter: 0 };
  const arena = {
    width: ARENA_TILES,
    floor: level(ARENA_TILES),
    isLevel: true,
    ceiling: ARENA_ROWS,
    hazards: ['guardian'],
    ...gates,
  } as const;
  return [
    [main[main.length - 2], arena],
    [main[main.length - 1], { width: NARROWEST_ISLAND, floor: tuning.livelyGround ? DAIS : level(NARROWEST_ISLAND) }],
  ];
}

function stackingOf({ areas, outline, motif, pressure, random }: IndoorPlacing<KeepOutline>): Stacking {
  const aids = (motif.aids ?? []).filter((aid) => shaftsFor(aid, 0).length > 0);
  return {
    wayAlong({ to, twoWay }) {
      const isUp = !outline.descends || areas[to].sketch.shaft !== undefined;
      const kinds = isUp
        ? [...shaftsFor(random.pick(aids), pressure.share), LADDER]
        : twoWay
          ? [STAIRS]
          : [DROP, CHUTE];
      return { isUp, turnsBack: isUp !== outline.descends && random.chance(outline.turnChance), kinds };
    },
  };
}

function layOut(plan: PlannedLevel<KeepOutline>, streams: Streams): Terrain | undefined {
  return layOutIndoors(plan, { slab: TILE.rock, crateChance: 0.3, stackingOf, aidsOf: beltOn }, streams);
}

/** Halls that mix two other worlds' pieces, and then the guardian's arena: use all that you have learnt. */
export const keep: World<KeepOutline> = {
  format: 2,
  needs: { jump: 2.3, reach: 3.5, seconds: 1.5, pieces: ['guardian'] },
  outlines: OUTLINES,
  motifs: MOTIFS,
  setPieces: SET_PIECES,
  courses: [COURSES.posts, COURSES.mound, COURSES.ledges, COURSES.rampart, COURSES.pillars, COURSES.ditches],
  pace: [0.65, 1.3],
  nodeShare: 0.93,
  ratings: [0.2, 0.89],
  leastLeft: 0,
  demandsOf,
  sketchesOf,
  layOut,
};
