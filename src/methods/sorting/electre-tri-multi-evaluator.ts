import { quote, refuse } from '../../model/errors.js';
import { canonicalId } from '../../model/ids.js';
import { withLazy } from '../../model/lazy.js';
import { type Options, settle } from '../../model/parameter.js';
import { describeEntry, type Entry, labelOf, numberOf } from '../../model/value.js';
import { kinds, requireField } from '../common/fields.js';
import { refuseUnknownCriteria } from '../common/problem.js';
import { gradedConcordance } from '../outranking/blocks/concordance.js';
import { credibilityIndex } from '../outranking/blocks/credibility.js';
import type { Criterion } from '../outranking/blocks/criteria.js';
import { pseudoCriteriaOf, type PseudoCriterion } from '../outranking/blocks/pseudo-criteria.js';
import type { OutrankingProblem } from '../outranking/blocks/thresholds.js';
import { type ElectreTriResult, lambda, sortBy } from './electre-tri.js';
import { sortingOf, type SortingProblem } from './problem.js';

export const multiEvaluatorParameters = { lambda };

export interface MultiEvaluatorProblem extends SortingProblem, OutrankingProblem {
  /** The evaluator of each column. */
  readonly evaluators: ReadonlyMap<string, Entry>;
}

export interface MultiEvaluatorResult extends ElectreTriResult {
  /** In the order in which they first occur among the columns. */
  readonly evaluators: readonly string[];
  /** For each alternative, the category that each of `evaluators` gives it. */
  readonly pessimisticByEvaluator: ReadonlyMap<string, readonly string[]>;
  readonly optimisticByEvaluator: ReadonlyMap<string, readonly string[]>;
}

function columnsByEvaluator(problem: MultiEvaluatorProblem, criteria: readonly Criterion[]): Map<string, number[]> {
  requireField(problem.evaluators, 'evaluators', kinds.values);
  const columns = new Map<string, number[]>();
  criteria.forEach(({ id }, j) => {
    const entry = problem.evaluators.get(id);
    if (entry === undefined) refuse('evaluators', `${quote(id)} has no evaluator.`);
    const name = canonicalId(labelOf(entry) ?? numberOf(entry)?.toString() ?? '');
    if (!name) refuse('evaluators', `the evaluator of ${quote(id)} is ${describeEntry(entry)}; expected a name.`);
    columns.set(name, [...(columns.get(name) ?? []), j]);
  });
  refuseUnknownCriteria(problem, problem.evaluators, 'evaluators');
  return columns;
}

/**
 * ELECTRE TRI ME (Nepomuceno and Costa): ELECTRE TRI over a column for each evaluator and criterion. Judgements are not
 * averaged, and an evaluator counts as much as the sum of their weights.
 */
export function electreTriMultiEvaluator(
  problem: MultiEvaluatorProblem,
  options?: Options<typeof multiEvaluatorParameters>,
): MultiEvaluatorResult {
  const settings = settle(multiEvaluatorParameters, options);
  const model = sortingOf(problem);
  const { pseudoCriteria, messages } = pseudoCriteriaOf(problem, model.criteria, model.alternatives.length);
  const sortOn = (criteria: readonly PseudoCriterion[], weights: Float64Array): ElectreTriResult => {
    const concordance = gradedConcordance(criteria, weights);
    const indices = { concordance, credibility: credibilityIndex(criteria, concordance), messages };
    return sortBy(model, problem.categoriesProfiles, indices, settings.lambda);
  };
  const columns = columnsByEvaluator(problem, model.criteria);
  const sortings = Array.from(columns, ([name, own]) => {
    const weights = Float64Array.from(own, (j) => model.weights[j]);
    if (weights.every((weight) => weight === 0))
      refuse('weights', `all weights of the evaluator ${quote(name)} are 0.`);
    return sortOn(
      own.map((j) => pseudoCriteria[j]),
      weights,
    );
  });
  const byEvaluator = (rule: `${'pess' | 'opt'}imisticAssignments`): Map<string, string[]> =>
    new Map(model.alternatives.map((id) => [id, sortings.map((one) => one[rule].getCategory(id) as string)]));
  return withLazy(sortOn(pseudoCriteria, model.weights), {
    evaluators: () => [...columns.keys()],
    pessimisticByEvaluator: () => byEvaluator('pessimisticAssignments'),
    optimisticByEvaluator: () => byEvaluator('optimisticAssignments'),
  });
}
