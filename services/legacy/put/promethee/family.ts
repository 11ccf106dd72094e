import type { Index, Matrix } from '../../../../src/methods/common/relations.js';
import { ConstrainedMatrix } from '../../../../src/model/constrained-matrix.js';
import { quote, refuse } from '../../../../src/model/errors.js';
import type { CategoryProfile } from '../../../../src/model/fragment.js';
import type { Limits } from '../../../../src/model/limits.js';
import { checkEntries } from '../../../../src/engine/bounds.js';
import { input } from '../../../../src/engine/declare.js';
import { alternativesInput, refuseMissing } from '../../ports.js';
import { Comparison, type GivenRelation, relationInput } from '../../relations.js';
import { put } from '../provider.js';

export { comparison_with, comparisonField } from '../electre/family.js';

export const prometheeStep = put.with({
  version: '2.2.2',
  parametersPort: 'method_parameters',
  companions: { criteriaScales: 'criteria_scales', criteriaThresholds: 'criteria_thresholds' },
  diviz: { versions: ['1.0.0'] },
});

export const alternatives = alternativesInput;

export const categories_profiles = input(
  'categoriesProfiles',
  'The profiles, of either kind. Needed for a comparison with profiles.',
).optional();

export const preferences = relationInput('preferences', 'The preference index of each pair.');

export const PAIRS = `With \`comparison_with\` at \`alternatives\`, all pairs of alternatives are compared. With either kind of profiles, each
alternative is compared with each profile both ways, and so are the profiles with each other.`;

/** Unlike ELECTRE's, it has the pairs of profiles too, and its indices have no upper bound. */
export class PrometheeComparison extends Comparison {
  override checkSize(port: string, limits: Limits, valuesPerPair = 1): void {
    const [n, k] = [this.alternatives.length, this.profiles.length];
    checkEntries(port, (k > 0 ? (2 * n + k) * k : n * n) * valuesPerPair, limits);
  }

  override forEach(visit: (a: number, b: number) => void): void {
    super.forEach(visit);
    const [n, end] = [this.alternatives.length, this.ids.length];
    for (let a = n; a < end; a++) for (let b = n; b < end; b++) visit(a, b);
  }

  override valued(index: Index): Matrix {
    const matrix = new ConstrainedMatrix<string, string>('ALL');
    this.forEach((a, b) => matrix.put(this.ids[a], this.ids[b], index(a, b)));
    return matrix;
  }
}

export interface ComparisonProblem {
  readonly alternatives: readonly string[];
  readonly categories_profiles: readonly CategoryProfile[] | undefined;
}

export function comparisonOf(
  problem: ComparisonProblem,
  settings: { readonly comparison_with: string },
): PrometheeComparison {
  if (settings.comparison_with === 'alternatives') return new PrometheeComparison(problem.alternatives);
  const links = problem.categories_profiles ?? refuseMissing('categories_profiles');
  const profiles = new Set(links.map(({ profile }) => profile));
  if (profiles.size === 0) refuse('categories_profiles', 'it holds no profile.');
  const shared = problem.alternatives.find((id) => profiles.has(id));
  if (shared !== undefined)
    refuse('alternatives', `${quote(shared)} is both a profile and an alternative; expected different ids.`);
  return new PrometheeComparison(problem.alternatives, [...profiles]);
}

/** A valued relation, by the positions of the ids. */
export function indexOf(relation: GivenRelation, ids: readonly string[]): Index {
  return (a, b) => relation.number(ids[a], ids[b]);
}

/** A partial relation, as an index for each criterion. */
export function degreesIn(relation: GivenRelation, ids: readonly string[], criteria: readonly string[]): Index[] {
  return criteria.map((criterion) => (a, b) => relation.numberOn(ids[a], ids[b], criterion));
}

export function requireRivals(ids: readonly string[], port = 'alternatives'): void {
  if (ids.length < 2) refuse(port, `${quote(ids[0])} has no other to be compared with.`);
}

/** To four decimals, as the originals wrote their flows. A half goes away from 0, even if binary has it a hair short. */
export function rounded(x: number): number {
  return (Math.sign(x) * Math.round(Math.abs(x) * 1e4 + 1e-9)) / 1e4 + 0;
}
