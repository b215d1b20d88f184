import { type HazardKind, pointsOf } from './pieces/registry.ts';
import { COINS_PER_LEVEL } from './stored/level.ts';
import type { Weights } from './tuning.ts';

/** The most that one hazard scores. */
export const TOP_POINTS = 4;

/** One term of a formula: `weight × above / below`. */
export interface Term {
  /** The weight's key in the tuning. */
  readonly key: keyof Weights;
  readonly name: string;
  /** Already divided by the sum of its group. */
  readonly weight: number;
  readonly above: number;
  readonly below: number;
  readonly value: number;
}

/** A formula with its numbers filled in. */
export interface Formula {
  readonly terms: readonly Term[];
  readonly value: number;
}

type Fraction = readonly [key: keyof Weights, name: string, above: number, below: number];

/** Weights that are all zero count alike. */
function weigh(weights: Weights, fractions: readonly Fraction[]): Formula {
  const total = fractions.reduce((sum, [key]) => sum + weights[key], 0);
  const terms = fractions.map(([key, name, above, below]) => {
    const weight = total > 0 ? weights[key] / total : 1 / fractions.length;
    return { key, name, weight, above, below, value: below > 0 ? (weight * above) / below : 0 };
  });
  const value = terms.reduce((sum, term) => sum + term.value, 0);
  return { terms, value: Math.min(1, value) };
}

/** Fernández et al., equation 1. The start and the end are always safe. */
export function dangerousCount(difficulty: number, areas: number): number {
  return Math.min(Math.round(difficulty * areas), areas - 2);
}

export interface Stocked {
  readonly capacity: number;
  readonly hazards: readonly { readonly kind: HazardKind }[];
}

/** Equation 3, normalised. */
export function areaDifficulty({ capacity, hazards }: Stocked, weights: Weights): Formula {
  const points = hazards.reduce((sum, { kind }) => sum + pointsOf(kind), 0);
  return weigh(weights, [
    ['w1', 'Hazards', hazards.length, capacity],
    ['w2', 'Points', points, capacity * TOP_POINTS],
  ]);
}

/** Equation 2, normalised, from the number of dangerous areas and the sum of their difficulties. */
export function levelFormula(dangerous: number, areas: number, sum: number, weights: Weights): Formula {
  return weigh(weights, [
    ['v1', 'Dangerous areas', dangerous, areas],
    ['v2', 'Their difficulty', sum, dangerous],
  ]);
}

/** A level's rating. */
export function levelDifficulty(areas: readonly Stocked[], weights: Weights): Formula {
  const dangerous = areas.filter(({ hazards }) => hazards.length > 0);
  const sum = dangerous.reduce((total, area) => total + areaDifficulty(area, weights).value, 0);
  return levelFormula(dangerous.length, areas.length, sum, weights);
}

export interface Run {
  readonly status: string;
  readonly hits: number;
  readonly seconds: number;
  readonly coins: number;
  /** An entry for each of the level's coins. Without it, there are three. */
  readonly coinsLeft?: readonly boolean[];
}

/** Equation 4. Only a round that was won earns anything for its time, and no coin is missed where there is none. */
export function performanceOf(run: Run, parSeconds: number, weights: Weights): Formula {
  const total = run.coinsLeft?.length ?? COINS_PER_LEVEL;
  return weigh(weights, [
    ['x1', 'Unhurt', 1, run.hits + 1],
    ['x2', 'Time', run.status === 'won' ? parSeconds : 0, Math.max(run.seconds, parSeconds)],
    ['x3', 'Coins', total > 0 ? run.coins : 1, Math.max(1, total)],
  ]);
}
