import type { AbilityName } from '../abilities/names.ts';
import type { PieceKind } from '../pieces/registry.ts';
import { TILE } from '../tiles.ts';
import {
  alight,
  amount,
  chain,
  chimney,
  cliffOf,
  flueOf,
  highestOf,
  type Link,
  leap,
  pane,
  type RoomRequest,
  type Tricks,
  windowOf,
} from './moves.ts';

const [DOUBLE, DASH, WALL] = ['double-jump', 'dash', 'wall-jump'] as const;

/** A shorter jump does not get from under a hanging wall to the one across from it. */
const SHORTEST_JUMP_TO_WALL = 4.5;

/** A set piece for some abilities. It begins at the end of some ground, and the ground that ends it is added. */
export interface Design {
  readonly name: string;
  readonly needs: readonly AbilityName[];
  readonly pieces?: readonly PieceKind[];
  /** It is several moves with no ground between, and can end a level. */
  readonly isChain?: boolean;
  /** It can have no floor, and so is not for an easy level. */
  readonly isHarsh?: boolean;
  /** It does not suit every hero. */
  readonly isIntricate?: boolean;
  draw(request: RoomRequest): void;
}

/** Draws a stretch so many times, with a foothold between each two. */
function repeat(request: RoomRequest, count: number, draw: (at: number) => void): void {
  for (let at = 0; at < count; at++) {
    if (at > 0) request.room.ground(amount(request, 5, 3));
    draw(at);
  }
}

function leaps(request: RoomRequest, tricks: Tricks, count = amount(request, 1, 2.4)): void {
  const rises = request.room.sizes.step > 1 ? [-1, 0, 0, 1] : [0];
  repeat(request, count, () => leap(request, tricks, request.random.pick(rises)));
}

/** A dash sinks a little between two crystals, and a jump can climb. */
function linkOf({ room, random }: RoomRequest, tricks: Tricks): Link {
  const most = Math.max(0, Math.floor(room.sizes.height - 1.2));
  return { tricks, rise: tricks.includes(DOUBLE) ? random.between(most >> 1, most) : -1 };
}

function crystals(request: RoomRequest, linkAt: (at: number) => Link, most = 4.8): void {
  const count = amount(request, 1.6, most);
  chain(
    request,
    Array.from({ length: count }, (_, at) => linkAt(at)),
  );
  alight(request, linkAt(count));
}

/** The last crystal is under the wall that hangs, and from there the only way is up. */
function crystalsToWall(request: RoomRequest, tricksAt: (at: number) => Tricks): void {
  const count = amount(request, 1.4, 3.2);
  const links = Array.from({ length: count }, (_, at) => linkOf(request, tricksAt(count - at)));
  const { physics, doorway, step } = request.room.sizes;
  chain(request, links);
  const rows = request.held.includes(DOUBLE) ? doorway + 1 : Math.max(Math.ceil(physics.height + 0.5), step - 1);
  chimney(request, highestOf(request) + amount(request, 2, 5), false, rows);
}

export const CRACKED_WALLS: Design = {
  name: 'Cracked walls',
  needs: [DASH],
  pieces: ['cracked'],
  draw(request) {
    const { room, random } = request;
    // The first is met alone. Those that follow are a dash apart, or one dash takes two.
    for (const apart of [1, ...random.pick([[5], [6, 1], [5, 5]])]) {
      room.ground(apart);
      pane(request, 0);
    }
  },
};

export const LONG_DASH: Design = { name: 'Long dash', needs: [DASH], draw: (request) => leaps(request, [DASH]) };

export const CLIFFS: Design = {
  name: 'Cliffs',
  needs: [DOUBLE],
  draw(request) {
    request.room
      .ground(1)
      .ground(amount(request, 5, 3), cliffOf(request))
      .ground(1, cliffOf(request));
  },
};

/** Where nothing high comes before it, one cliff is enough. */
export const LEDGE: Design = {
  name: 'The ledge',
  needs: [DOUBLE],
  draw: (request) => request.room.ground(2).ground(1, cliffOf(request)),
};

/** A hole in a ceiling, too far from any wall for a jump off one to reach it. */
export const LOFT: Design = {
  name: 'The loft',
  needs: [DOUBLE],
  draw(request) {
    const { room, reaches } = request;
    const ceiling = Math.floor(room.sizes.height + 0.25) + 1;
    const [clear, hole] = [Math.ceil(reaches.plain.reach(0) / 2) + 1, flueOf(request) + 1];
    room.ground(clear).hang(clear, ceiling, ceiling + 1);
    room.ground(hole).plank(hole, ceiling);
    room.ground(clear).block(clear, ceiling, ceiling + 1, TILE.rock);
    room.ground(1, ceiling + 1);
  },
};

