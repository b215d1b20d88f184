import { Random } from '../../../../src/core/random.ts';
import { drawParts, ENEMY_SIGNS, FAMILIES, HEROES, levelOf, rowsOf } from './courses.ts';

const changed = (parts, random, isFit, change) => {
  const fit = [...parts.keys()].filter((at) => isFit(parts[at]));
  const at = fit.length > 0 ? random.pick(fit) : -1;
  return at < 0 ? undefined : parts.with(at, { ...parts[at], ...change(parts[at]) });
};
const byParts = (isFit, change) => (course) => {
  const parts = changed(course.parts, course.random, isFit, (part) => change(part, course.random));
  return parts && course.read(rowsOf(parts));
};

/** Changes to a course that may never make it easier by more than 0.02. Each gives nothing where it does not apply. */
export const HARDER = {
  'a wider gap': byParts(
    ({ gap }) => gap,
    ({ gap }) => ({ gap: gap + 1 }),
  ),
  'a narrower landing': byParts(
    ({ gap, width, enemies }) => gap && width > 1 && !enemies,
    ({ width }, random) => ({ width: random.between(1, width - 1) }),
  ),
  'a lower ceiling over a gap': byParts(
    ({ gap }) => gap,
    ({ ceiling = Infinity }, random) => ({ ceiling: Math.min(ceiling - 1, random.between(3, 6)) }),
  ),
  'one more enemy': byParts(
    ({ width }) => width > 4,
    ({ width, enemies = '.'.repeat(width) }, random) => {
      const at = random.pick([...enemies].flatMap((sign, x) => (sign === '.' ? x : [])));
      return { enemies: [...enemies].with(at, random.pick(ENEMY_SIGNS)).join('') };
    },
  ),
  'a quicker enemy': ({ level, random }) => {
    const pieces = changed(
      level.pieces,
      random,
      ({ period }) => period > 100,
      ({ period }) => ({
        period: 2 * Math.round(period * 0.4),
        offset: 0,
      }),
    );
    return pieces && { ...level, pieces };
  },
};

/** Those that may move it by 0.05 at most. */
export const ALIKE = {
  scenery: ({ rows, read }) =>
    read(rows.map((row, y) => row.replace(/\./g, (air, x) => (y < 2 && x % 9 < 4 ? '#' : x % 7 < 3 ? ':' : air)))),
  'an empty stretch': ({ rows, read }) => read(rows.map((row) => row.slice(0, 4) + row[3].repeat(23) + row.slice(4))),
  'a mirror image': ({ rows, read }) => read(rows.map((row) => [...row].reverse().join(''))),
};

/** A course of any family, for our hero or, one time in three, another's. */
export function courseOf(seed) {
  const random = new Random(seed);
  const hero = random.chance(1 / 3) ? random.pick(HEROES) : undefined;
  const parts = drawParts(random.pick(FAMILIES), random.next(), random, { hero });
  const read = (rows) => levelOf(rows, { hero });
  const rows = rowsOf(parts);
  return { random, parts, rows, read, level: read(rows) };
}
