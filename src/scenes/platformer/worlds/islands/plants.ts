import type { Format3Level } from '../../../../core/games/platformer/stored/level.ts';
import { TILE } from '../../../../core/games/platformer/tiles.ts';
import { DEPTH } from '../../props.ts';
import { type Luck, type Slab, terracesOf } from './slabs.ts';

/** What grows on grass: the clear tiles that it needs to either side and above, and how far the wind bends it. */
// biome-ignore format: a table reads best with a row to a line
const SPECIES = [
  { art: ['oak', 'cherry', 'poplar'], side: 1, above: 5, chance: 0.45, apart: 5, sway: 0.012, depth: DEPTH.tree },
  { art: ['bush', 'bush', 'fence'], side: 1, above: 1, chance: 0.25, apart: 3, sway: 0, depth: DEPTH.tree },
  { art: ['daisies', 'tulips', 'tuft', 'tuft'], side: 0, above: 1, chance: 0.55, apart: 1, sway: 0.09, depth: DEPTH.plant },
];
const VINE_CHANCE = 0.2;

export const PLANT_ART = [...SPECIES.flatMap(({ art }) => art), 'vine'].map((name) => `islands/${name}`);

export interface Plant {
  readonly art: string;
  readonly x: number;
  readonly y: number;
  /** Negative for one that hangs. */
  readonly size: number;
  readonly sway: number;
  readonly depth: number;
}

/** The greenery of one island. No tree muddles a coin, the start, the goal or a sign, and no bush an enemy that stays put. */
export function plantsOn(slab: Slab, { tiles, pieces, coins, start, goal }: Format3Level, luck: Luck): Plant[] {
  const plants: Plant[] = [];
  const keptInSight = [slab.x, slab.x + slab.tops.length - 1, start.x, goal.x, ...coins.map(({ x }) => x)];
  const lurkers = pieces.filter((piece) => 'reach' in piece && piece.reach === 0);
  const isTaken = (x: number, y: number): boolean =>
    lurkers.some((enemy) => enemy.y === y && Math.abs(enemy.x - x - 0.5) < 1.5);
  const isClear = (x: number, y: number, above: number): boolean =>
    tiles.slice(Math.max(0, y - above), y).every((row) => row[x] === TILE.air) &&
    (above === 1 || keptInSight.every((column) => Math.abs(column - x) > 2));

  for (const [species, { art, side, above, chance, apart, sway, depth }] of SPECIES.entries()) {
    for (const { x: left, y, width } of terracesOf(slab)) {
      for (let x = left + side; x < left + width - side; x++) {
        const [grows, across, growth, which] = [0, 1, 2, 3].map((salt) => luck(x, 30 + 4 * species + salt));
        if (grows >= chance || !isClear(x, y, above) || (side > 0 && isTaken(x, y))) continue;
        const [nudge, size] = [0.35 + 0.3 * across, 0.75 + 0.25 * growth];
        const name = art[Math.floor(which * art.length)];
        plants.push({ art: `islands/${name}`, x: x + nudge, y: y + 0.03, size, sway, depth });
        x += apart - 1;
      }
    }
  }
  for (const [at, bottom] of slab.bottoms.entries()) {
    if (bottom - slab.tops[at] > 4 || bottom === tiles.length || luck(slab.x + at, 50) >= VINE_CHANCE) continue;
    const size = -0.7 - 0.3 * luck(slab.x + at, 51);
    plants.push({ art: 'islands/vine', x: slab.x + at + 0.5, y: bottom - 0.5, size, sway: 0.07, depth: DEPTH.plant });
  }
  return plants;
}