/** Planks two jumps apart, with no wall beside them. */
export const SKY_STAIR: Design = {
  name: 'Sky stair',
  isIntricate: true,
  needs: [DOUBLE],
  draw(request) {
    const { room, held, isIndoors } = request;
    room.ground(1);
    let top = 0;
    for (let left = held.includes(WALL) && !isIndoors ? 3 : 2; left > 0; left--) {
      const width = amount(request, 4, 3);
      top += cliffOf(request);
      room.headroom = top + room.sizes.headroom;
      room.ground(width + 1).plank(width, top);
    }
    room.headroom = room.sizes.headroom;
    room.isSafe = false;
    if (isIndoors) room.ground(1).ground(1, top);
    else room.gap(2, top);
  },
};

export const CHIMNEY: Design = {
  name: 'Chimney',
  needs: [WALL],
  draw(request) {
    // Crates before it, or a jump off an enemy, must not get the hero over it.
    chimney(request, highestOf(request) + (request.isIndoors ? 0 : request.room.sizes.step) + 3, true);
  },
};

export const DESIGNS: readonly Design[] = [
  LONG_DASH,
  {
    name: 'Low road',
    isIntricate: true,
    needs: [DASH],
    isHarsh: true,
    draw(request) {
      const { room } = request;
      const [from, rows] = [room.length, Math.ceil(room.sizes.physics.height + 0.6)];
      room.isSafe = false;
      repeat(request, amount(request, 1.6, 3.4), () => room.gap(4));
      room.ground(1).hang(room.length - from + 1, rows, rows + 2);
    },
  },
  {
    name: 'Cracked windows',
    needs: [DASH],
    pieces: ['cracked'],
    draw(request) {
      const { room } = request;
      const { height, reach } = room.sizes;
      repeat(request, amount(request, 1, 2.4), () => {
        room.gap(Math.round(0.45 * reach(0)) + 2);
        pane(request, Math.round(height) - 3, windowOf(request) + 2);
        room.gap(amount(request, 2, 4));
      });
    },
  },
  {
    name: 'Spring and dash',
    isIntricate: true,
    needs: [DASH],
    pieces: ['spring'],
    draw(request) {
      const { room } = request;
      const { height, reach, step } = room.sizes;
      const thrown = Math.min(16, Math.round(height) + step);
      room.headroom += step;
      for (let left = amount(request, 1, 2.4); left > 0; left--) {
        room.ground(amount(request, 4, 3)).put('spring', thrown);
        room.gap(Math.round(0.6 * reach(0)) + amount(request, 2, 3), step - 1);
      }
    },
  },
  {
    name: 'Crystal run',
    needs: [DASH],
    pieces: ['crystal'],
    isChain: true,
    draw: (request) => crystals(request, () => linkOf(request, [DASH])),
  },
  {
    name: 'Shattering run',
    isIntricate: true,
    needs: [DASH],
    pieces: ['crystal', 'cracked'],
    isChain: true,
    draw: (request) => crystals(request, () => ({ ...linkOf(request, [DASH]), hasPane: true })),
  },

  { name: 'Long leap', needs: [DOUBLE], draw: (request) => leaps(request, [DOUBLE]) },
  SKY_STAIR,
  {
    name: 'Needles',
    isIntricate: true,
    needs: [DOUBLE],
    draw(request) {
      const { room } = request;
      const cliff = cliffOf(request);
      const across = Math.round(0.5 * room.sizes.reach(0));
      for (let left = amount(request, 1, 2.4); left > 0; left--) {
        room.gap(across + amount(request, -1, 1), cliff).ground(amount(request, 4, 2));
        room.gap(across + 1, -cliff).ground(left > 1 ? amount(request, 5, 3) : 0);
      }
    },
  },
  {
    name: 'Crystal stair',
    needs: [DOUBLE],
    pieces: ['crystal'],
    isChain: true,
    draw: (request) => crystals(request, () => linkOf(request, [DOUBLE])),
  },
  {
    name: 'Crystal wave',
    needs: [DOUBLE],
    pieces: ['crystal'],
    isChain: true,
    draw: (request) =>
      crystals(request, (at) => (at % 2 === 0 ? linkOf(request, [DOUBLE]) : { tricks: [DOUBLE], rise: -1 })),
  },

  {
    name: 'Kick back',
    needs: [WALL],
    draw(request) {
      const { room } = request;
      const ledge = Math.min(cliffOf(request), Math.round(1.4 * room.sizes.height));
      room.headroom += ledge;
      room.ground(3).plank(3, ledge);
      if (room.isSafe) room.ground(2);
      else room.gap(2);
      room.isSafe = false;
      room.headroom -= ledge;
      room.wall(2, ledge + room.sizes.step - 1);
    },
  },
  {
    name: 'Leaning chimney',
    isIntricate: true,
    needs: [WALL],
    draw(request) {
      const { room } = request;
      const [tier, tiers] = [cliffOf(request), amount(request, 2, 3)];
      const { doorway } = room.sizes;
      room.hang(2, doorway, tiers * tier + 1);
      for (let at = 1; at < tiers; at++) room.ground(1).hang(1, at * tier + doorway - 1, tiers * tier + 1);
      room.ground(flueOf({ ...request, hardness: 0 }) - tiers + 2);
      for (let at = 0; at < tiers; at++) room.ground(1, tier);
    },
  },
  {
    name: 'Hanging chimney',
    needs: [WALL],
    isChain: true,
    draw(request) {
      const needsFloor = request.room.sizes.reach(0) < SHORTEST_JUMP_TO_WALL;
      chimney(request, highestOf(request) + amount(request, 2, 5), needsFloor);
    },
  },
  {
    name: 'Leap to the wall',
    isIntricate: true,
    needs: [WALL],
    isChain: true,
    draw(request) {
      const { room } = request;
      const { reach, doorway, height } = room.sizes;
      room.gap(Math.max(2, amount(request, 0.25 * reach(0), 0.35 * reach(0))));
      const top = Math.round(height * 2) + amount(request, 3, 9);
      chimney({ ...request, hardness: 0 }, top, false, doorway + 1);
    },
  },

  { name: 'Great leap', needs: [DOUBLE, DASH], draw: (request) => leaps(request, [DOUBLE, DASH], 1) },
  {
    name: 'High window',
    needs: [DOUBLE, DASH],
    pieces: ['cracked'],
    draw(request) {
      const { room } = request;
      room.gap(Math.round(room.sizes.reach(0)) + amount(request, -1, 1), cliffOf(request) - 1).ground(1);
      pane(request, 0, windowOf(request) + 1);
    },
  },
  {
    name: 'Sky road',
    needs: [DOUBLE, DASH],
    pieces: ['crystal'],
    isChain: true,
    draw: (request) => crystals(request, (at) => linkOf(request, at % 2 === 0 ? [DOUBLE] : [DOUBLE, DASH]), 3.6),
  },
  {
    name: 'Dash to the wall',
    isIntricate: true,
    needs: [DASH, WALL],
    draw(request) {
      const { room } = request;
      room.gap(Math.round(0.45 * room.sizes.reach(0)) + 2);
      chimney(request, highestOf(request) + amount(request, 4, 7), false, room.sizes.headroom);
    },
  },
  {
    name: 'Crystal run to the wall',
    isIntricate: true,
    needs: [DASH, WALL],
    pieces: ['crystal'],
    isChain: true,
    draw: (request) => crystalsToWall(request, () => [DASH]),
  },
  {
    name: 'High chimney',
    isIntricate: true,
    needs: [DOUBLE, WALL],
    draw(request) {
      // The wall that hangs begins higher than a jump and a jump off the other one reach.
      const doorway = Math.floor(2 * request.room.sizes.height + 0.4) + 1;
      chimney({ ...request, hardness: 1 }, doorway + amount(request, 4, 7), true, doorway);
    },
  },
  {
    name: 'Crystal stair to the wall',
    isIntricate: true,
    needs: [DOUBLE, WALL],
    pieces: ['crystal'],
    isChain: true,
    draw: (request) => crystalsToWall(request, () => [DOUBLE]),
  },
  {
    name: 'Sky road to the wall',
    isIntricate: true,
    needs: [DOUBLE, DASH, WALL],
    pieces: ['crystal'],
    isChain: true,
    draw: (request) => crystalsToWall(request, (left) => (left % 2 === 1 ? [DOUBLE] : [DOUBLE, DASH])),
  },
];
