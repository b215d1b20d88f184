import { ONE_STOREY } from '../../grammar/demands.ts';
import { COURSES } from '../../story/courses.ts';
import { ride, row, stones, terraces } from '../../story/set-pieces.ts';
import type { Motif, SetPiece } from '../../story/story.ts';
import type { World } from '../world.ts';
import { type IslandsOutline, layOutIslands } from './lay-out.ts';
import { UNDERSIDES } from './sculpt.ts';

const { keel, stalk, shelf, mesa, viaduct } = UNDERSIDES;
const OPEN = { suits: [0, 1], gapChance: 1, riseChance: 1, stepChance: 1, widthScale: 1 } as const;

// biome-ignore format: a row for each
const OUTLINES: readonly IslandsOutline[] = [
  { ...OPEN, name: 'Drifting isles', trends: [-1, 0, 1, 1], band: 12, undersides: [keel] },
  { ...OPEN, name: 'Long viaduct', trends: [0], band: 3, stepChance: 0.2, riseChance: 0.3, widthScale: 1.1, undersides: [viaduct] },
  { ...OPEN, name: 'Sky stair', trends: [1], band: 40, widthScale: 0.9, undersides: [shelf] },
  { ...OPEN, name: 'Long descent', trends: [-1, -1, 0], band: 30, undersides: [keel] },
  { ...OPEN, name: 'Great isles', trends: [-1, 0, 1], band: 6, widthScale: 1.2, undersides: [keel] },
  { ...OPEN, name: 'Mesas', trends: [-1, 1], band: 7, stepChance: 0.5, undersides: [mesa] },
  { ...OPEN, name: 'Toadstools', trends: [-1, 0, 1], band: 8, stepChance: 0.3, widthScale: 0.8, undersides: [stalk] },
];

// biome-ignore format: a row for each
const MOTIFS: readonly Motif[] = [
  { name: 'Sleepers and walkers', suits: [0, 0.35], lead: 'sleeper', partner: 'walker' },
  { name: 'Walkers among thorns', suits: [0.18, 0.6], lead: 'walker', partner: 'thorn' },
  { name: 'Moles underfoot', suits: [0.12, 0.55], lead: 'burrower', partner: 'walker' },
  { name: 'Under fire', suits: [0.25, 0.7], lead: 'turret', partner: 'thorn' },
  { name: 'Spiked patrols', suits: [0.48, 0.95], lead: 'spiker', partner: 'thorn' },
  { name: 'Leapfrog', suits: [0.5, 0.85], lead: 'leaper', partner: 'walker' },
  { name: 'Crossfire', suits: [0.6, 1], lead: 'spiker', partner: 'turret' },
  { name: 'Up from below', suits: [0.6, 1], lead: 'leaper', partner: 'burrower' },
];

const SET_PIECES: readonly SetPiece[] = [
  {
    name: 'Stepping stones',
    suits: [0, 0.55],
    sketch: (request) => stones(request, [], { reach: 0.5, riseAt: (along) => -2 * Math.sign(along) }),
  },
  {
    name: 'Collapsing bridge',
    suits: [0.45, 1],
    sketch: (request) => stones(request, ['falling'], { reach: 0.3, riseAt: Math.round }),
  },
  {
    name: 'Long ferry',
    suits: [0.28, 0.9],
    sketch: (request) => ride(request, { dx: request.random.between(9, 13), dy: 0 }),
  },
  {
    name: 'Cliff lift',
    suits: [0.42, 0.9],
    sketch: (request) => ride(request, { dx: 0, dy: -request.random.between(7, 10) }),
  },
  {
    name: 'Guarded hill',
    suits: [0.15, 1],
    sketch: (request) => terraces(request, Math.min(2, request.sizes.step), 'turret'),
  },
  { name: 'Sleepers’ arcade', suits: [0.15, 0.45], sketch: (request) => row(request, 'sleeper', { ceiling: 5 }) },
  {
    name: 'Wave of leapers',
    suits: [0.45, 1],
    sketch: (request) => row(request, 'leaper', { ceiling: 5, wave: request.random.between(18, 24) }),
  },
];

/** Open sky, left to right: run, and time your jumps. */
export const islands: World<IslandsOutline> = {
  format: 1,
  needs: { jump: 1.3, reach: 0 },
  outlines: OUTLINES,
  motifs: MOTIFS,
  setPieces: SET_PIECES,
  courses: [
    COURSES.crates,
    COURSES.posts,
    COURSES.mound,
    COURSES.ledges,
    COURSES.rampart,
    COURSES.ditches,
    COURSES.pillars,
  ],
  pace: [0.65, 1.12],
  leastLeft: 0,
  demandsOf: () => ONE_STOREY,
  layOut: layOutIslands,
};
