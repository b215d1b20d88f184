import type { AbilityName } from '../abilities/names.ts';
import { NARROWEST_ISLAND } from '../areas/slots.ts';
import type { Arc, Graph, Passage } from '../grammar/graph.ts';
import { arcBetween, pathsOf } from '../grammar/paths.ts';
import { measureJump } from '../navigation/envelope.ts';
import { PIECE_KINDS, type PieceKind } from '../pieces/registry.ts';
import { level } from '../story/set-pieces.ts';
import type { AreaSketch } from '../story/sketch.ts';
import type { Sizes } from '../terrain/sizes.ts';
import { TILE } from '../tiles.ts';
import { type PlatformerTuning, pressureAt } from '../tuning.ts';
import type { WidthsRequest, World } from '../worlds/world.ts';
import { CLIFFS, LEDGE } from './designs.ts';
import { type Course, drawLessons, drawRoom, introductionOf } from './lessons.ts';
import { Reaches } from './moves.ts';
import type { Room } from './room.ts';

/** Rooms take long, so a level has only this share of the usual nodes. Indoors some arcs are shafts, and a key's path takes nodes. */
const NODE_SHARE = { outdoors: 0.5, indoors: 0.67, pickup: 0.07, eachFurtherAbility: 0.03 };
/** Areas are rests between rooms, and so are shorter than in a plain level. */
const WIDTH_SCALE = 0.72;

/** After so many levels have been built and passed over, the rooms are plain ones, which suit any hero. */
const PLAIN_AFTER = { ours: 8, theirs: 2 };

export interface AbilityRequest {
  readonly abilities: readonly AbilityName[];
  readonly difficulty: number;
  readonly tuning: PlatformerTuning;
  readonly sizes: Sizes;
  readonly pieces?: readonly PieceKind[];
}

/** A second route, a shortcut or a hole in a floor would lead round a room. */
export const ONE_ROUTE = { minSecondaryPaths: 0, maxSecondaryPaths: 0, shortcutChance: 0, roofChance: 0 } as const;

/** Under the open sky any wall has a top, so the goal stands in a shrine whose door is cracked. */
function enshrine(room: Room): void {
  const rows = room.sizes.headroom;
  const [along, bottom, top] = [room.length, room.height, room.height + rows];
  room.put('cracked', rows);
  room.blocks.push(
    { along: along - 1, width: NARROWEST_ISLAND + 1, bottom: top, top: top + 1, tile: TILE.rock },
    { along: along + 1, width: NARROWEST_ISLAND - 3, bottom: top + 1, top: top + 2, tile: TILE.rock },
    { along, width: NARROWEST_ISLAND - 1, bottom, top, tile: TILE.backdrop },
    { along: along + NARROWEST_ISLAND - 1, width: 1, bottom, top, tile: TILE.rock },
  );
}

/** The main path's arcs of one kind, before the lock if there is one and after it. */
function splitAtLock(graph: Graph, kind: Passage | undefined): [before: Arc[], lock: Arc | undefined, after: Arc[]] {
  const { main } = pathsOf(graph);
  const path = main.flatMap((id, at) => arcBetween(graph.arcs, main[at - 1], id) ?? []);
  const at = path.findIndex(({ via }) => via === 'ability');
  const own = (arcs: Arc[]): Arc[] => arcs.filter(({ via }) => via === kind);
  return [own(path.slice(0, Math.max(0, at))), path[at], own(path.slice(at + 1))];
}

