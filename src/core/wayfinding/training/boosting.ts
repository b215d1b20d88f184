import { roundTo } from '../../numbers.ts';
import { FEATURES, type Features } from '../features.ts';
import { MODEL_FORMAT, type TrainedModel } from '../trained-model.ts';
import type { Choices } from './choices.ts';
import { type Growth, TreeGrower } from './regression-tree.ts';

const TREES = 40;
const GROWTH: Growth = { depth: 3, learningRate: 0.15, priorWeight: 100, leastGain: 3 };

interface BoostedModel extends TrainedModel {
  /** Each feature's share of the squared error that all the splits removed. */
  readonly importances: Features;
}

/** Gradient boosting: each tree is fitted to what those before it got wrong. A share weighs as much as its visitors. */
export function boost(table: readonly Choices[]): BoostedModel {
  const examples = table.flatMap(({ visitors, rows, mirrored }) =>
    [...rows, ...mirrored].map(({ features, share }) => ({ features, share, weight: visitors })),
  );
  const base = roundTo(examples.reduce((sum, { share }) => sum + share, 0) / examples.length, 4);
  const residuals = Float64Array.from(examples, ({ share }) => share - base);
  const grower = new TreeGrower(examples, residuals, GROWTH);
  const trees = Array.from({ length: TREES }, () => grower.grow());

  const importances = { ...grower.gains };
  const total = FEATURES.reduce((sum, name) => sum + importances[name], 0) || 1;
  for (const name of FEATURES) importances[name] = roundTo(importances[name] / total, 4);
  return { format: MODEL_FORMAT, base, trees, importances };
}
