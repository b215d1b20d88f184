import { median } from 'simple-statistics';
import { draftOf } from '../../src/core/games/platformer/maker/draft.ts';
import { paint, tileOf } from '../../src/core/games/platformer/maker/paint.ts';
import { place } from '../../src/core/games/platformer/maker/place.ts';
import { glance, review } from '../../src/core/games/platformer/maker/review.ts';
import { clear } from '../../src/core/games/platformer/maker/selection.ts';
import { measure } from '../../src/core/games/platformer/measure/measure.ts';
import { WORLD_NAMES } from '../../src/core/games/platformer/stored/level.ts';
import { tilesIn } from '../../src/core/numbers.ts';
import { Random } from '../../src/core/random.ts';
import { generateLevel } from '../../src/platformer.ts';
import { figure } from './measure.ts';

const [SEEDS = 3] = process.argv.slice(2);
const PROMPT_MS = 500;

/** Each lands on the proven route, where a stroke gives the search most to do. */
const STROKES = [
  (level, { x, y }) => paint(level, tilesIn({ x, y, width: 3, height: 1 }), '#'),
  (level, { x, y }) => paint(level, tilesIn({ x, y: y - 7, width: 1, height: 12 }), '#'),
  (level, { x, y }) => clear(level, { x: x - 5, y: y - 1, width: 10, height: 12 }),
  (level, tile) => place(level, 'spiker', tile)?.level ?? level,
];

function timed(work) {
  const before = process.cpuUsage();
  return [work(), process.cpuUsage(before).user / 1000];
}

const trials = WORLD_NAMES.flatMap((world) =>
  Array.from({ length: Number(SEEDS) }, (_, index) => {
    const random = new Random(`stroke ${world} ${index}`);
    const difficulty = 0.2 + 0.6 * random.next();
    const [made, making] = timed(() => generateLevel({ seed: `stroke ${index}`, world, difficulty }));
    const { level: draft, route } = review(draftOf(made), '', made.solution);
    return STROKES.map((stroke) => {
      const level = stroke(draft, tileOf(random.pick(route.slice(60, -60))));
      const [first, glancing] = timed(() => glance(level, [draft.solution]));
      const [, whole] = timed(() => review(level, '', draft.solution));
      const [, measuring] = timed(() => measure(level));
      return { making, whole, measuring, first: first.verdict === 'proven' || first.stop ? glancing : whole };
    });
  }).flat(),
);
const PARTS = {
  first: 'a route, or where it stops',
  whole: 'the verdict, traps and coins',
  measuring: 'the difficulty',
};
for (const [part, name] of Object.entries(PARTS)) {
  const times = trials.map((trial) => trial[part]);
  figure(`${name}: median CPU time`, Math.round(median(times)), { unit: 'ms', atMost: PROMPT_MS });
  figure(`  of ${trials.length} strokes, within ${PROMPT_MS} ms`, times.filter((time) => time <= PROMPT_MS).length);
  figure('  over generating the level: median', median(trials.map((trial) => trial[part] / trial.making)));
}
