import { type DirectedTable, directionsOf, numbersFor } from '../../../../src/methods/common/problem.js';
import { normalizeAndWeigh } from '../../../../src/methods/scoring/topsis-steps.js';
import { type Message, warning } from '../../../../src/model/message.js';
import { quote, refuse } from '../../../../src/model/errors.js';
import { input } from '../../../../src/engine/declare.js';
import type { Problem } from '../../../../src/engine/service.js';
import { offers } from '../../../examples.js';
import { criteriaInput, performancesInput, rowsOf, weightsInput } from '../../ports.js';
import { put } from '../provider.js';

export const topsisStep = put.with({
  version: '2.2.2',
  laterVersion: '3.1.0',
  success: undefined,
  successor: 'topsis',
  companions: { criteriaScales: 'criteria_scales' },
  differences:
    'A row that `alternatives` marks as inactive is left out. A column of zeros stays zero; the original divided by it.',
});

export const RULES = `The rows of \`performance\` are the alternatives, whatever ids \`alternatives\` lists. Every active criterion needs a
direction: in XMCDA 2 it stands in \`criteria\`, and in XMCDA 3 and 4 on \`criteria_scales\`.`;

export const topsisInputs = {
  alternatives: input('alternatives', 'The rows that it marks as inactive are left out.'),
  criteria: criteriaInput('The criteria; in XMCDA 2, with their directions.').with({ alsoReads: ['criteriaScales'] }),
  criteria_scales: input('criteriaScales', 'The directions, in XMCDA 3 and 4.').optional(),
  performance: performancesInput,
};

export function directedTableOf(problem: Problem<typeof topsisInputs>): DirectedTable {
  const { alternatives, criteria, performance } = problem;
  const inactive = new Set(alternatives.flatMap(({ id, active }) => (active === false ? id : [])));
  const rows = performance.alternatives.filter((id) => !inactive.has(id));
  if (rows.length === 0) refuse('performance', 'the table has no active alternative.');
  const directions = directionsOf(criteria.scales, criteria.ids);
  return { table: rowsOf(performance, rows, criteria), directions };
}

export const weightedInputs = {
  ...topsisInputs,
  weights: weightsInput.with({ description: 'The weight of each criterion, used as given.' }),
};

/** The result of the first step. */
export function weightedTableOf(
  problem: Problem<typeof weightedInputs>,
): DirectedTable & { readonly messages: Message[] } {
  const { table, directions } = directedTableOf(problem);
  const weights = numbersFor(table.criteria, problem.weights, 'weights', 'weight');
  const messages = table.criteria
    .filter((_, j) => weights[j] < 0)
    .map((id) =>
      warning(`The weight of ${quote(id)} is negative, so the next steps will take its worst for its best.`),
    );
  return { table: normalizeAndWeigh(table, weights), directions, messages };
}

/** The ids in diviz of the services that take the whole problem. */
export const wholeIds = {
  versions: ['1.0.0'],
  inputs: ['alternatives', 'criteria', 'performance', 'weights', 'criteria_scales'],
};

const example = {
  alternatives: Object.keys(offers.performanceTable.rows),
  criteria: offers.performanceTable.columns,
  criteria_scales: offers.criteriaScales,
  performance: offers.performanceTable,
};

export const wholeExample = { ...example, weights: offers.weights };

/** What the first step makes of the example, to three decimals. */
export const weightedExample = {
  ...example,
  performance: {
    columns: example.criteria,
    rows: {
      harbour: [0.189, 0.113, 0.078, 0.091],
      centre: [0.238, 0.1, 0.031, 0.057],
      park: [0.209, 0.135, 0.093, 0.08],
      suburb: [0.155, 0.146, 0.156, 0.068],
    },
  },
};
