import { ConstrainedMatrix } from '../../model/constrained-matrix.js';
import { quote, refuse } from '../../model/errors.js';
import type { Relation, SetValue } from '../../model/fragment.js';
import { withLazy } from '../../model/lazy.js';
import { warning } from '../../model/message.js';
import type { Monitor } from '../../model/monitor.js';
import { type Options, parameter, refuseParameter, settle } from '../../model/parameter.js';
import type { Entry } from '../../model/value.js';
import { Vector } from '../../model/vector.js';
import { checkField, kinds } from '../common/fields.js';
import { exampleRow, type PairsProblem } from '../common/pair-examples.js';
import { numbersFor } from '../common/problem.js';
import type { Matrix } from '../common/relations.js';
import { pairStatements } from '../learning/robust/ranking-statements.js';
import { SOLVER_TIE } from '../numerics/solver/programme.js';
import type { Capacity } from './capacity.js';
import { type CapacitySummary, choquetResult, type ChoquetResult, summaryOf } from './choquet.js';
import { normalization, onCommonScale } from './common-scale.js';
import { identify, objectives } from './identification.js';
import { boundStatements, gapStatements, type IndexStatement, type ScoreStatement } from './statements.js';
import { checkKnown, onPairs, onSingles, termsBySet } from './terms.js';

export const choquetInferenceParameters = {
  additivity: parameter
    .integer('The most criteria that interact at once; 1 gives a weighted sum.', { minimum: 1 })
    .default(2),
  objective: parameter
    .choice('What picks the capacity: by default leastSquares with targetScores, and else minimumVariance.', objectives)
    .optional(),
  epsilon: parameter
    .real('The least lead of a preferred alternative, in the unit of the scores.', { above: 0 })
    .default(0.01),
  normalization,
};

export interface ChoquetInferenceProblem extends PairsProblem {
  /** A ranking of some alternatives; lower is better. */
  readonly referenceRanks?: ReadonlyMap<string, Entry>;
  /** The scores that some alternatives should have. */
  readonly targetScores?: ReadonlyMap<string, Entry>;
  /** The least by which the Shapley value of the row exceeds that of the column. */
  readonly shapleyGaps?: Relation;
  /** `[lower, upper]`, or an interval. */
  readonly shapleyBounds?: ReadonlyMap<string, Entry>;
  readonly interactionBounds?: Relation;
}

interface LearntTerms {
  readonly singleTerms: Vector;
  readonly pairTerms?: Matrix;
  readonly setTerms?: readonly SetValue[];
}

export interface ChoquetInferenceResult extends ChoquetResult, LearntTerms {
  readonly summary: CapacitySummary & { readonly optimum: number };
}

function scoreStatements(problem: ChoquetInferenceProblem, ids: readonly string[], epsilon: number): ScoreStatement[] {
  const meanings = { '>': { lower: epsilon, widens: true }, '>=': { lower: 0 }, '=': { lower: 0, upper: 0 } };
  return pairStatements(problem, ids).map(({ name, port, plus: [plus], sign, minus: [minus] }) => ({
    name,
    port,
    plus,
    minus,
    ...meanings[sign],
  }));
}

function indexStatements(problem: ChoquetInferenceProblem, criteria: readonly string[]): IndexStatement[] {
  const gaps = onPairs('shapleyGaps', problem.shapleyGaps);
  const bounds = [
    ...onSingles('shapleyBounds', problem.shapleyBounds),
    ...onPairs('interactionBounds', problem.interactionBounds),
  ];
  checkKnown(problem, [...gaps, ...bounds]);
  for (const { port, members } of [...gaps, ...bounds]) {
    if (members[0] === members[1])
      refuse(port, `${quote(members[0])} is paired with itself; leave the diagonal empty.`);
  }
  return [
    ...gapStatements(gaps, criteria),
    ...boundStatements(
      bounds.filter(({ value }) => value !== null),
      criteria,
    ),
  ];
}

/** NA is no target. */
function targetsOf(problem: ChoquetInferenceProblem, active: readonly string[]): Map<number, number> | undefined {
  const [port, given] = ['targetScores', problem.targetScores];
  checkField(given, port, kinds.values);
  if (!given) return undefined;
  const rows = [...given].flatMap(([id, value]) =>
    value === null ? [] : (exampleRow(problem, active, id, port) ?? []),
  );
  if (rows.length === 0) refuse(port, 'no active alternative has a target.');
  const targets = numbersFor(
    rows.map((row) => active[row]),
    given,
    port,
    'target',
  );
  return new Map(rows.map((row, k) => [row, targets[k]]));
}

function learntTerms(capacity: Capacity): LearntTerms {
  const { criteria } = capacity;
  const all = termsBySet(capacity);
  const pairs = new ConstrainedMatrix<string, string>('ALL');
  for (const { members, value } of all) if (members.length === 2) pairs.put(members[0], members[1], value);
  const larger = all.filter(({ members }) => members.length > 2).map((term, k) => ({ ...term, setId: `s${k + 1}` }));
  return {
    singleTerms: new Vector(criteria, capacity.terms.slice(0, criteria.length)),
    pairTerms: pairs.isEmpty() ? undefined : pairs,
    setTerms: larger.length > 0 ? larger : undefined,
  };
}

/**
 * Learns a k-additive capacity, by the least variance (Kojadinovic 2007), the greatest margin (Marichal and Roubens 2000) or
 * least squares. Of several optima it takes the one of least variance, so with no statement it is the plain mean.
 */
export async function choquetInference(
  problem: ChoquetInferenceProblem,
  options?: Options<typeof choquetInferenceParameters>,
  monitor?: Monitor,
): Promise<ChoquetInferenceResult> {
  const settings = settle(choquetInferenceParameters, options);
  const table = onCommonScale(problem, settings.normalization);
  const targets = targetsOf(problem, table.alternatives);
  const onScores = scoreStatements(problem, table.alternatives, settings.epsilon);
  const { additivity, objective = targets ? 'leastSquares' : 'minimumVariance' } = settings;
  if (targets && objective !== 'leastSquares') {
    refuseParameter(
      'objective',
      `objective is ${objective}, which has no use for targetScores; expected leastSquares.`,
    );
  }
  if (objective === 'maximumMargin' && !onScores.some(({ widens }) => widens)) {
    refuseParameter('objective', 'objective is maximumMargin, but no alternative is preferred to another.');
  }
  const onIndices = indexStatements(problem, table.criteria);
  const words = { additivity: 'additivity', lead: 'epsilon', place: { port: 'parameters', parameter: 'additivity' } };
  const { capacity, optimum } = await identify(
    { table, additivity, objective, onScores, onIndices, targets, words },
    monitor,
  );
  const result = Object.assign(choquetResult(capacity, table, SOLVER_TIE), learntTerms(capacity));
  const messages = [...result.messages];
  if (!targets && onScores.length + onIndices.length === 0)
    messages.push(warning('There is no statement to learn from, so the scores are plain means.'));
  return withLazy(result, {
    messages: () => messages,
    summary: () => ({ ...summaryOf(capacity), optimum }),
  });
}
