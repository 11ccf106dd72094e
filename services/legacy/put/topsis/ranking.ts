import { numericTable } from '../../../../src/methods/common/problem.js';
import { closenessBetween } from '../../../../src/methods/scoring/topsis-steps.js';
import { refuse } from '../../../../src/model/errors.js';
import type { PerformanceTable } from '../../../../src/model/performance-table.js';
import { input, scoresOutput } from '../../../../src/engine/declare.js';
import { directedTableOf, RULES, topsisInputs, topsisStep, weightedExample } from './family.js';
import { byValue } from '../../values.js';

function pointOf(table: PerformanceTable, criteria: readonly string[], port: string): Float64Array {
  const rows = table.alternatives;
  if (rows.length !== 1) refuse(port, `the table has ${rows.length} rows; expected exactly one.`);
  return numericTable(table.select(rows, criteria), undefined, port).numbers;
}

export default topsisStep.service({
  name: 'TOPSIS_ranking-PUT',
  purpose: 'rank',
  summary: 'The last step of TOPSIS: scores by the distances to the two extreme points.',
  description: `The score is \`D− / (D− + D+)\`, from the Euclidean distances to \`ideal_negative\` and to \`ideal_positive\`. Higher is better.
Send the weighted table of the first step. A row at distance 0 from both, as when all rows are alike, is an error and not NaN.

${RULES}`,
  inputs: {
    ...topsisInputs,
    ideal_positive: input('performanceTable', 'The ideal point, as one row.'),
    ideal_negative: input('performanceTable', 'Its opposite, as one row.'),
  },
  outputs: { scores: scoresOutput('From 0 to 1, the highest first.') },
  diviz: {
    versions: ['1.0.0'],
    inputs: {
      input1: 'alternatives',
      input2: 'criteria',
      input3: 'performance',
      input5: 'criteria_scales',
      input6: 'ideal_positive',
      input7: 'ideal_negative',
    },
    outputs: ['scores', 'messages'],
  },
  example: {
    ...weightedExample,
    ideal_positive: { columns: weightedExample.criteria, rows: { positive: [0.155, 0.146, 0.031, 0.091] } },
    ideal_negative: { columns: weightedExample.criteria, rows: { negative: [0.238, 0.1, 0.156, 0.057] } },
  },
  solve(problem) {
    const { table } = directedTableOf(problem);
    const ideal = pointOf(problem.ideal_positive, table.criteria, 'ideal_positive');
    const antiIdeal = pointOf(problem.ideal_negative, table.criteria, 'ideal_negative');
    return { scores: byValue(closenessBetween(table, ideal, antiIdeal), 'decreasing') };
  },
});
