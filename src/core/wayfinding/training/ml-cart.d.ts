declare module 'ml-cart' {
  /** A leaf has no children. Rows whose value is below `splitValue` go left. */
  export interface TreeNode {
    readonly splitColumn: number;
    readonly splitValue: number;
    readonly left?: TreeNode;
    readonly right?: TreeNode;
  }

  export class DecisionTreeRegression {
    constructor(options: { maxDepth: number; minNumSamples: number });
    readonly root: TreeNode;
    train(rows: number[][], values: number[]): void;
  }
}
