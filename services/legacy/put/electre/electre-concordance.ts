import { gradedConcordance } from '../../../../src/methods/outranking/blocks/concordance.js';
import { putPreference } from '../../../../src/methods/outranking/legacy/put.js';
import { fragmentOutput } from '../../../../src/engine/declare.js';
import { weights } from '../../examples.js';
import { weightsFor, weightsInput } from '../../ports.js';
import {
  comparison_with,
  comparisonField,
  comparisonOf,
  criteriaFor,
  electreStep,
  marked,
  PAIRS,
  tableExample,
  tableInputs,
  THRESHOLDS,
} from './family.js';

export default electreStep.service({
  name: 'ElectreConcordance-PUT',
  purpose: 'rank',
  summary: 'Computes the ELECTRE concordance among alternatives, or between them and profiles.',
  description: `The weighted mean, over the criteria, of a value that is 1 while the second of a pair leads by at most \`q\`, and falls
linearly to 0 at a lead of \`p\`. ${PAIRS}

${THRESHOLDS}`,
  legacy: { successor: 'electre3' },
  inputs: { ...tableInputs, weights: weightsInput },
  parameters: { comparison_with },
  outputs: { concordance: fragmentOutput('alternativesMatrix', 'From 0 to 1, for each pair that is compared.') },
  diviz: {
    versions: ['0.2.0', '0.3'],
    inputs: [
      'alternatives',
      'classes_profiles',
      'criteria',
      'performance_table',
      'profiles_performance_table',
      'weights',
      'method_parameters',
    ],
    outputs: ['concordance', 'messages'],
    forms: { method_parameters: [comparisonField] },
  },
  example: { ...tableExample, weights },
  cost: 'quadratic',
  solve(problem, settings, { limits }) {
    const comparison = comparisonOf(problem, settings.comparison_with);
    comparison.checkSize('concordance', limits);
    const criteria = criteriaFor(problem, comparison).map((one) => putPreference(one, problem.criteria.thresholds));
    const concordance = gradedConcordance(criteria, weightsFor(problem.criteria.ids, problem.weights));
    return {
      concordance: marked(comparison, comparison.valued(concordance)),
      messages: criteria.flatMap(({ messages }) => messages),
    };
  },
});
