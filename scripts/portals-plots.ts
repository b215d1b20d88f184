// Repeats Bush's experiment, draws his figures into docs/images and prints the table behind them:
// node scripts/run.js scripts/portals-plots.ts
import { mean } from 'simple-statistics';
import { writeFile } from '../src/cli/files.ts';
import { plot, type Series } from '../src/cli/reports/chart.ts';
import { growTree } from '../src/core/games/portals/bounds.ts';
import type { Graph } from '../src/core/games/portals/graph.ts';
import { linkToExit } from '../src/core/games/portals/links.ts';
import { exactRoutes, type Routes, simulateRoutes } from '../src/core/games/portals/routes.ts';
import { drawStarMap } from '../src/core/games/portals/star-map.ts';
import { Random } from '../src/core/random.ts';

/** Bush drew 10 for each M. With so few, the mean of the rooms can fall from one M to the next. */
const GRAPHS = 100;
const WALKS = 1000;
const M_AXIS = { label: 'M, the portals on the shortest route', min: 3, max: 15 };

/** With no bound on their rooms, both stages always give a graph. */
function sample(m: number, random: Random): { tree: Graph; graph: Graph; exact: Routes; walked: Routes } {
  const tree = growTree(m, Infinity, random) as Graph;
  const graph = linkToExit(tree, Infinity, random) as Graph;
  return { tree, graph, exact: exactRoutes(graph), walked: simulateRoutes(graph, WALKS, random) };
}

const rows = Array.from({ length: M_AXIS.max - M_AXIS.min + 1 }, (_, index) => {
  const m = M_AXIS.min + index;
  const random = new Random(`plots/${m}`);
  const samples = Array.from({ length: GRAPHS }, () => sample(m, random));
  const routesBy = (method: 'exact' | 'walked'): Routes => ({
    shortest: Math.min(...samples.map((one) => one[method].shortest)),
    mean: mean(samples.map((one) => one[method].mean)),
    longest: Math.max(...samples.map((one) => one[method].longest)),
  });
  const roomsOf = (stage: 'tree' | 'graph'): number => mean(samples.map((one) => one[stage].portals.length));
  return {
    m,
    treeRooms: roomsOf('tree'),
    rooms: roomsOf('graph'),
    exact: routesBy('exact'),
    walked: routesBy('walked'),
  };
});

function series(kind: Series['kind'], name: string, figureOf: (row: (typeof rows)[number]) => number): Series {
  return { kind, name, data: rows.map((row) => ({ x: row.m, y: figureOf(row) })) };
}

const routes = (
  [
    ['least', 'shortest'],
    ['mean', 'mean'],
    ['greatest', 'longest'],
  ] as const
).flatMap(([name, key]) => [
  series('line', name, ({ exact }) => exact[key]),
  series('points', name, ({ walked }) => walked[key]),
]);

const pictures = {
  graph: drawStarMap(sample(9, new Random('plots/graph')).graph, { width: 640, height: 320 }),
  routes: plot({
    title: 'Route lengths: exact (lines) and from 1,000 walks (points)',
    x: M_AXIS,
    y: { label: 'portals', min: 0 },
    series: routes,
  }),
  rooms: plot({
    title: 'Rooms grow exponentially, and routes do not',
    x: M_AXIS,
    y: { label: 'rooms or portals (logarithmic)', log: true },
    series: [
      ...routes.filter(({ kind }) => kind === 'line'),
      series('line', 'rooms', ({ rooms }) => rooms),
      series('line', 'rooms after stage 1', ({ treeRooms }) => treeRooms),
    ],
  }),
};
for (const [name, picture] of Object.entries(pictures)) writeFile(`docs/images/portals-${name}.svg`, `${picture}\n`);

console.table(
  rows.map(({ m, treeRooms, rooms, exact, walked }) => ({
    M: m,
    'stage 1 rooms': treeRooms,
    rooms,
    least: walked.shortest,
    'mean, walked': Number(walked.mean.toFixed(2)),
    'mean, exact': Number(exact.mean.toFixed(2)),
    'greatest, walked': walked.longest,
    'greatest, exact': exact.longest,
  })),
);
