import { criteriaOf, type Evaluations } from '../../../src/methods/outranking/blocks/criteria.js';
import { directionsOf } from '../../../src/methods/common/problem.js';
import { refuse } from '../../../src/model/errors.js';
import type { PerformanceTable } from '../../../src/model/performance-table.js';
import { type Criteria, criteriaInput, filtered, filterInput, performancesInput, rowsOf } from '../ports.js';

export const alternatives = filterInput('alternatives');

export const criteria = criteriaInput('The criteria, each with its direction and any constant thresholds.');

export const tableInputs = { alternatives, criteria, performances: performancesInput };

export const THRESHOLDS = `The thresholds \`ind\` (\`q\`), \`pref\` (\`p\`) and \`veto\` (\`v\`) are constants, and may also be spelt \`indifference\` and
\`preference\`. A missing \`q\` or \`p\` is 0, so \`q\` without \`p\` is refused, like any \`p < q\`.`;

export const ROUNDING = `We compute in double precision, and count numbers that differ only by rounding as equal.`;

interface TableProblem {
  readonly alternatives: ReadonlySet<string> | undefined;
  readonly criteria: Criteria;
  readonly performances: PerformanceTable;
}

/** The rows of the table that pass the filter, and then those of the profiles, if there are any. */
export function evaluationsOf(problem: TableProblem, profiles?: PerformanceTable, port = 'performances'): Evaluations {
  const { performances, criteria } = problem;
  const alternatives = filtered(performances.alternatives, problem.alternatives, port);
  const table = rowsOf(performances, alternatives, criteria);
  return { alternatives, criteria: criteriaOf(table, directionsOf(criteria.scales, criteria.ids), profiles) };
}

export function requireSeveral(ids: readonly string[], port: string): void {
  if (ids.length < 2) refuse(port, 'only one alternative takes part; expected two or more, as flows divide by n − 1.');
}
