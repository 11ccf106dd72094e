import type { Index } from '../../../../../src/methods/common/relations.js';
import {
  directLineOf,
  refuseThresholds,
  requireOrder,
} from '../../../../../src/methods/outranking/blocks/thresholds.js';
import { isVetoed, weightedMean } from '../../../../../src/methods/outranking/promethee/indices.js';
import { parameter } from '../../../../../src/model/parameter.js';
import { output } from '../../../../../src/engine/declare.js';
import { refuseMissing, weightsFor, weightsInput } from '../../../ports.js';
import { table, weights } from '../examples.js';
import { comparison_with, PAIRS, prometheeStep } from '../family.js';
import { evaluated, tableInputs, withPartials, tableEditions } from './family.js';

export default prometheeStep.service({
  name: 'PROMETHEE_veto-PUT',
  purpose: 'rank',
  summary: 'Says where a criterion vetoes a PROMETHEE preference.',
  description: `A criterion vetoes a pair when the second leads by its \`veto\` threshold or more. The index is the share of the weight that
vetoes or, without weights, 1 for any veto. At least one criterion must have the threshold.

${PAIRS}`,
  legacy: { differences: 'With a threshold of 0, equal performances raise no veto.' },
  inputs: { ...tableInputs, weights: weightsInput.optional() },
  parameters: {
    comparison_with,
    weights_specified: parameter
      .choice('Whether the vetoes are weighted.', ['specified', 'not_specified'])
      .default('specified'),
  },
  outputs: {
    veto: output('alternativesMatrix', 'From 0 to 1, for each pair.'),
    partial_veto: output('alternativesMatrix', '1 or 0, for each pair on each criterion.'),
  },
  diviz: tableEditions(['weights'], () => [{ name: 'weights_specified', choices: ['specified', 'not_specified'] }]),
  example: { ...table, criteria: table.criteria.replace('450', '350'), weights },
  cost: 'quadratic',
  solve(problem, settings, { limits }) {
    const { comparison, criteria, thresholds, messages } = evaluated(problem, settings);
    if (thresholds.every(({ veto }) => veto === undefined)) refuseThresholds('no criterion has a veto threshold.');
    const partials = criteria.map((criterion, j): Index => {
      if (thresholds[j].veto === undefined) return () => 0;
      const threshold = directLineOf(criterion, thresholds[j], 'veto');
      requireOrder(criterion, [threshold]);
      const holds = isVetoed(criterion, threshold);
      return (a, b) => Number(holds(a, b));
    });
    const { ids } = problem.criteria;
    const index: Index =
      settings.weights_specified === 'specified'
        ? weightedMean(partials, weightsFor(ids, problem.weights ?? refuseMissing('weights', 'weighted vetoes')))
        : (a, b) => Number(partials.some((veto) => veto(a, b)));
    return { ...withPartials('veto', comparison, { index, criteria: ids, partials }, limits), messages };
  },
});
