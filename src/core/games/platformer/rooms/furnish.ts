import type { Aid } from '../pieces/registry.ts';
import { SPRING_WIDTH } from '../pieces/spring.ts';
import type { Canvas } from '../terrain/canvas.ts';
import { columnOf, type Mouth } from '../terrain/indoors/shaft.ts';
import { floorAlong, rightOf, type Site } from '../terrain/site.ts';
import { TILE } from '../tiles.ts';
import type { Room } from './room.ts';

/** Under the open sky, a room's rock is at least this thick, and tapers to as much again. */
const KEEL_TILES = 2;

/** Where the room begins that leads into an area. */
export function mouthOf(room: Room, site: Site): Mouth {
  const { heading } = site;
  const x = heading === 1 ? site.x - room.length : rightOf(site) + room.length;
  return { x, y: floorAlong(site, 0) + room.height, heading };
}

/** Each stretch of ground is one rock, which reaches below the lowest ground near it. */
function paintGround({ columns }: Room, canvas: Canvas, mouth: Mouth): void {
  for (const [at, { ground, isPit, foot = ground }] of columns.entries()) {
    if (isPit) continue;
    let [first, last] = [at, at];
    while (first > at - 3 && columns[first - 1]?.isPit === false) first--;
    while (last < at + 3 && columns[last + 1]?.isPit === false) last++;
    const lowest = Math.min(...columns.slice(first, last + 1).map((column) => column.ground), foot);
    const isPillar = columns[first - 1]?.isPit && columns[last + 1]?.isPit;
    const depth = KEEL_TILES + Math.min(at - first, last - at, KEEL_TILES) + (isPillar ? KEEL_TILES : 0);
    canvas.fill(columnOf(mouth, at), mouth.y - ground, mouth.y - lowest + depth, TILE.rock);
  }
}

/** Paints a room, into its open space or into the sky, and gives its pieces. */
export function furnishRoom(room: Room, canvas: Canvas, mouth: Mouth): Aid[] {
  const isIndoors = canvas.is(columnOf(mouth, 0), mouth.y, TILE.rock);
  if (!isIndoors) paintGround(room, canvas, mouth);
  for (const { along, width, bottom, top, tile, hangs } of room.blocks) {
    for (let at = along; at < along + width; at++) {
      const x = columnOf(mouth, at);
      let row = mouth.y - (hangs && isIndoors ? bottom : top);
      while (hangs && isIndoors && canvas.is(x, row - 1, TILE.backdrop)) row--;
      canvas.fill(x, row, mouth.y - bottom, tile);
    }
  }
  return room.pieces.map(({ kind, along, bottom, height }): Aid => {
    const [x, y] = [columnOf(mouth, along), mouth.y - bottom];
    if (kind === 'spring') return { kind, x: columnOf(mouth, along + 1 - SPRING_WIDTH, SPRING_WIDTH), y, height };
    return kind === 'cracked' ? { kind, x, y: y - height, height } : { kind, x, y: y - 1 };
  });
}
