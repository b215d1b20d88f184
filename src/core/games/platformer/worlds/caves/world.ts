import type { Random, Streams } from '../../../../random.ts';
import type { Demands } from '../../grammar/demands.ts';
import { COURSES } from '../../story/courses.ts';
import { ride, row, stones, terraces } from '../../story/set-pieces.ts';
import type { Motif, SetPiece } from '../../story/story.ts';
import { CEILINGS } from '../../terrain/indoors/ceilings.ts';
import type { IndoorOutline } from '../../terrain/indoors/chamber.ts';
import { layOutIndoors } from '../../terrain/indoors/lay-out.ts';
import { CHUTE, DROP, STAIRS } from '../../terrain/indoors/shaft.ts';
import type { IndoorPlacing, Stacking } from '../../terrain/indoors/storeys.ts';
import type { PlannedLevel, Terrain } from '../../terrain/planned-level.ts';
import { TILE } from '../../tiles.ts';
import type { GraphRequest, World } from '../world.ts';
import { keyAnnex } from './key-route.ts';

interface CavesOutline extends IndoorOutline {
  /** The chance that the next storey runs back under the last. */
  readonly turnChance: number;
}

/** The chance that the shortest key route is a ring, as the longer ones are, and not a gallery with its empty way home. */
const RING_CHANCE = { plain: 0.15, lively: 0.75 };

const { beams, low, rough, dome, grottoes, teeth } = CEILINGS;
const CAVE = {
  suits: [0, 1],
  band: 8,
  widthScale: 0.8,
  stepChance: 1,
  riseChance: 1,
  gapChance: 0.8,
  floorTiles: 2,
  turnChance: 0.85,
} as const;

// biome-ignore format: a row for each
const OUTLINES: readonly CavesOutline[] = [
  { ...CAVE, name: 'Winding grottoes', areasPerStorey: 3.6, trends: [-1, -1, 0], ceiling: grottoes },
  { ...CAVE, name: 'Warren', areasPerStorey: 2.3, trends: [0], stepChance: 0.15, riseChance: 0.4, widthScale: 0.7, ceiling: low, floorTiles: 1, turnChance: 0.75 },
  { ...CAVE, name: 'Great cavern', areasPerStorey: 5, trends: [-1, 0, 1], ceiling: dome, turnChance: 1 },
  { ...CAVE, name: 'Jaws', areasPerStorey: 3.6, trends: [0], stepChance: 0.4, ceiling: teeth },
  { ...CAVE, name: 'Deep descent', areasPerStorey: 3, trends: [-1], band: 20, ceiling: rough, floorTiles: 3 },
  { ...CAVE, name: 'Old mine', areasPerStorey: 3, trends: [0], stepChance: 0, riseChance: 0, ceiling: beams, floorTiles: 3 },
];

// biome-ignore format: a row for each
const MOTIFS: readonly Motif[] = [
  { name: 'Loose stone', suits: [0, 0.45], lead: 'stalactite', partner: 'sleeper' },
  { name: 'Look up, look down', suits: [0, 0.7], lead: 'stalactite', partner: 'burrower' },
  { name: 'Cave dwellers', suits: [0.1, 0.6], lead: 'walker', partner: 'stalactite' },
  { name: 'Teeth above and below', suits: [0.35, 0.95], lead: 'stalactite', partner: 'thorn' },
  { name: 'Crawlers in the dark', suits: [0.5, 1], lead: 'spiker', partner: 'stalactite' },
  { name: 'Rockfall and leapers', suits: [0.6, 1], lead: 'leaper', partner: 'stalactite' },
];

