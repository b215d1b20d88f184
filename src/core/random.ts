import alea from 'seedrandom/lib/alea.js';

/** One seeded stream of random numbers. */
export class Random {
  /** Uniform in [0, 1), with 32 random bits. */
  readonly next: () => number;

  constructor(seed: string) {
    this.next = alea(seed);
  }

  /** A whole number from 0 to `count` − 1. */
  below(count: number): number {
    return Math.floor(this.next() * count);
  }

  /** A whole number from `min` to `max`, both included. */
  between(min: number, max: number): number {
    return min + this.below(max - min + 1);
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  pick<Item>(items: ArrayLike<Item>): Item {
    return items[this.below(items.length)];
  }

  weighted<Item>(items: readonly Item[], weightOf: (item: Item, index: number) => number): Item {
    const weights = items.map(weightOf);
    let rest = this.next() * weights.reduce((sum, weight) => sum + weight, 0);
    for (let index = 0; index < items.length; index++) {
      rest -= weights[index];
      if (rest < 0) return items[index];
    }
    return items[items.length - 1];
  }

  /** Shuffles in place. */
  shuffle<List extends { length: number; [index: number]: unknown }>(items: List): List {
    for (let last = items.length - 1; last > 0; last--) {
      const other = this.below(last + 1);
      const kept = items[last];
      items[last] = items[other];
      items[other] = kept;
    }
    return items;
  }

  /** Close to normal. A sum of uniforms needs no `log` or `cos`, so every engine agrees on it. */
  normal(mean = 0, deviation = 1): number {
    let sum = 0;
    for (let draw = 0; draw < 12; draw++) sum += this.next();
    return mean + (sum - 6) * deviation;
  }
}

export type Streams = (stage: string) => Random;

/** A separate stream for each stage, so that a change in one stage leaves the draws of the others alone. */
export function streamsOf(seed: string): Streams {
  return (stage) => new Random(`${seed}/${stage}`);
}
