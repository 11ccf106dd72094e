import { refuse } from '../../model/errors.js';
import type { Message } from '../../model/message.js';
import { type Options, settle } from '../../model/parameter.js';
import { PerformanceTable } from '../../model/performance-table.js';
import { Vector } from '../../model/vector.js';
import { checkField, kinds, requireProblem } from '../common/fields.js';
import { activeTable } from '../common/problem.js';
import { crisp, type Defuzzification, defuzzification } from './corners.js';
import { type FuzzyProblem, readColumn, readWeight } from './problem.js';
import { FuzzyReader } from './reader.js';

export const defuzzifyParameters = { defuzzification: defuzzification.default('centroid') };

/** Each comes if it was given. */
export interface DefuzzifyResult {
  readonly performanceTable?: PerformanceTable;
  readonly weights?: Vector;
  readonly messages: readonly Message[];
}

function crispTable(
  reader: FuzzyReader,
  table: PerformanceTable,
  scales: FuzzyProblem['criteriaScales'] | undefined,
  method: Defuzzification,
): PerformanceTable {
  return table.mapColumns((target, _, j) =>
    target.set(readColumn(reader, table, j, scales?.get(table.criteria[j])).map((x) => (x ? crisp(x, method) : NaN))),
  );
}

/** A plain number for each fuzzy number and each word of a table and its weights. Gaps stay, and nothing is normalised. */
export function defuzzify(
  problem: Partial<FuzzyProblem>,
  options?: Options<typeof defuzzifyParameters>,
): DefuzzifyResult {
  const method = settle(defuzzifyParameters, options).defuzzification;
  requireProblem(problem);
  const { performanceTable, weights } = problem;
  checkField(performanceTable, 'performanceTable', kinds.table);
  checkField(weights, 'weights', kinds.values);
  if (!performanceTable && !weights)
    refuse('performanceTable', 'this input is missing; expected it, or weights, or both.');
  const reader = new FuzzyReader(problem.words);
  const table = performanceTable && activeTable({ ...problem, performanceTable });
  const given = [...(weights ?? [])].filter(([, entry]) => entry !== null);
  return {
    performanceTable: table && crispTable(reader, table, problem.criteriaScales, method),
    weights:
      weights &&
      new Vector(
        given.map(([id]) => id),
        Float64Array.from(given, ([id, entry]) => crisp(readWeight(reader, entry, id), method)),
      ),
    messages: reader.messages(),
  };
}
