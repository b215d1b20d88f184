import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fewestNodes, growTopology } from '../../../../src/core/games/platformer/grammar/grow.ts';
import { PRODUCTIONS } from '../../../../src/core/games/platformer/grammar/productions.ts';
import { graphsOf, matchesOf, rewrite } from '../../../../src/core/games/platformer/grammar/rewrite.ts';
import { Random } from '../../../../src/core/random.ts';
import { resolveTuning } from '../../../../src/core/tuning/tuning.ts';

/** `graph('start main goal', '0-1 1>2')`: labels by id, two-way arcs with a dash and one-way arcs with an arrow. */
function graph(labels, arcs) {
  const words = (text) => text.split(' ').filter(Boolean);
  return {
    nodes: words(labels).map((label, id) => ({ id, label })),
    arcs: words(arcs).map(([from, sign, to]) => ({ from: Number(from), to: Number(to), twoWay: sign === '-' })),
  };
}

function written({ nodes, arcs }) {
  const signed = arcs.map(({ from, to, twoWay, via }) => `${from}${twoWay ? '-' : '>'}${to}${via ? `:${via}` : ''}`);
  return [nodes.map(({ label }) => label).join(' '), signed.sort().join(' ')];
}

const LINE = ['start goal main', '0-2 2-1'];
const OPEN = ['start goal main tip', '0-2 2-1 0-3'];

// biome-ignore format: a row for each production
const REWRITES = [
  ['start', ['', ''], {}, { s: 0, e: 1 }, ['start goal', '0-1']],
  ['add-linear', LINE, { a: 2, e: 1 }, { n: 3 }, ['start goal main main', '0-2 2-3 3-1']],
  ['add-non-linear', LINE, { a: 0, b: 2 }, { t: 3 }, ['start goal main tip', '0-2 0-3 2-1']],
  ['add-linear-branch', OPEN, { a: 3 }, { t: 4 }, ['start goal main branch tip', '0-2 0-3 2-1 3-4']],
  ['link-paths', OPEN, { t: 3, b: 1 }, {}, ['start goal main branch', '0-2 0-3 2-1 3-1']],
  ['link-paths-one-way', OPEN, { t: 3, b: 1 }, {}, ['start goal main branch', '0-2 0-3 2-1 3>1']],
  ['link-same-path', LINE, { a: 0, b: 2, c: 1 }, {}, ['start goal main', '0-1 0-2 2-1']],
  ['change-direction', LINE, { a: 2, b: 1 }, {}, ['start goal main', '0-2 2>1']],
  ['delete', LINE, { a: 0, b: 2, c: 1 }, {}, ['start goal', '0-1']],
  ['end', LINE, { e: 1 }, {}, ['start end main', '0-2 2-1']],
  ['lock-and-key', LINE, { a: 2, b: 1 }, { t: 3 }, ['start goal main tip', '0-2 2-3 2>1:door']],
  ['lock-and-ability', LINE, { a: 2, b: 1 }, { t: 3 }, ['start goal main tip', '0-2 2-3 2>1:ability']],
  ['room', LINE, { a: 0, b: 2 }, {}, ['start goal main', '0>2:room 2-1']],
  ['shaft', LINE, { a: 0, b: 2 }, {}, ['start goal main', '0>2:shaft 2-1']],
  ['annex', LINE, { a: 0, b: 2 }, { t: 3, u: 4 }, ['start goal main branch branch', '0-2:storey 0-3 2-1 3-4:storey 4-2']],
  ['storey', LINE, { a: 2, b: 1 }, {}, ['start goal main', '0-2 2-1:storey']],
  ['arena', LINE, { a: 0, b: 2, e: 1 }, {}, ['start goal main', '0-2:gate 2-1:gate']],
];

describe('a production', () => {
  it('has a case below', () => {
    expect(REWRITES.map(([name]) => name)).toEqual(Object.keys(PRODUCTIONS));
  });

  it.each(REWRITES)(
    '%s finds its left side and puts its right side there',
    (production, before, match, made, after) => {
      expect(matchesOf(graph(...before), production)).toContainEqual(match);
      expect(written(rewrite(graph(...before), { production, nodes: { ...match, ...made } }))).toEqual(after);
    },
  );

  it.each([
    ['start', 'a graph that has begun', LINE],
    ['add-linear', 'a finished graph', ['start end', '0-1']],
    ['link-paths', 'a graph with no loose end', LINE],
    ['change-direction', 'an arc that is one-way already', ['start goal', '0>1']],
    ['delete', 'a node that another path leaves from', ['start goal main tip', '0-2 2-1 2-3']],
    ['end', 'a graph with a trap', ['start goal main tip', '0-2 2-1 0>3']],
  ])('%s does not match %s', (production, _, before) => {
    expect(matchesOf(graph(...before), production)).toEqual([]);
  });
});

it('grows a graph of the size asked for, within the tuning’s limits, by true matches alone', () => {
  const limits = fc.record({
    minMainNodes: fc.integer({ min: 1, max: 8 }),
    minSecondaryPaths: fc.integer({ min: 0, max: 3 }),
    minBranchNodes: fc.integer({ min: 1, max: 3 }),
  });
  fc.assert(
    fc.property(fc.string(), limits, fc.nat(12), (seed, given, more) => {
      const tuning = resolveTuning({ platformer: { ...given, maxSecondaryPaths: 3 } }).platformer;
      const size = fewestNodes(tuning) + more;
      const { nodes, arcs, main, forks, derivation } = growTopology(size, tuning, new Random(seed));
      expect(nodes.map(({ id }) => id)).toEqual([...Array(size).keys()]);
      expect(main.length - 2).toBeGreaterThanOrEqual(given.minMainNodes);
      expect(forks.length).toBeGreaterThanOrEqual(given.minSecondaryPaths);
      for (const { branch } of forks) expect(branch.length).toBeGreaterThanOrEqual(given.minBranchNodes);

      const graphs = [graph('', ''), ...graphsOf(derivation)];
      for (const [index, step] of derivation.entries()) {
        const matches = matchesOf(graphs[index], step.production);
        expect(matches.some((match) => Object.keys(match).every((key) => match[key] === step.nodes[key]))).toBe(true);
      }
      expect([derivation.at(-1).production, graphs.at(-1).arcs]).toEqual(['end', arcs]);
    }),
  );
});
