import { type Fork, storeysOf } from '../../grammar/paths.ts';
import { DEEPEST_JUMP } from '../../navigation/graph.ts';
import { DOOR_TILES } from '../../pieces/door.ts';
import type { Aid } from '../../pieces/registry.ts';
import { furnishRoom } from '../../rooms/furnish.ts';
import type { Room } from '../../rooms/room.ts';
import { type Chamber, chamberAround, spansOf, tunnel } from '../../terrain/indoors/chamber.ts';
import { Excavation, linked } from '../../terrain/indoors/excavation.ts';
import {
  CHUTE,
  columnOf,
  DROP,
  LADDER,
  type Mouth,
  paintLedge,
  type Shaft,
  type ShaftKind,
  STAIRS,
  stepsOf,
  suitedTo,
} from '../../terrain/indoors/shaft.ts';
import type { Annex, IndoorPlacing } from '../../terrain/indoors/storeys.ts';
import { placeStorey } from '../../terrain/place.ts';
import { ditchesAlong } from '../../terrain/relief.ts';
import { rightOf, type Site } from '../../terrain/site.ts';
import { TILE } from '../../tiles.ts';

const HALL_WIDTH = 6;
const PASSAGE_LENGTH = 3;
const PIT_ROWS = 2;
/** Plain floor at the end of the key route, over which the key hangs. */
const KEY_TILES = 4;
const ORIGIN = { x: 0, y: 0, heading: 1 } as const;

/** The chambers of a key route, beyond the hall before the door. Heights are above that hall's floor. */
interface KeyRoute {
  readonly chambers: readonly Chamber[];
  /** The chamber at whose end the key is. */
  readonly keyRoom: Chamber;
  /** Where the route leaves the hall, and where its short cut comes back. */
  readonly leaves: number;
  readonly returns: number;
}

/** Planks lead up to where the key route leaves. More catch a hero who comes back from higher still. */
function doorHall({ keyRoom, returns }: KeyRoute, mouth: Mouth, lock?: Room): ShaftKind {
  const key = { x: columnOf(keyRoom.exit, 1 - KEY_TILES) - mouth.x, y: keyRoom.exit.y - 2 - mouth.y };
  const furnish: ShaftKind['furnish'] = (shaft, canvas, sizes): Aid[] => {
    const { foot, height } = shaft;
    STAIRS.furnish({ ...shaft, opensAhead: false }, canvas, sizes);
    const catches = returns > height ? [...stepsOf({ ...shaft, height: returns - height }, DEEPEST_JUMP - 1), 0] : [];
    for (const [at, plank] of catches.entries())
      paintLedge(shaft, canvas, at % 2 === 0 ? 0 : HALL_WIDTH / 2, HALL_WIDTH / 2, height + plank, TILE.plank);
    const at = { x: foot.x + key.x, y: foot.y + key.y };
    const beyond = { ...foot, x: foot.x + foot.heading * HALL_WIDTH };
    if (lock) return [...furnishRoom(lock, canvas, beyond), { kind: 'pickup', ...at, ability: lock.needs[0] }];
    return [
      { kind: 'door', x: columnOf(foot, HALL_WIDTH), y: foot.y },
      { kind: 'key', ...at },
    ];
  };
  return { width: HALL_WIDTH, least: 0, most: 0, furnish };
}

/** Where a chamber would lie that leaves the hall at a height. */
function beyondHall(storey: Chamber, chamber: Chamber, rise: number, { sizes }: IndoorPlacing): Chamber {
  return linked(storey, chamber, { kind: STAIRS, rise, turnsBack: false, area: 0 }, sizes)[1];
}

function lengthOf(sites: readonly Site[]): number {
  return rightOf(sites[sites.length - 1]);
}