/** A room for each arc that the grammar marked. Before a lock the hero lacks the first ability, which is its key. */
function roomsOf({ topology }: WidthsRequest, held: readonly AbilityName[], course: Course): [number, AreaSketch][] {
  const [before, lock, after] = splitAtLock(topology, 'room');
  const early = held.slice(1, 1 + before.length);
  const sketchOf = ({ to }: Arc, room: Room): [number, AreaSketch] => [to, { room, gap: room.length }];
  const introduce = (name: AbilityName): Room => {
    const design = introductionOf(name, held, course);
    return drawRoom([{ design: design === CLIFFS ? LEDGE : design, lateness: 0, isFirst: true }], held, course);
  };

  const lessons = drawLessons(after.length, held, lock ? [held[0], ...early] : [], course);
  const sketches = after.map((arc, at) => {
    const [from, to] = [at, at + 1].map((end) => Math.ceil((end * lessons.length) / after.length));
    return sketchOf(arc, drawRoom(lessons.slice(from, to), held, course));
  });
  const [end, { room: last }] = sketches[sketches.length - 1];
  if (last && !course.isIndoors && held.includes('dash') && course.cast.includes('cracked')) {
    enshrine(last.ground(2));
    sketches.push([end, { gap: last.length, width: NARROWEST_ISLAND, floor: level(NARROWEST_ISLAND), isLevel: true }]);
  }
  if (!lock) return sketches;
  const first = early.map((name, at) => sketchOf(before[at], introduce(name)));
  return [...first, [lock.to, { lock: introduce(held[0]) }], ...sketches];
}

/** The same world, in which the way from each area to the next on a storey is a room that asks for abilities. */
export function withRooms(world: World, request: AbilityRequest): World {
  const { abilities, difficulty, tuning, sizes, pieces: cast = PIECE_KINDS } = request;
  const reaches = new Reaches(measureJump(sizes.physics));
  const { safeGapChance } = pressureAt(difficulty, tuning);
  const isIndoors = 'ceiling' in world.outlines[0];
  const own = (world.needs.pieces ?? []).flatMap((kind) => (kind === 'door' ? [] : kind === 'key' ? 'pickup' : kind));
  const isShared = abilities.includes('dash') && (abilities.length > 1 || own.includes('pickup'));
  let built = 0;
  return {
    ...world,
    needs: { ...world.needs, pieces: isShared ? [...own, 'cracked'] : own },
    outlines: world.outlines.map((outline) => ({
      ...outline,
      widthScale: WIDTH_SCALE * outline.widthScale,
      holeChance: undefined,
    })),
    setPieces: [],
    courses: world.courses.filter(({ isTall }) => !isTall),
    nodeShare:
      (world.nodeShare ?? 1) * NODE_SHARE[isIndoors ? 'indoors' : 'outdoors'] +
      (own.includes('pickup') ? NODE_SHARE.pickup : 0) +
      NODE_SHARE.eachFurtherAbility * (abilities.length - 1),
    leastLeft: 0,
    demandsOf(graphRequest, random) {
      const demands = world.demandsOf(graphRequest, random);
      return {
        ...demands,
        lastArcs: demands.lastArcs + 1,
        grow(derivation, turns) {
          demands.grow(derivation, turns);
          const [before, , after] = splitAtLock(derivation.graph, undefined);
          for (const { from, to } of [...before.slice(0, abilities.length - 1), ...after])
            derivation.applyTo('room', { a: from, b: to });
        },
      };
    },
    sketchesOf(widthsRequest, random) {
      const isPlain = built >= (tuning.hero ? PLAIN_AFTER.theirs : PLAIN_AFTER.ours);
      const course = { sizes, reaches, cast, difficulty, safeGapChance, isIndoors, isPlain, random };
      const sketches = new Map(world.sketchesOf?.(widthsRequest, random));
      for (const [id, sketch] of roomsOf(widthsRequest, abilities, course))
        sketches.set(id, { ...sketches.get(id), ...sketch });
      return [...sketches];
    },
    layOut(plan, streams) {
      const terrain = world.layOut(plan, streams);
      if (terrain) built++;
      const { id, room } = terrain?.areas.findLast((area) => area.room) ?? {};
      const setPiece = { name: room?.name ?? '', areas: [id ?? 0] };
      return terrain && { ...terrain, format: 3, abilities, setPiece };
    },
  };
}
