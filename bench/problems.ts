import { randomWeights, seededRandom } from '../src/methods/numerics/random.js';

/** A problem as arrays of numbers, which every language reads. Tables run column by column. */
export type Problem = Readonly<Record<string, Float64Array>> & Readonly<Record<TableField, Float64Array>>;

type TableField = 'table' | 'weights' | 'signs';

/** Performances are uniform from 1 to 100, with four decimals. Every third criterion has the sign −1: it is minimised. */
export function tableProblem(n: number, m: number, { allMaximised = false } = {}): Problem {
  const random = seededRandom(1);
  return {
    table: new Float64Array(n * m).map(() => Math.round(10_000 + 990_000 * random()) / 10_000),
    weights: randomWeights(random, m),
    signs: new Float64Array(m).map((_, j) => (j % 3 === 2 && !allMaximised ? -1 : 1)),
  };
}

/** The same on every criterion. */
export const THRESHOLDS = { indifference: 5, preference: 20, veto: 70 };

export function outrankingProblem(...table: Parameters<typeof tableProblem>): Problem {
  return { ...tableProblem(...table), thresholds: Float64Array.from(Object.values(THRESHOLDS)) };
}

/** With k profiles, from worst to best, evenly spaced over the scale. */
export function profilesProblem(n: number, m: number, k: number): Problem {
  const problem = outrankingProblem(n, m);
  const profiles = new Float64Array(k * m).map((_, cell) => {
    const level = (100 * ((cell % k) + 1)) / (k + 1);
    return problem.signs[Math.floor(cell / k)] > 0 ? level : 100 - level;
  });
  return { ...problem, profiles };
}

/** With examples in three classes, 1 being the best: the thirds of a weighted sum with noise, which no model fits. */
export function examplesProblem(n: number, m: number, breakpoints: number): Problem {
  const problem = tableProblem(n, m);
  const { table, weights, signs } = problem;
  const random = seededRandom(2);
  const values = new Float64Array(n).map((_, i) =>
    weights.reduce((total, weight, j) => total + weight * signs[j] * table[j * n + i], 20 * random()),
  );
  const sorted = values.toSorted();
  const classes = values.map((value) => 3 - Math.floor((3 * sorted.indexOf(value)) / n));
  return { ...problem, classes, breakpoints: Float64Array.of(breakpoints), epsilon: Float64Array.of(0.01) };
}

export function named(prefix: string, length: number): string[] {
  return Array.from({ length }, (_, k) => `${prefix}${k + 1}`);
}

export interface JsonProblem {
  readonly performanceTable: { readonly columns: string[]; readonly rows: Record<string, number[]> };
  readonly criteriaScales: Record<string, 'min' | 'max'>;
  readonly weights: Record<string, number>;
}

/** In the forms of the JSON API. */
export function jsonOf({ table, weights, signs }: Record<TableField, Float64Array>): JsonProblem {
  const columns = named('c', signs.length);
  const n = table.length / signs.length;
  const rows = Object.fromEntries(named('a', n).map((id, i) => [id, columns.map((_, j) => table[j * n + i])]));
  return {
    performanceTable: { columns, rows },
    criteriaScales: Object.fromEntries(columns.map((id, j) => [id, signs[j] > 0 ? 'max' : 'min'])),
    weights: Object.fromEntries(columns.map((id, j) => [id, weights[j]])),
  };
}
