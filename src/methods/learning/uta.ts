import { quoteAll, refuse } from '../../model/errors.js';
import { withLazy } from '../../model/lazy.js';
import type { Monitor } from '../../model/monitor.js';
import { type Options, parameter, settle } from '../../model/parameter.js';
import type { Entry } from '../../model/value.js';
import { checkField, kinds } from '../common/fields.js';
import {
  type PairExamples,
  pairExamples,
  pairsFromRanks,
  type PairsProblem,
  type RowPair,
} from '../common/pair-examples.js';
import { tableOf } from '../common/problem.js';
import { rank, type Ranking } from '../common/ranking.js';
import { type Bounds, exactly, negated, Programme, type Term } from '../numerics/solver/programme.js';
import { minimize } from '../numerics/solver/solver.js';
import { AdditiveModel, additiveParameters } from './additive-model.js';
import { type Fit, fitOf, VALUE_NOISE, warnOfTinyGap } from './fit.js';
import { preferenceCycle } from './preference-cycle.js';
import type { AdditiveProblem, LearntModel, ValueModel } from './value-functions.js';

export const utaParameters = {
  method: parameter.choice('Correct a value upwards only, or either way.', ['uta', 'utastar']).default('uta'),
  ...additiveParameters,
};

export interface UtaProblem extends AdditiveProblem, Pick<PairsProblem, 'preferences' | 'indifferences'> {
  /** The examples as a ranking, in place of pairs; lower is better. */
  readonly referenceRanks?: ReadonlyMap<string, Entry>;
}

export interface UtaResult extends LearntModel, Fit, Ranking {}

function examplesOf(problem: UtaProblem, active: readonly string[]): PairExamples {
  checkField(problem.referenceRanks, 'referenceRanks', kinds.values);
  checkField(problem.preferences, 'preferences', kinds.matrix);
  checkField(problem.indifferences, 'indifferences', kinds.matrix);
  const { referenceRanks, preferences = [], indifferences = [] } = problem;
  if (referenceRanks?.size && [...preferences, ...indifferences].some(({ value }) => value !== 0)) {
    refuse('referenceRanks', 'give either referenceRanks, or preferences and indifferences, but not both.');
  }
  const pairs = referenceRanks?.size ? pairsFromRanks(problem, referenceRanks, active) : pairExamples(problem, active);
  if (pairs.preferences.length + pairs.indifferences.length === 0) {
    refuse(
      referenceRanks ? 'referenceRanks' : 'preferences',
      'no pair of active alternatives is compared; expected examples in referenceRanks, or in preferences and indifferences.',
    );
  }
  const cycle = preferenceCycle(active.length, pairs)?.map((row) => active[row]);
  if (cycle) {
    const ids = quoteAll(cycle, 1000);
    refuse('preferences', `the pairs form a cycle, in which each is preferred or indifferent to the next: ${ids}.`);
  }
  return pairs;
}

/** Bounds on the lead of one row over another. */
export type Lead = readonly [RowPair, Partial<Bounds>];

/** The model that gives the leads with the least sum of errors, and those errors for the rows that are compared. */
export async function leastErrors(
  model: ValueModel,
  leads: readonly Lead[],
  method: 'uta' | 'utastar',
  { signal }: Monitor,
): Promise<{ learnt: LearntModel; rows: number[]; plus: Float64Array; minus: Float64Array }> {
  const programme = new Programme();
  for (let k = 0; k < model.size; k++) programme.variable();
  for (const [bounds, terms] of model.shape()) programme.constraint(bounds, terms);
  const rows = [...new Set(leads.flatMap(([pair]) => pair))].sort((a, b) => a - b);
  const minus = rows.map(() => programme.variable({ cost: 1 }));
  const plus = rows.map(() => programme.variable({ cost: 1, upper: method === 'uta' ? 0 : Infinity }));
  const corrected: Term[][] = [];
  rows.forEach((row, k) => (corrected[row] = [...model.valueOf(row), [plus[k], -1], [minus[k], 1]]));
  for (const [[a, b], bounds] of leads) programme.constraint(bounds, [...corrected[a], ...negated(corrected[b])]);

  const { values } = await minimize(programme, { signal });
  const errors = (variables: number[]): Float64Array => Float64Array.from(variables, (k) => Math.max(0, values[k]));
  return { learnt: model.learnt(values), rows, plus: errors(plus), minus: errors(minus) };
}

/**
 * UTA (Jacquet-Lagrèze and Siskos 1982) and UTASTAR (Siskos and Yannacopoulos 1985): the additive value functions that
 * restore a ranking, or pairs, with the least sum of errors. Higher scores are better.
 */
export async function uta(
  problem: UtaProblem,
  options?: Options<typeof utaParameters>,
  { signal }: Monitor = {},
): Promise<UtaResult> {
  const { method, breakpoints, epsilon } = settle(utaParameters, options);
  const table = tableOf(problem);
  const { preferences, indifferences } = examplesOf(problem, table.alternatives);
  const model = new AdditiveModel(problem, table, breakpoints);

  const leads = [
    ...preferences.map((pair): Lead => [pair, { lower: epsilon }]),
    ...indifferences.map((pair): Lead => [pair, exactly(0)]),
  ];
  const { learnt, rows, plus, minus } = await leastErrors(model, leads, method, { signal });
  const examples = rows.map((row) => table.alternatives[row]);
  return withLazy(
    { ...learnt, ...fitOf(examples, plus, minus, warnOfTinyGap(epsilon)) },
    { ranks: () => rank(learnt.scores, 'higher', VALUE_NOISE) },
  );
}
