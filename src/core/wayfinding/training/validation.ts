import { rootMeanSquare, sampleCorrelation } from 'simple-statistics';
import { predict } from '../trained-model.ts';
import { boost } from './boosting.ts';
import type { Choices } from './choices.ts';

interface Accuracy {
  /** Pearson's r of predicted and actual shares, or `null` where either never varies. */
  readonly r: number | null;
  readonly rmse: number;
}

/**
 * Predicts each branch point with a model that has seen neither it nor its mirror image, and normalises its shares,
 * as Fujihira et al. do. With as many folds as branch points this is leave-one-out.
 */
export function crossValidate(table: readonly Choices[], folds: number, afterFold = (): void => {}): Accuracy {
  const predicted: number[] = [];
  const actual: number[] = [];
  for (let fold = 0; fold < folds; fold++) {
    const model = boost(table.filter((_, index) => index % folds !== fold));
    for (let index = fold; index < table.length; index += folds) {
      for (const rows of [table[index].rows, table[index].mirrored]) {
        const shares = rows.map(({ features }) => predict(model, features));
        const total = shares.reduce((sum, share) => sum + share);
        predicted.push(...shares.map((share) => share / total));
        actual.push(...rows.map(({ share }) => share));
      }
    }
    afterFold();
  }
  const r = sampleCorrelation(predicted, actual);
  return { r: Number.isFinite(r) ? r : null, rmse: rootMeanSquare(predicted.map((share, row) => share - actual[row])) };
}
