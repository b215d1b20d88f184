import type { MapObject } from '../../../formats/layered-map.ts';
import { type Box, clamp, lerp, type Point } from '../../../numbers.ts';

type Shape = Omit<MapObject, 'label' | 'visible'>;
type Size = Pick<Box, 'width' | 'height'>;

/** An edge that is this near a line of the grid is on it. */
const SLACK = 0.07;

function isInside(outline: readonly Point[], x: number, y: number): boolean {
  const crossed = outline.filter((from, at) => {
    const to = outline[(at + 1) % outline.length];
    return from.y > y !== to.y > y && x < lerp(from.x, to.x, (y - from.y) / (to.y - from.y));
  });
  return crossed.length % 2 === 1;
}

/** The tiles of `within` that a box touches, or with `nearest`, those that it is rounded to. At least one each way. */
function tilesOfBox({ x, y, width, height }: Box, within: Size, nearest: boolean): Point[] {
  const span = (from: number, size: number, most: number): number[] => {
    const first = nearest ? Math.round(from) : Math.floor(from + Math.min(SLACK, size));
    const end = Math.max(first + 1, nearest ? Math.round(from + size) : Math.ceil(from + size - SLACK));
    const [least, beyond] = [clamp(first, 0, most), clamp(end, 0, most)];
    return Array.from({ length: beyond - least }, (_, at) => least + at);
  };
  const columns = span(x, width, within.width);
  // A point on a floor is in the tile over it.
  return span(y - (height === 0 && !nearest ? SLACK : 0), height, within.height).flatMap((y) =>
    columns.map((x) => ({ x, y })),
  );
}

/** Ground is rounded to the nearest tiles. What may hurt takes every tile that it touches. */
export function footprintOf(object: Shape, within: Size, isGround: boolean): Point[] {
  const { outline, isLine } = object;
  if (!outline || (!isGround && !isLine)) return tilesOfBox(object, within, isGround);
  if (!isLine) {
    const inside = tilesOfBox(object, within, false).filter(({ x, y }) => isInside(outline, x + 0.5, y + 0.501));
    return inside.length > 0 ? inside : tilesOfBox(object, within, true);
  }
  return outline.slice(1).flatMap((to, at) => {
    const from = outline[at];
    const steps = clamp(Math.ceil(Math.min(Math.abs(to.x - from.x), Math.abs(to.y - from.y))), 1, within.height);
    const [dx, dy] = [(to.x - from.x) / steps, (to.y - from.y) / steps];
    return Array.from({ length: steps }, (_, step) => {
      const corner = { x: from.x + step * dx + Math.min(0, dx), y: from.y + step * dy + Math.min(0, dy) };
      return tilesOfBox({ ...corner, width: Math.abs(dx), height: Math.abs(dy) }, within, isGround);
    }).flat();
  });
}

export function isOnGrid({ x, y, width, height, outline, isLine }: MapObject): boolean {
  const edges = outline?.flatMap((corner) => [corner.x, corner.y]) ?? [x, y, x + width, y + height];
  const slants = outline?.some((from, at) => at > 0 && from.x !== outline[at - 1].x && from.y !== outline[at - 1].y);
  return !isLine && !slants && edges.every((edge) => Math.abs(edge - Math.round(edge)) <= SLACK);
}