/** Out over the door, up, and back over itself to the key, from where it is one drop to the door. */
function ring(
  placing: IndoorPlacing,
  [out, back]: readonly Site[][],
  lowest: number,
): (storey: Chamber) => KeyRoute | undefined {
  const { outline, sizes, random } = placing;
  const spare = lengthOf(out) - lengthOf(back) - KEY_TILES;
  const outward = chamberAround(placing, out, { after: Math.max(0, -spare) });
  const homeward = chamberAround(placing, back, { before: Math.max(0, spare), after: KEY_TILES });
  const kind = suitedTo(sizes, random.pick([STAIRS, LADDER]));
  return (storey) => {
    const first = beyondHall(storey, outward, lowest, placing);
    for (let rise = kind.least; rise <= kind.most; rise++) {
      const [turn, keyRoom] = linked(first, homeward, { kind, rise, turnsBack: true, area: 0 }, sizes);
      const [chambers, returns] = [[first, turn, keyRoom], storey.exit.y - keyRoom.exit.y];
      if (returns > lowest + sizes.drop && new Excavation(outline.floorTiles).dig(chambers))
        return { chambers, keyRoom, leaves: lowest, returns };
    }
    return undefined;
  };
}

/** Up the hall and out along a gallery to the key, then down a chute and home through a low tunnel. */
function gallery(
  placing: IndoorPlacing,
  [out]: readonly Site[][],
  lowest: number,
): (storey: Chamber) => KeyRoute | undefined {
  const { outline, sizes } = placing;
  const outward = chamberAround(placing, out, { after: KEY_TILES });
  const plain = tunnel(ORIGIN, outward.exit.x, DOOR_TILES, []);
  const ditches = ditchesAlong(outward.exit.x, placing);
  const shortCut = { ...plain, spans: plain.spans.map((span) => ({ ...span, ground: ditches[span.x] })) };
  return (storey) => {
    for (let leaves = lowest + DROP.least; leaves <= lowest + CHUTE.most; leaves++) {
      const keyRoom = beyondHall(storey, outward, leaves, placing);
      const fall = storey.exit.y - lowest - keyRoom.exit.y;
      const passing = { kind: fall > DROP.most ? CHUTE : DROP, rise: -fall, turnsBack: true, area: 0 };
      const chambers = [keyRoom, ...linked(keyRoom, shortCut, passing, sizes)];
      if (fall >= DROP.least && new Excavation(outline.floorTiles).dig(chambers))
        return { chambers, keyRoom, leaves, returns: lowest };
    }
    return undefined;
  };
}

/** A room in place of the door and its passage. Its mouth is as low as a door, so the hall's stairs are no way into it. */
function passageOf(lock: Room, hall: Chamber): Chamber {
  const { x, y, heading } = hall.exit;
  const spans = spansOf(lock, hall.exit).with(0, tunnel(hall.exit, 1, DOOR_TILES, []).spans[0]);
  const exit = { x: x + heading * lock.length, y: y - lock.height, heading };
  return { spans, entry: hall.exit, exit, sites: [], slabs: [], joins: [hall] };
}

/** For the storey that ends at the door: the hall before it, the key route, and the passage behind the door. */
export function keyAnnex(given: IndoorPlacing, { from, branch }: Fork): (storey: Chamber) => Annex | undefined {
  const { topology, outline, sizes } = given;
  const placing = { ...given, outline: { ...outline, trends: [0], band: 2, stepChance: outline.stepChance / 2 } };
  const storeys = storeysOf(branch, topology.arcs).map((path) => placeStorey(placing, path) as Site[]);
  const { lock } = given.areas[topology.main[topology.main.indexOf(from) + 1]].sketch;
  const rows = Math.max(DOOR_TILES, ...(lock?.ceiling ?? []));
  const routeFrom = (storeys.length > 1 ? ring : gallery)(placing, storeys, rows + PIT_ROWS + outline.floorTiles);

  return (storey) => {
    const route = routeFrom(storey);
    if (!route) return undefined;
    const space = tunnel(storey.exit, HALL_WIDTH, Math.max(route.leaves, route.returns) + sizes.headroom, [
      storey,
      ...route.chambers,
    ]);
    const shaft: Shaft = {
      kind: doorHall(route, storey.exit, lock),
      foot: storey.exit,
      height: route.leaves,
      opensAhead: true,
      area: from,
    };
    const hall = { ...space, shaft };
    const passage = lock ? passageOf(lock, hall) : tunnel(hall.exit, PASSAGE_LENGTH, DOOR_TILES, [hall]);
    return { chambers: [hall, ...route.chambers, passage], last: passage };
  };
}
