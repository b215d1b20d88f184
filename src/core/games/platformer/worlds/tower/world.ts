import { clamp, lerp } from '../../../../numbers.ts';
import type { Random } from '../../../../random.ts';
import type { Demands } from '../../grammar/demands.ts';
import { COURSES } from '../../story/courses.ts';
import { ride, row, stones } from '../../story/set-pieces.ts';
import type { Motif, SetPiece } from '../../story/story.ts';
import { CEILINGS } from '../../terrain/indoors/ceilings.ts';
import { chimney, SPRING_CHAIN } from '../../terrain/indoors/climbs.ts';
import { ROOFS } from '../../terrain/indoors/roofs.ts';
import type { GraphRequest, World } from '../world.ts';
import { fitWidths, layOutTower, sketchesOf, type TowerOutline } from './lay-out.ts';

const ANNEX_NODES = 2;

const OPEN = {
  suits: [0, 1],
  band: 9,
  widthScale: 1,
  gapChance: 1,
  riseChance: 1,
  isHollow: true,
  holeChance: (pressure: number): number => 1 - 0.85 * pressure,
  ceiling: CEILINGS.low,
} as const;

// biome-ignore format: a row for each
const OUTLINES: readonly TowerOutline[] = [
  { ...OPEN, name: 'Belfry', spans: [21, 21], areasPerStorey: 2, trends: [1], stepChance: 0, floorTiles: 1, exterior: { roof: ROOFS.spire, isThin: true } },
  { ...OPEN, name: 'Needle', spans: [16, 16], areasPerStorey: 1.8, trends: [1], stepChance: 0, floorTiles: 1, suits: [0.3, 1], exterior: { roof: ROOFS.spire, isThin: true } },
  { ...OPEN, name: 'Steeple', spans: [23, 15], areasPerStorey: 2, trends: [1], stepChance: 1, floorTiles: 2, exterior: { roof: ROOFS.spire } },
  { ...OPEN, name: 'Great stair', spans: [23, 23], areasPerStorey: 2, trends: [1], stepChance: 1, floorTiles: 1, exterior: { roof: ROOFS.battlements } },
  { ...OPEN, name: 'Watchtower', spans: [22, 22], areasPerStorey: 2, trends: [0], stepChance: 0, riseChance: 0, floorTiles: 3, isHollow: false, ceiling: CEILINGS.grottoes, exterior: { roof: ROOFS.battlements } },
];

// biome-ignore format: a row for each
const MOTIFS: readonly Motif[] = [
  { name: 'Bounce and stomp', suits: [0, 0.4], lead: 'walker', partner: 'sleeper', aids: ['spring'] },
  { name: 'Wall to wall', suits: [0.1, 0.5], lead: 'thorn', partner: 'walker', aids: ['wall', 'spring'] },
  { name: 'Everything jumps', suits: [0.3, 0.7], lead: 'leaper', partner: 'walker', aids: ['spring', 'wall'] },
  { name: 'Sentries on the stair', suits: [0.42, 0.9], lead: 'turret', partner: 'spiker', aids: ['spring', 'wall'] },
  { name: 'No footing', suits: [0.45, 0.8], lead: 'spiker', partner: 'thorn', aids: ['wall', 'spring'] },
  { name: 'Spikes at every turn', suits: [0.65, 1], lead: 'spiker', partner: 'leaper', aids: ['spring', 'wall'] },
  { name: 'Bell ringers', suits: [0.55, 1], lead: 'leaper', partner: 'spiker', aids: ['wall', 'spring'] },
];

const SET_PIECES: readonly SetPiece[] = [
  {
    name: 'Chain of springs',
    suits: [0, 1],
    sketch: ({ random }) => [{ shaft: { kind: SPRING_CHAIN, height: random.between(16, 25) } }],
  },
  {
    name: 'The chimney',
    suits: [0.1, 1],
    sketch: ({ pressure, random }) => [
      { shaft: { kind: chimney(pressure.share < 0.4 ? 3 : 4), height: random.between(16, 22) } },
    ],
  },
  {
    name: 'Crumbling stair',
    suits: [0.55, 1],
    sketch: (request) => stones({ ...request, difficulty: 0.4 }, ['falling'], { reach: 0.25, riseAt: () => 2 }),
  },
  {
    name: 'Bell rope',
    suits: [0.42, 0.95],
    sketch: (request) => ride(request, { dx: 0, dy: -request.random.between(9, 13) }),
  },
  {
    name: 'Peal of leapers',
    suits: [0.3, 1],
    sketch: (request) => row(request, 'leaper', { wave: request.random.between(18, 24) }),
  },
];

/** A second route is an annex: two rooms outside the wall that lead round a ladder, which only our hero can go down. */
function demandsOf({ outline, size, difficulty, tuning }: GraphRequest<TowerOutline>, random: Random): Demands {
  const wanted = Array.from(
    { length: tuning.maxSecondaryPaths },
    (_, at) => at < tuning.minSecondaryPaths || (!tuning.hero && random.chance(0.5 * tuning.secondaryChance)),
  );
  const annexes = Math.min(wanted.filter(Boolean).length, Math.floor((size - tuning.minMainNodes - 2) / ANNEX_NODES));
  return {
    ownPaths: new Array<number>(annexes).fill(ANNEX_NODES),
    isRoomy: false,
    // Hazards are hardest in a row, and only an area with a storey to itself has room for one.
    areasPerStorey: outline.areasPerStorey * lerp(1, 0.76, clamp(4 * (difficulty - 0.5), 0, 1)),
    lastArcs: 0,
    grow(derivation, turns) {
      const annexed = random
        .shuffle(turns.filter(({ isSetPiece }, at) => !isSetPiece && (at > 0 || turns.length < 3)))
        .slice(0, annexes);
      for (const turn of turns) derivation.applyTo(annexed.includes(turn) ? 'annex' : 'storey', turn);
    },
  };
}

/** Narrow and tall: go up by springs and marked walls. A slip costs height, and not always a heart. */
export const tower: World<TowerOutline> = {
  format: 2,
  needs: { jump: 2.3, reach: 3.5 },
  outlines: OUTLINES,
  motifs: MOTIFS,
  setPieces: SET_PIECES,
  courses: [COURSES.crates, COURSES.posts, COURSES.ledges],
  pace: [1.05, 1.45],
  nodeShare: 0.87,
  leastLeft: 0.2,
  demandsOf,
  sketchesOf,
  fitWidths,
  layOut: layOutTower,
};
