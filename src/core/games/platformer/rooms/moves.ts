// The stretches from which rooms are made. Each asks for one move, or for one chain of moves.
import { clamp, lerp } from '../../../numbers.ts';
import type { Random } from '../../../random.ts';
import type { AbilityName } from '../abilities/names.ts';
import { type Envelope, type Extension, measureTricks, withAbilities } from '../navigation/envelope.ts';
import type { Room } from './room.ts';

/** Coyote time and corner correction carry a plain jump this much further. */
const FORGIVEN_TILES = 1.3;

export type Tricks = readonly AbilityName[];

/** How far one hero gets with each set of tricks, measured once. */
export class Reaches {
  private readonly known = new Map<string, { jump: Envelope; trick: Extension }>();

  constructor(readonly plain: Envelope) {}

  of(tricks: Tricks): { jump: Envelope; trick: Extension } {
    const { plain } = this;
    const found = this.known.get(tricks.join()) ?? {
      jump: withAbilities(plain, tricks),
      trick: measureTricks(plain.physics, tricks) as Extension,
    };
    this.known.set(tricks.join(), found);
    return found;
  }
}

/** What a room is made to fit. */
export interface RoomRequest {
  readonly room: Room;
  readonly reaches: Reaches;
  /** From 0 to 1: how little a move may miss by, and how many follow each other. */
  readonly hardness: number;
  /** All that the hero has here, whether the room needs it or not. */
  readonly held: readonly AbilityName[];
  readonly isIndoors: boolean;
  readonly random: Random;
}

/** A whole number between an easy and a hard one, with some chance in it. */
export function amount({ hardness, random }: RoomRequest, easy: number, hard: number): number {
  return Math.round(lerp(easy, hard, clamp(hardness + 0.3 * (random.next() - 0.5), 0, 1)));
}

/** The rows of an opening that is passed in flight. */
export function windowOf({ room }: RoomRequest): number {
  return Math.ceil(room.sizes.physics.height) + 2;
}

/** The highest that the hero gets with no wall to jump off. */
export function highestOf({ reaches, held }: RoomRequest): number {
  return Math.ceil(reaches.of(held).jump.height);
}

/** A height that one jump cannot reach, and two can. */
export function cliffOf(request: RoomRequest): number {
  const { height } = request.room.sizes;
  const wanted = Math.min(amount(request, 1.35 * height, 1.65 * height), Math.floor(2 * height - 0.6));
  return Math.max(Math.floor(height + 0.4) + 1, wanted);
}

/** A gap that a jump clears only with all these tricks. */
export function leap(request: RoomRequest, tricks: Tricks, rise = 0): void {
  const { room, reaches } = request;
  const fewer = tricks.map((left) => reaches.of(tricks.filter((name) => name !== left)).jump);
  const least = Math.max(...fewer.map(({ reach }) => reach(rise))) + FORGIVEN_TILES;
  const most = Math.min(least + 3, reaches.of(tricks).jump.reach(rise) - 0.8);
  room.gap(Math.min(Math.floor(most + 0.3), amount(request, least, most)), rise);
}

/** Cracked blocks in the last column, with rock over them. Their foot is `rise` above the hero's feet. */
export function pane(request: RoomRequest, rise: number, rows = windowOf(request)): void {
  const top = Math.max(rise + rows + 2, rise === 0 ? highestOf(request) + 2 : 0);
  request.room.put('cracked', rows, rise).hang(1, rise + rows, top);
}

/** One flight of a chain, from a crystal to the next. A pane in its way must be dashed through. */
export interface Link {
  readonly tricks: Tricks;
  readonly rise: number;
  readonly hasPane?: boolean;
}

function acrossOf({ room, reaches, hardness }: RoomRequest, { tricks, rise }: Link): number {
  const most = reaches.of(tricks).trick.reach(rise) + room.sizes.physics.width;
  return Math.max(2, Math.round(lerp(0.82, 0.97, hardness) * most));
}

/** A jump, and then flights with a crystal after each. The hero is left at the last crystal. */
export function chain(request: RoomRequest, links: readonly Link[]): void {
  const { room } = request;
  const { height, reach, step } = room.sizes;
  // A dash comes best at the top of a jump, and a second jump a little after it.
  const isDash = !links[0].tricks.includes('double-jump');
  const lift = isDash ? Math.round(height - 0.5) - links[0].rise : Math.min(2, step - 1);
  const run = Math.round(isDash ? 0.45 * reach(0) - 1.5 : reach(lift) - 2.5);
  room.headroom = Math.min(room.headroom, room.sizes.headroom);
  room.gap(Math.max(1, run), lift);
  for (const link of links) {
    const across = acrossOf(request, link);
    if (link.hasPane) {
      room.gap(across - 2, link.rise);
      pane(request, -2, windowOf(request) + 2);
      room.gap(2);
    } else {
      room.gap(across, link.rise);
    }
    room.put('crystal');
  }
}

/** The last flight of a chain, which ends low, as errors add up along it. */
export function alight(request: RoomRequest, link: Link): void {
  const rise = link.rise - (link.tricks.includes('double-jump') ? 1 : 2);
  request.room.gap(acrossOf(request, link) - 1, rise);
}

/** The columns between two walls that the hero climbs by jumping from one to the other. */
export function flueOf(request: RoomRequest): number {
  const { reach, physics } = request.room.sizes;
  const least = Math.max(3, Math.ceil(physics.width) + 2);
  return Math.max(least, amount(request, 0.42 * reach(0), 0.6 * reach(0)));
}

/** A wall that hangs over the last two columns, and one across from it that ends `height` above the hero's feet. */
export function chimney(request: RoomRequest, height: number, hasFloor: boolean, doorway?: number): void {
  const { room } = request;
  room.hang(2, doorway ?? room.sizes.doorway, height + 1);
  if (hasFloor) room.ground(flueOf(request));
  else room.gap(flueOf(request));
  room.wall(2, height);
}
