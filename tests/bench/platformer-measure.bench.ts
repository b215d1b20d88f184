// For other samples: node scripts/run.js tests/bench/platformer-measure.bench.ts SIZE [order judges spots speed ordered]
import { linearRegression, linearRegressionLine, mean, median, sampleCorrelation, sum } from 'simple-statistics';
import { platformer } from '../../src/core/games/platformer/game.ts';
import { generateLevel, measureLevel } from '../../src/platformer.ts';
import { ALIKE, courseOf, HARDER } from '../core/games/platformer/changes.ts';
import { levelOf, rowsOf } from '../core/games/platformer/courses.ts';
import { HEROES } from '../core/games/platformer/heroes.ts';
import { figure } from './measure.ts';
import { GROUPS, JUDGES, levelOfMix, playOf } from './platformer-plays.ts';

const [size = 24, ...wanted] = process.argv.slice(2);
const range = (count) => [...Array(Math.ceil(count)).keys()];
const [PLAYS, SPOT_PLAYS, SPOT_TILES, NEARBY] = [6, 10, 3, 0.25];

/** No hit and a win score 1. The judges take no coins, so equation 4 does not serve. */
const scoreOf = ({ status, hits }) => (Number(status === 'won') + 1 / (hits.length + 1)) / 2;

function timed(work) {
  const before = process.cpuUsage();
  const result = work();
  return { result, ms: process.cpuUsage(before).user / 1000 };
}

const isNear = (spot, { x, y, by }) =>
  Math.abs(spot.x + 0.5 - x) <= SPOT_TILES &&
  (by === 'fall' ? y >= spot.y - SPOT_TILES : Math.abs(spot.y + 0.5 - y) <= SPOT_TILES);
const caught = (spots, hits) => hits.filter((hit) => spots.some((spot) => isNear(spot, hit))).length;

/** The three tiles near which the most of these hits lie. */
function worstPlaces(hits) {
  const places = [];
  const tiles = hits.flatMap(({ x, y }) => [-2, 0, 2].map((aside) => ({ x: Math.floor(x) + aside, y: Math.floor(y) })));
  while (places.length < 3 && tiles.length > 0)
    places.push(
      tiles.reduce((best, tile) => (caught([...places, tile], hits) > caught([...places, best], hits) ? tile : best)),
    );
  return places;
}

const PARTS = {
  order() {
    const courses = range(size * 8).map((at) => courseOf(`order check ${at}`));
    const before = courses.map(({ level }) => measureLevel(level).difficulty);
    for (const [name, change] of Object.entries({ ...HARDER, ...ALIKE })) {
      const rises = courses.flatMap((course, at) =>
        [change(course) ?? []].flat().map((level) => measureLevel(level).difficulty - before[at]),
      );
      const [worst, atMost] =
        name in ALIKE ? [Math.max(...rises.map(Math.abs)), 0.05] : [Math.max(0, -Math.min(...rises)), 0.02];
      figure(`${name}: the most that it ${name in ALIKE ? 'moves' : 'eases'} ${rises.length} courses`, worst, {
        atMost,
      });
    }
  },

  judges() {
    // The improvising player has no use for a double jump or a dash.
    const mix = range(size * GROUPS.length)
      .filter((at) => GROUPS[at % GROUPS.length] !== 'abilities')
      .map((at) => levelOfMix('judge', at))
      .map((each) => ({ ...each, measured: measureLevel(each.level).difficulty }));
    const generated = mix.filter(({ group }) => platformer.worlds.includes(group));
    figure(
      `measured less rating, over ${generated.length} generated levels`,
      mean(generated.map(({ measured, level }) => measured - level.rating)),
    );
    for (const judge of Object.keys(JUDGES)) {
      console.log(`  simulated player: ${judge}`);
      const played = mix.map((each) => ({
        ...each,
        score: mean(range(PLAYS).map((round) => scoreOf(playOf(each.level, judge, round)))),
      }));
      const rOf = (own, of) =>
        sampleCorrelation(
          own.map(of),
          own.map(({ score }) => score),
        );
      figure(
        `r of measured and score, ${PLAYS} plays of ${mix.length} levels`,
        rOf(played, ({ measured }) => measured),
        { atMost: -0.85 },
      );
      figure(
        '  the formula’s',
        rOf(played, ({ level }) => level.rating),
      );
      for (const group of new Set(mix.map(({ group }) => group)))
        figure(
          `  ${group}`,
          rOf(
            played.filter((each) => each.group === group),
            ({ measured }) => measured,
          ),
        );
      for (const difficulty of [0.3, 0.5, 0.7]) {
        const scores = platformer.worlds.map((world) => {
          const near = played.filter(
            ({ group, measured }) => group === world && Math.abs(measured - difficulty) <= NEARBY,
          );
          return linearRegressionLine(linearRegression(near.map(({ measured, score }) => [measured, score])))(
            difficulty,
          );
        });
        const label = `at ${difficulty} the worlds differ (${scores.map((score) => score.toFixed(2)).join(' ')}) by`;
        figure(label, Math.max(...scores) - Math.min(...scores), { atMost: 0.1 });
      }
    }
  },

  spots() {
    const [judge] = Object.keys(JUDGES);
    const counts = range(size * 1.5).flatMap((at) => {
      const { group, level } = levelOfMix('spots', at);
      if (group === 'abilities') return [];
      const [own, other] = [0, SPOT_PLAYS].map((first) =>
        range(SPOT_PLAYS).flatMap((round) => playOf(level, judge, first + round).hits),
      );
      return [[caught(measureLevel(level).hardSpots.slice(0, 3), own), caught(worstPlaces(other), own)]];
    });
    const [found, possible] = [0, 1].map((at) => sum(counts.map((each) => each[at])));
    figure(`hearts lost at 3 hard spots, over the player’s own worst 3, ${counts.length} levels`, found / possible, {
      atLeast: 0.7,
    });
  },

  speed() {
    const levels = range(size * 5).map((at) =>
      generateLevel({ seed: `speed ${at}`, world: platformer.worlds[at % 5] }),
    );
    for (const level of levels.slice(0, 10)) measureLevel(level);
    const measuring = median(levels.map((level) => timed(() => measureLevel(level)).ms));
    figure('measureLevel at the median', measuring, { unit: 'ms', atMost: 100 });
    const [short, long] = [25, 200].map((count) =>
      levelOf(rowsOf(Array(count).fill({ gap: 4, width: 8, enemies: '....w' }))),
    );
    const msOf = (level) => median(range(5).map(() => timed(() => measureLevel(level)).ms));
    figure('  of a level 8 times as long', msOf(long) / msOf(short), { unit: '×', atMost: 10 });
  },

  ordered() {
    const subjects = [
      ...platformer.worlds.map((world) => [world, { world }]),
      ...Object.entries(HEROES).map(([name, hero]) => [`the ${name} hero`, { hero }]),
    ];
    for (const [name, options] of subjects) {
      const made = range(size).map((at) => {
        const difficulty = 0.15 + (0.7 * at) / (size - 1);
        return timed(() => generateLevel({ seed: `ordered ${at}`, difficulty, by: 'play', ...options }));
      });
      const near = mean(made.map(({ result }) => Number(Math.abs(result.measured - result.difficulty) <= 0.05)));
      figure(`${name}: the share of ${size} requests that are met to 0.05`, near, { atLeast: 0.95 });
      figure('  at the median', median(made.map(({ ms }) => ms)), { unit: 'ms', atMost: 400 });
    }
  },
};

for (const part of wanted.length > 0 ? wanted : Object.keys(PARTS)) PARTS[part]();
