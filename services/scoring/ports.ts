// What the scoring services have in common, so that a name means the same in all of them.
import { step } from '../ports.js';

export const normalized = step.table('The normalised table r.');
export const weighted = step.table('The weighted table v.');
export const idealPoint = step.byCriterion('The best value of each column of v.');
export const antiIdealPoint = step.byCriterion('The worst value of each column of v.');
export const antiIdealDistances = step.byAlternative('The Euclidean distance to the anti-ideal point.');
export const gaps = step.table('How far each value of v falls short of the ideal point.');
export const weightedSums = step.byAlternative('S, the sum of each row of v.');
export const powers = step.table('Each normalised value to the power of its weight.');
export const benefits = step.byAlternative('P, the sum of each row of v over the max criteria.');
export const costs = step.byAlternative('M, the sum of each row of v over the min criteria.');
export const maxUtilities = step.byAlternative('The sum of each row of v over the max criteria; higher is better.');
export const minUtilities = step.byAlternative('The sum of each row of v over the min criteria; higher is better.');

/** The normalisations, as the reference entries state them. */
export const formulas = {
  linear:
    '`r = x / max x` on a max criterion and `min x / x` on a min one. Values must be above 0; a max criterion may also hold 0. A column of zeros counts as any constant one.',
  sum: '`r = x / Σx` on a max criterion and `(1/x) / Σ(1/x)` on a min one. Values must be above 0; a max criterion may also hold 0. A column of zeros counts as any constant one.',
  minMax: '`r = (x − worst) / (best − worst)`, with the extremes of the column, or 1 on a constant criterion.',
  vector: '`r = x / √Σx²` on a max criterion and `1 − x / √Σx²` on a min one; the fraction is 0 in a column of zeros.',
};

/** For a service that offers several. */
export function normalizationList(...names: (keyof typeof formulas)[]): string {
  return names.map((name) => `- \`${name}\`: ${formulas[name]}`).join('\n');
}

export const BOUNDS = `The bounds of a criterion are the \`minimum\` and \`maximum\` of its scale, or the extremes of its column where the scale
has none. A value beyond them is refused.`;
