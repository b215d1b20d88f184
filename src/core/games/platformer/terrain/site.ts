const WIDEST_RISE = 12;

/** Where an area lies. A moving platform starts here and travels `dx` to the right or `dy` down. */
export interface Site {
  readonly id: number;
  readonly x: number;
  /** For each column, the row of the ground. */
  readonly floor: readonly number[];
  readonly dx: number;
  readonly dy: number;
  /** The way that it is crossed. A storey is drawn to the right, and mirrored as a whole. */
  readonly heading: 1 | -1;
  /** For each column along the way, the height of the crates on it. */
  readonly crates?: readonly number[];
  /** Its ground was reshaped to be jumped through, in these slots or as a whole. */
  readonly reshaped?: readonly number[];
}

/** The column that is `along` tiles from the end that the hero comes in by. */
export function columnAlong({ x, floor, heading }: Site, along: number): number {
  return heading === 1 ? x + along : x + floor.length - 1 - along;
}

export function floorAlong(site: Site, along: number): number {
  return site.floor[columnAlong(site, along) - site.x];
}

/** The lowest row that a column's rock must reach: a step needs a face, and what was raised stands on solid rock. */
export function baseOf({ floor, reshaped }: Site, at: number): number {
  const lowest = (from: number, to: number): number => Math.max(...floor.slice(Math.max(0, at + from), at + to + 1));
  return Math.max(lowest(-1, 1), reshaped ? Math.min(lowest(-WIDEST_RISE, 0), lowest(0, WIDEST_RISE)) : -Infinity);
}

export function shifted(site: Site, across: number, down: number): Site {
  return { ...site, x: site.x + across, floor: site.floor.map((row) => row + down) };
}

/** The first column beyond it, track included. */
export function rightOf({ x, floor, dx }: Site): number {
  return x + floor.length + dx;
}

export function exitOf({ floor, dy }: Site): number {
  return floor[floor.length - 1] + dy;
}

/** The highest ground that it has within `margin` columns of `column`, or infinitely low if it has none. */
export function groundNear(site: Site, column: number, margin: number): number {
  const { x, floor, dy } = site;
  let row = Infinity;
  for (let at = Math.max(x, column - margin); at <= Math.min(rightOf(site) - 1, column + margin); at++) {
    row = Math.min(row, floor[Math.min(at - x, floor.length - 1)] + Math.min(0, dy));
  }
  return row;
}

/** The least height of one way of a fork above the other. */
export function separationOf(upper: readonly Site[], lower: readonly Site[]): number {
  let least = Infinity;
  for (const site of upper) {
    for (let column = site.x; column < rightOf(site); column++) {
      const row = groundNear(site, column, 0);
      for (const below of lower) least = Math.min(least, groundNear(below, column, 2) - row);
    }
  }
  return least;
}