const SET_PIECES: readonly SetPiece[] = [
  {
    name: 'The well',
    suits: [0, 1],
    sketch: ({ random }) => [{ shaft: { kind: CHUTE, height: random.between(19, 25) } }],
  },
  { name: 'Cave-in', suits: [0.2, 1], sketch: (request) => row(request, 'stalactite', { ceiling: 5, wave: 0 }) },
  {
    name: 'Stones in the lake',
    suits: [0, 0.6],
    sketch: (request) =>
      stones(request, [], { reach: 0.5, riseAt: () => 0 }).map((stone) => ({ ...stone, leastCeiling: 9 })),
  },
  {
    name: 'Crumbling ledges',
    suits: [0.48, 1],
    sketch: (request) => stones(request, ['falling'], { reach: 0.35, riseAt: () => -2 }),
  },
  {
    name: 'Raft',
    suits: [0.28, 0.85],
    sketch: (request) =>
      ride(request, { dx: request.random.between(9, 13), dy: 0 }).map((raft) => ({ ...raft, leastCeiling: 9 })),
  },
  { name: 'The crawl', suits: [0.25, 0.9], sketch: (request) => row(request, 'burrower', { ceiling: 3, wave: 20 }) },
  {
    name: 'The den',
    suits: [0.15, 0.9],
    sketch: (request) => terraces(request, -Math.min(2, request.sizes.step), request.motif.partner),
  },
];

/** The door is at the end of one of the first two storeys. The other ways down are shafts, or can be climbed back. */
function demandsOf(
  { outline: { areasPerStorey }, size, tuning: { dropChance, livelyGround, abilities } }: GraphRequest<CavesOutline>,
  random: Random,
): Demands {
  const length = size < 11 || random.chance(0.55) ? 2 : random.between(3, size < 14 ? 3 : 4);
  return {
    ownPaths: [length],
    isRoomy: true,
    areasPerStorey,
    lastArcs: 0,
    grow(derivation, turns) {
      // An ability is found early, so that most of the level can use it.
      const [production, storeys] =
        abilities === 'none' ? (['lock-and-key', 2] as const) : (['lock-and-ability', 1] as const);
      const door = random.pick(turns.filter(({ isSetPiece }) => !isSetPiece).slice(0, storeys));
      for (const turn of turns) {
        if (turn !== door)
          derivation.applyTo(turn.isSetPiece || random.chance(Math.sqrt(dropChance)) ? 'shaft' : 'storey', turn);
      }
      const lock = door && derivation.applyTo(production, door);
      if (!lock) return;
      const route = [lock.t];
      while (route.length < length) route.push(derivation.apply('add-linear-branch')?.t as number);
      derivation.apply('link-paths-one-way', ({ b }) => b === lock.a);
      const outward = Math.ceil(length / 2);
      if (length > 2 || random.chance(RING_CHANCE[livelyGround ? 'lively' : 'plain']))
        derivation.applyTo('storey', { a: route[outward - 1], b: route[outward] });
    },
  };
}

function stackingOf(placing: IndoorPlacing<CavesOutline>): Stacking {
  const { topology, outline, random } = placing;
  const [loop] = topology.loops;
  const toKey = keyAnnex(placing, loop);
  return {
    wayAlong: ({ twoWay, via }) => ({
      isUp: false,
      turnsBack: random.chance(outline.turnChance) && via !== 'ability',
      kinds: twoWay ? [STAIRS] : [DROP, CHUTE],
    }),
    annexOf: (storey) => (storey.sites.at(-1)?.id === loop.from ? toKey(storey) : { chambers: [], last: storey }),
  };
}

/** Enclosed, and winding down: see the door, fetch its key from the other route, and come back by a short cut. */
export const caves: World<CavesOutline> = {
  format: 2,
  needs: { jump: 2.3, reach: 3.5, pieces: ['key', 'door'] },
  outlines: OUTLINES,
  motifs: MOTIFS,
  setPieces: SET_PIECES,
  courses: [COURSES.posts, COURSES.mound, COURSES.ledges, COURSES.ditches, COURSES.pillars],
  pace: [1.1, 0.97],
  leastLeft: 0.2,
  demandsOf,
  layOut: (plan: PlannedLevel<CavesOutline>, streams: Streams): Terrain | undefined =>
    layOutIndoors(plan, { slab: TILE.rock, crateChance: 0, stackingOf }, streams),
};
