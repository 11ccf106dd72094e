import { gradedConcordance } from '../../../../src/methods/outranking/blocks/concordance.js';
import { putPreference } from '../../../../src/methods/outranking/legacy/put.js';
import { weights } from '../../examples.js';
import { weightsFor, weightsInput } from '../../ports.js';
import {
  comparisonStep,
  criteriaFor,
  indexOutput,
  marked,
  PAIRS,
  tableEdition,
  tableExample,
  tableInputs,
  THRESHOLDS,
} from './family.js';

export default comparisonStep({
  name: 'ElectreConcordance-PUT',
  purpose: 'rank',
  summary: 'Computes the ELECTRE concordance among alternatives, or between them and profiles.',
  description: `The weighted mean, over the criteria, of a value that is 1 while the second of a pair leads by at most \`q\`, and falls
linearly to 0 at a lead of \`p\`. ${PAIRS}

${THRESHOLDS}`,
  legacy: { successor: 'electre3' },
  inputs: { ...tableInputs, weights: weightsInput },
  outputs: { concordance: indexOutput },
  diviz: tableEdition('0.2.0', ['weights']),
  example: { ...tableExample, weights },
  solve(comparison, problem, _, { limits }) {
    comparison.checkSize('concordance', limits);
    const criteria = criteriaFor(problem, comparison).map((one) => putPreference(one, problem.criteria.thresholds));
    const concordance = gradedConcordance(criteria, weightsFor(problem.criteria.ids, problem.weights));
    return {
      concordance: marked(comparison, comparison.valued(concordance)),
      messages: criteria.flatMap(({ messages }) => messages),
    };
  },
});
