import { measureJump, withAbilities } from '../../../../src/core/games/platformer/navigation/envelope.ts';
import { physicsOf } from '../../../../src/core/games/platformer/physics/heroes.ts';
import { readLevels } from '../../../../src/platformer.ts';
import { RULES } from './sketch.ts';

const [ROWS, FLOOR] = [30, 20];

export const HEROES = [
  { tile: 32, width: 24, height: 44, gravity: 1000, run: 200, jump: 480 },
  { tile: 16, width: 8, height: 8, gravity: 900, run: 90, jump: 260 },
  { tile: 48, width: 35, height: 70, gravity: 2200, run: 500, jump: 850 },
  {
    tile: 16,
    width: 12,
    height: 15,
    gravity: 1300,
    run: 130,
    jump: 400,
    acceleration: 900,
    coyoteMs: 80,
    jumpCut: 0.5,
  },
];

export const ENEMY_SIGNS = [...'zwws^^lbt'];
export const FAMILIES = ['gaps', 'pillars', 'enemies', 'all'];

/**
 * The rows of a level that runs to the right. Each part is a `gap`, perhaps under a `ceiling` so many rows up, and then
 * a ledge that is `rise` higher and `width` wide, with `enemies` as a character for each of its columns.
 */
export function rowsOf(parts) {
  const columns = [];
  let floor = FLOOR;
  const add = (sign) => columns.push(Array.from({ length: ROWS }, (_, row) => sign(row)));
  const ledge = (width, signs = '') => {
    for (let x = 0; x < width; x++) add((row) => (row >= floor ? '#' : row === floor - 1 ? (signs[x] ?? '.') : '.'));
  };
  ledge(7, '.S');
  for (const { gap = 0, ceiling = Infinity, rise = 0, width, enemies } of parts) {
    for (let x = 0; x < gap; x++) add((row) => (row < floor - ceiling ? '#' : '.'));
    floor -= rise;
    ledge(width, enemies);
  }
  ledge(4, '..E');
  return Array.from({ length: ROWS }, (_, row) => columns.map((column) => column[row]).join(''));
}

export const levelOf = (rows, options?) => readLevels(rows.join('\n'), options)[0];

/** The parts of a course of one of the `FAMILIES`, cut to a hero's jump. `strain` is from 0 to 1. */
export function drawParts(family, strain, random, { hero, abilities = [] } = {}) {
  const { reach, step, height, physics } = withAbilities(measureJump(physicsOf({ rules: RULES, hero })), abilities);
  let altitude = 0;
  return Array.from({ length: random.between(4, 10) }, () => {
    const kind = family === 'all' ? random.pick(FAMILIES.slice(0, 3)) : family;
    if (kind === 'enemies') {
      const width = random.between(10, 16);
      const enemies = Array(width).fill('.');
      for (let x = 3; x < width - 2; x += random.between(3, 5))
        if (random.chance(0.1 + 0.6 * strain)) enemies[x] = random.pick(ENEMY_SIGNS);
      return { gap: family === 'all' ? 2 : 0, width, enemies: enemies.join('') };
    }
    const rise = Math.abs(altitude) > 4 ? -Math.sign(altitude) : random.between(-1, 1) * Math.min(2, step);
    altitude += rise;
    const share = (kind === 'gaps' ? 0.45 + 0.6 * strain : 0.3 + 0.45 * strain) - 0.2 * random.next();
    const gap = Math.max(1, Math.round(share * reach(rise)));
    if (kind === 'pillars') return { gap, rise, width: random.between(1, strain > 0.5 ? 2 : 4) };
    const isRoofed = rise <= 0 && random.chance(0.2);
    return {
      gap,
      rise,
      width: random.between(5, 9),
      ceiling: isRoofed ? Math.floor(height + physics.height) : Infinity,
    };
  });
}
