import { DecisionTreeRegression, type TreeNode } from 'ml-cart';
import { roundTo } from '../../numbers.ts';
import { Random } from '../../random.ts';
import { FEATURES, type Feature, type Features } from '../features.ts';
import { MODEL_FORMAT, type TrainedModel, type Tree } from '../trained-model.ts';
import type { Choices } from './choices.ts';

const TREES = 30;
const TREE_DEPTH = 2;
const LEARNING_RATE = 0.3;
const SAMPLED_ROWS = 96;
const PROMISING_FEATURES = 2;
const RANDOM_FEATURES = 2;
/** Every leaf is drawn towards 0 as if by this many more visitors, which quietens the ones that few came to. */
const PRIOR_VISITORS = 20;

interface Example {
  readonly values: readonly number[];
  /** A share counts for as many people as made it. */
  readonly weight: number;
  residual: number;
}

export interface BoostedModel extends TrainedModel {
  /** Each feature's share of the squared error that all the splits removed. */
  readonly importances: Features;
}

/** The best constant for some residuals, and the squared error that it removes. */
function constantFor(examples: readonly Example[]): { value: number; gain: number } {
  let sum = 0;
  let weight = PRIOR_VISITORS;
  for (const example of examples) {
    sum += example.weight * example.residual;
    weight += example.weight;
  }
  return { value: sum / weight, gain: (sum * sum) / weight };
}

/** The squared error that a straight line in one feature would remove. */
function promiseOf(column: number, examples: readonly Example[]): number {
  let [total, sum, squares, residuals, products] = [0, 0, 0, 0, 0];
  for (const { values, weight, residual } of examples) {
    const value = values[column];
    total += weight;
    sum += weight * value;
    squares += weight * value * value;
    residuals += weight * residual;
    products += weight * value * residual;
  }
  const covariance = products - (sum * residuals) / total;
  const variance = squares - (sum * sum) / total;
  return variance > 1e-6 ? (covariance * covariance) / variance : 0;
}

/** The features that promise most, and a few others, in case their effect is not a straight line. */
function columnsFor(examples: readonly Example[], random: Random): number[] {
  const promises = FEATURES.map((_, column) => promiseOf(column, examples));
  const ranked = [...FEATURES.keys()].sort((a, b) => promises[b] - promises[a]);
  return [
    ...ranked.slice(0, PROMISING_FEATURES),
    ...random.shuffle(ranked.slice(PROMISING_FEATURES)).slice(0, RANDOM_FEATURES),
  ];
}

/** Gives a tree's leaves their values from all the examples, and takes those off the residuals. */
function settle(node: TreeNode, columns: readonly number[], here: Example[], gains: Record<Feature, number>): Tree {
  const { value, gain } = constantFor(here);
  if (!node.left || !node.right) {
    const leaf = roundTo(LEARNING_RATE * value, 4);
    for (const example of here) example.residual -= leaf;
    return leaf;
  }
  const column = columns[node.splitColumn];
  const threshold = roundTo(node.splitValue, 4);
  const below = here.filter(({ values }) => values[column] < threshold);
  const above = here.filter(({ values }) => values[column] >= threshold);
  const feature = FEATURES[column];
  gains[feature] += Math.max(0, constantFor(below).gain + constantFor(above).gain - gain);
  return {
    feature,
    threshold,
    below: settle(node.left, columns, below, gains),
    above: settle(node.right, columns, above, gains),
  };
}

/** Stochastic gradient boosting. ml-cart's cost is the square of the rows, so it shapes each tree on a sample. */
export function boost(table: readonly Choices[]): BoostedModel {
  const random = new Random('boosting');
  const base = roundTo(table.length / table.reduce((sum, { rows }) => sum + rows.length, 0), 4);
  const examples = table.flatMap(({ visitors, rows, mirrored }) =>
    [...rows, ...mirrored].map(({ features, share }) => ({
      values: FEATURES.map((name) => features[name]),
      weight: visitors,
      residual: share - base,
    })),
  );
  const urn = examples.flatMap((example) => Array<Example>(example.weight).fill(example));
  const gains = Object.fromEntries(FEATURES.map((name) => [name, 0])) as Record<Feature, number>;

  const trees = Array.from({ length: TREES }, () => {
    const columns = columnsFor(examples, random);
    const sample = Array.from({ length: SAMPLED_ROWS }, () => random.pick(urn));
    const learner = new DecisionTreeRegression({ maxDepth: TREE_DEPTH, minNumSamples: SAMPLED_ROWS / 6 });
    learner.train(
      sample.map(({ values }) => columns.map((column) => values[column])),
      sample.map(({ residual }) => residual),
    );
    return settle(learner.root, columns, examples, gains);
  });

  const total = FEATURES.reduce((sum, name) => sum + gains[name], 0) || 1;
  for (const name of FEATURES) gains[name] = roundTo(gains[name] / total, 4);
  return { format: MODEL_FORMAT, base, trees, importances: gains };
}
