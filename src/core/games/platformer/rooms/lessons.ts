import { clamp, lerp } from '../../../numbers.ts';
import type { Random } from '../../../random.ts';
import type { AbilityName } from '../abilities/names.ts';
import type { Cast } from '../story/cast.ts';
import type { Sizes } from '../terrain/sizes.ts';
import { CHIMNEY, CLIFFS, CRACKED_WALLS, DESIGNS, type Design, LOFT, LONG_DASH, SKY_STAIR } from './designs.ts';
import type { Reaches } from './moves.ts';
import { Room } from './room.ts';

/** The ground at each end of a room, so that no hazard stands where a move begins or ends. */
const APRON_TILES = 2;
/** The hardness of a level's first room and of its last, as shares of its difficulty. */
const RAMP = [0.7, 1.15] as const;

const HARSH_FROM = 0.3;
/** Under the default tuning, every room of the easiest levels has a floor. */
const FLOOR_FACTOR = 1.12;

/** What all the rooms of a level are made for. */
export interface Course {
  readonly sizes: Sizes;
  readonly reaches: Reaches;
  readonly cast: Cast;
  readonly difficulty: number;
  readonly safeGapChance: number;
  readonly isIndoors: boolean;
  /** Whether to leave out the intricate designs. */
  readonly isPlain: boolean;
  readonly random: Random;
}

/** A design in its place in a level. `lateness` runs from 0 in the first to 1 in the last. */
export interface Lesson {
  readonly design: Design;
  readonly lateness: number;
  /** It shows a move for the first time, so a fall in it costs nothing. */
  readonly isFirst: boolean;
}

/** The room that shows an ability. Failing there is cheap, and the hero's other abilities together cannot pass it. */
export function introductionOf(ability: AbilityName, held: readonly AbilityName[], course: Course): Design {
  if (ability === 'wall-jump') return CHIMNEY;
  if (ability === 'dash') return course.cast.includes('cracked') ? CRACKED_WALLS : LONG_DASH;
  return !held.includes('wall-jump') ? CLIFFS : course.isIndoors ? LOFT : SKY_STAIR;
}

/**
 * Each new ability is shown and then developed, then come the pairs, and at the end a chain that needs as many as it
 * can. There are `count` lessons, or more if that is too few for this.
 */
export function drawLessons(
  count: number,
  held: readonly AbilityName[],
  shown: readonly AbilityName[],
  course: Course,
): Lesson[] {
  const { cast, random } = course;
  const fresh = held.filter((name) => !shown.includes(name));
  const introductions = fresh.map((name) => introductionOf(name, held, course));
  const suited = random
    .shuffle(DESIGNS.filter(({ needs }) => needs.every((name) => held.includes(name))))
    .filter(({ isHarsh }) => !isHarsh || course.difficulty >= HARSH_FROM)
    .filter(({ isIntricate }) => !(isIntricate && course.isPlain))
    .filter((design) => !introductions.includes(design) && (design.pieces ?? []).every((kind) => cast.includes(kind)));
  const worthOf = ({ needs, isChain }: Design): number => needs.length + (isChain ? held.length : 0);
  const [finale = introductionOf(held[0], held, course), ...others] = suited.toSorted(
    (a, b) => worthOf(b) - worthOf(a),
  );
  const rest = suited.filter((design) => others.includes(design));
  const pair = rest.find(({ needs }) => needs.length > 1);
  // Every ability has its turn before any has a second.
  const turnOf = (design: Design): number =>
    design === pair
      ? -1
      : rest.filter(({ needs }) => `${needs}` === `${design.needs}`).indexOf(design) + design.needs.length;
  const inTurn = rest.length > 0 ? rest.toSorted((a, b) => turnOf(a) - turnOf(b)) : [finale];
  const chosen = Array.from({ length: count - fresh.length - 1 }, (_, at) => inTurn[at % inTurn.length]);
  const stageOf = ({ needs, isChain }: Design): number =>
    (needs.length > 1 ? held.length : held.indexOf(needs[0])) + (isChain ? 0.5 : 0);
  const designs = [...[...introductions, ...chosen].sort((a, b) => stageOf(a) - stageOf(b)), finale];
  return designs.map((design, at) => ({
    design,
    lateness: at / Math.max(1, designs.length - 1),
    // Cracked walls say nothing of the dash in the air, so the room after them is a first one too.
    isFirst:
      introductions.includes(design) || (design !== finale && (designs[at - 1] ?? CRACKED_WALLS) === CRACKED_WALLS),
  }));
}

/** One room of some lessons in a row. It is named after the last. */
export function drawRoom(lessons: readonly Lesson[], held: readonly AbilityName[], course: Course): Room {
  const { sizes, reaches, difficulty, safeGapChance, isIndoors, random } = course;
  const room = new Room(sizes);
  for (const { design, lateness, isFirst } of lessons) {
    const hardness = clamp(difficulty * lerp(...RAMP, lateness), 0, 1);
    room.name = design.name;
    room.needs = design.needs;
    room.headroom = sizes.headroom + (design.needs.includes('double-jump') ? Math.round(0.6 * sizes.height) : 0);
    room.ground(APRON_TILES);
    room.isSafe = isFirst || random.chance(FLOOR_FACTOR * safeGapChance * (1 - lateness * difficulty));
    design.draw({ room, reaches, hardness, held, isIndoors, random });
    room.headroom = sizes.headroom;
    room.ground(APRON_TILES);
  }
  return room;
}
