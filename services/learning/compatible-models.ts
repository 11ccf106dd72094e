// What the declarations of robustRanking and robustSorting share.
import { input, type Output, output, summaryOutput } from '../../src/engine/declare.js';
import type { Relation } from '../../src/model/fragment.js';
import { necessaryDiagram, whatIsNecessary } from '../presentation.js';
import { modelOutputs } from './additive-model.js';

export const criteriaBreakpoints = input(
  'criteriaValues',
  'The number of breakpoints of a criterion, or 0 for one at every performance, where it is not to follow the parameter.',
).optional();

export function necessaryOutput(description: string): Output<Relation | undefined, 'alternativesMatrix'> {
  return output('alternativesMatrix', description).drawn(necessaryDiagram).says(whatIsNecessary).pairwise().optional();
}

export const representativeOutputs = {
  valueFunctions: modelOutputs.valueFunctions.optional(),
  scores: modelOutputs.scores.optional(),
};

export const separation = summaryOutput(
  'gap, spread and margin of the representative model; only margin under compromise, and none under centre.',
).optional();

export const modelsDescription = `A model gives an alternative the value \`U\`, the sum of one function for each criterion. A function is 0 at its worst
bound, never falls, and is straight between its breakpoints; the values at the best bounds sum to 1. A bound that
\`criteriaScales\` leaves open is the extreme of the table. A model is *compatible* if it meets every statement, and there
need be none. "Better" means by \`epsilon\` or more. Statements that no model meets are refused, with a smallest set to drop.

Only the groups of outputs that \`results\` names are computed. A request that lists its \`outputs\` gets those instead.`;

export const representativeDescription = `The group \`representative\` picks one compatible model. \`iterative\` first widens the least lead among the pairs that are
necessarily ordered one way only (\`gap\`), and then narrows the widest difference in any other pair (\`spread\`).
\`compromise\` maximises \`gap − spread\`. Those figures are unique, but the functions rarely are. \`centre\`, the analytic
centre, is unique.

The group \`acceptabilities\` counts over \`samples\` compatible models, [drawn uniformly](../solver.md#sampling); 10,000 give each
share to about 0.02. The shares depend on the breakpoints. Sampling and \`centre\` slow down steeply with their number, and are refused
beyond 1,500; for a large table, set \`breakpoints\`.`;
