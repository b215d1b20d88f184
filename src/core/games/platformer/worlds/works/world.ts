import type { Streams } from '../../../../random.ts';
import { growTurns, ONE_STOREY } from '../../grammar/demands.ts';
import { COURSES } from '../../story/courses.ts';
import { level, ride, row } from '../../story/set-pieces.ts';
import type { AreaSketch } from '../../story/sketch.ts';
import type { Motif, SetPiece, SetPieceRequest } from '../../story/story.ts';
import { beltOn } from '../../terrain/indoors/belts.ts';
import { CEILINGS } from '../../terrain/indoors/ceilings.ts';
import type { IndoorOutline } from '../../terrain/indoors/chamber.ts';
import { layOutIndoors } from '../../terrain/indoors/lay-out.ts';
import { ROOFS } from '../../terrain/indoors/roofs.ts';
import { CHUTE, DROP, LADDER, STAIRS } from '../../terrain/indoors/shaft.ts';
import type { Stacking } from '../../terrain/indoors/storeys.ts';
import type { PlannedLevel, Terrain } from '../../terrain/planned-level.ts';
import { TILE } from '../../tiles.ts';
import type { World } from '../world.ts';

interface WorksOutline extends IndoorOutline {
  readonly descends: boolean;
}

const { low, flat, beams } = CEILINGS;
const FACTORY = {
  suits: [0, 1],
  trends: [0],
  band: 3,
  widthScale: 1,
  stepChance: 0,
  riseChance: 0,
  gapChance: 0.6,
  descends: true,
} as const;

// biome-ignore format: a row for each
const OUTLINES: readonly WorksOutline[] = [
  { ...FACTORY, name: 'Mill', areasPerStorey: 3, ceiling: flat, floorTiles: 1, isHollow: true, gapChance: 0.4, exterior: { roof: ROOFS.flat, isThin: true } },
  { ...FACTORY, name: 'Long shed', areasPerStorey: 6, ceiling: low, floorTiles: 2, widthScale: 1.1, exterior: { roof: ROOFS.sawtooth } },
  { ...FACTORY, name: 'Foundry', areasPerStorey: 4, ceiling: beams, floorTiles: 2, gapChance: 0.9, exterior: { roof: ROOFS.chimneys } },
  { ...FACTORY, name: 'Warehouse', areasPerStorey: 2.3, ceiling: flat, floorTiles: 3, descends: false, gapChance: 0.45, exterior: { roof: ROOFS.flat, isThin: true } },
  { ...FACTORY, name: 'Boiler house', areasPerStorey: 3.5, ceiling: low, floorTiles: 2, riseChance: 0.7, descends: false, exterior: { roof: ROOFS.sawtooth } },
];

const BELTS = ['conveyor'] as const;

// biome-ignore format: a row for each
const MOTIFS: readonly Motif[] = [
  { name: 'Morning shift', suits: [0, 0.45], lead: 'press', partner: 'sleeper', aids: BELTS },
  { name: 'Assembly line', suits: [0, 0.6], lead: 'walker', partner: 'press', aids: BELTS },
  { name: 'Stamp and spike', suits: [0.3, 0.95], lead: 'press', partner: 'thorn', aids: BELTS },
  { name: 'Rivet guns', suits: [0.35, 0.9], lead: 'press', partner: 'turret', aids: BELTS },
  { name: 'Loose cogs', suits: [0.5, 1], lead: 'spiker', partner: 'press', aids: BELTS },
  { name: 'Pistons', suits: [0.6, 1], lead: 'press', partner: 'leaper', aids: BELTS },
];

/** Short belts between vats, each running against the last. */
function beltsOverVats({ difficulty, random }: SetPieceRequest): AreaSketch[] {
  const speed = random.pick([-3, 3]);
  return Array.from({ length: difficulty < 0.5 ? 3 : 2 }, (_, at) => {
    return { width: 10, floor: level(10), belt: at % 2 === 0 ? speed : -speed, gap: 3, gapAfter: 3, rise: 0 };
  });
}

const SET_PIECES: readonly SetPiece[] = [
  {
    name: 'Wave of presses',
    suits: [0.2, 1],
    sketch: (request) => row(request, 'press', { ceiling: 5, wave: request.random.pick([18, 20, 22]) }),
  },
  {
    name: 'Against the belt',
    suits: [0.3, 1],
    sketch: (request) => row(request, 'press', { ceiling: 5, wave: 30, belt: -3 }),
  },
  {
    name: 'Express belt',
    suits: [0, 0.75],
    sketch: ({ random }) =>
      [21, random.between(19, 21)].map((width, at) => ({ width, floor: level(width), belt: 6, rise: 0, gap: 3 * at })),
  },
  { name: 'Belts over the vats', suits: [0, 0.9], sketch: beltsOverVats },
  {
    name: 'The crane',
    suits: [0.28, 0.9],
    sketch: (request) => ride(request, { dx: request.random.between(9, 13), dy: 0 }),
  },
];

function layOut(plan: PlannedLevel<WorksOutline>, streams: Streams): Terrain | undefined {
  const { descends } = plan.outline;
  const stacking: Stacking = {
    wayAlong: ({ twoWay }) => ({
      isUp: !descends,
      turnsBack: true,
      kinds: !descends ? [LADDER] : twoWay ? [STAIRS] : [DROP, CHUTE],
    }),
  };
  return layOutIndoors(
    plan,
    { slab: TILE.plank, crateChance: 0.7, stackingOf: () => stacking, aidsOf: beltOn },
    streams,
  );
}

/** Storeys of solid floor, crossed one way and then back: keep a rhythm. */
export const works: World<WorksOutline> = {
  format: 2,
  needs: { jump: 2.3, reach: 3.5 },
  outlines: OUTLINES,
  motifs: MOTIFS,
  setPieces: SET_PIECES,
  courses: [COURSES.crates, COURSES.crates, COURSES.ledges, COURSES.rampart, COURSES.ditches, COURSES.pillars],
  pace: [1, 1.03],
  leastLeft: 0.2,
  demandsOf: ({ outline: { areasPerStorey, descends }, tuning }, random) => ({
    ...ONE_STOREY,
    areasPerStorey,
    grow: (derivation, turns) => growTurns(derivation, turns, descends ? tuning.dropChance : undefined, random),
  }),
  layOut,
};
