import { leadsBy } from '../../../../src/methods/outranking/blocks/discordance.js';
import { dominance } from '../../../../src/methods/outranking/electre/electre4.js';
import { putPreference, putStep } from '../../../../src/methods/outranking/legacy/put.js';
import { fragmentOutput } from '../../../../src/engine/declare.js';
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
  name: 'ElectreIVCredibility-PUT',
  purpose: 'rank',
  summary: 'Computes the credibilities of ELECTRE IV, which needs no weights.',
  description: `The five degrees of dominance of \`electre4\`, with three differences. A lead of exactly \`p\` is a strict preference. Veto dominance
needs strict preference on half of the criteria, rounded down. An alternative gets 1 over itself, though 0.6 over its twin. ${PAIRS}

${THRESHOLDS}`,
  legacy: { successor: 'electre4', differences: 'The original could not use linear thresholds.' },
  inputs: tableInputs,
  parameters: { comparison_with },
  outputs: {
    credibility: fragmentOutput('alternativesMatrix', '0, 0.2, 0.4, 0.6, 0.8 or 1, for each pair that is compared.'),
  },
  diviz: [
    {
      versions: ['0.2.0', '0.3'],
      inputs: [
        'alternatives',
        'classes_profiles',
        'criteria',
        'performance_table',
        'profiles_performance_table',
        'method_parameters',
      ],
      outputs: ['credibility', 'messages'],
      forms: { method_parameters: [comparisonField] },
    },
    {
      versions: ['0.1.0'],
      inputs: ['alternatives', 'criteria', 'performance_table'],
      outputs: ['credibility', 'messages'],
    },
  ],
  example: tableExample,
  cost: 'quadratic',
  solve(problem, settings, { limits }) {
    const comparison = comparisonOf(problem, settings.comparison_with);
    comparison.checkSize('credibility', limits);
    const { thresholds } = problem.criteria;
    const criteria = criteriaFor(problem, comparison).map((one) => ({
      ...putPreference(one, thresholds),
      veto: putStep(one, thresholds, 'veto'),
    }));
    const rule = { isStrict: leadsBy, majority: Math.floor(criteria.length / 2) };
    const credibility = comparison.valued((a, b) => (a === b ? 1 : dominance(criteria, a, b, rule)));
    return { credibility: marked(comparison, credibility), messages: criteria.flatMap(({ messages }) => messages) };
  },
});
