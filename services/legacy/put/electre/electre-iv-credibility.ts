import { leadsBy } from '../../../../src/methods/outranking/blocks/discordance.js';
import { dominance } from '../../../../src/methods/outranking/electre/electre4.js';
import { putPreference, putStep } from '../../../../src/methods/outranking/legacy/put.js';
import { fragmentOutput } from '../../../../src/engine/declare.js';
import {
  comparisonStep,
  criteriaFor,
  marked,
  PAIRS,
  tableEdition,
  tableExample,
  tableInputs,
  THRESHOLDS,
} from './family.js';

export default comparisonStep({
  name: 'ElectreIVCredibility-PUT',
  purpose: 'rank',
  summary: 'Computes the credibilities of ELECTRE IV, which needs no weights.',
  description: `The five degrees of dominance of \`electre4\`, with three differences. A lead of exactly \`p\` is a strict preference. Veto dominance
needs strict preference on half of the criteria, rounded down. An alternative gets 1 over itself, though 0.6 over its twin. ${PAIRS}

${THRESHOLDS}`,
  legacy: { successor: 'electre4', differences: 'The original could not use linear thresholds.' },
  inputs: tableInputs,
  outputs: {
    credibility: fragmentOutput('alternativesMatrix', '0, 0.2, 0.4, 0.6, 0.8 or 1, for each pair that is compared.'),
  },
  diviz: [
    tableEdition('0.2.0'),
    {
      versions: ['0.1.0'],
      inputs: ['alternatives', 'criteria', 'performance_table'],
    },
  ],
  example: tableExample,
  solve(comparison, problem, _, { limits }) {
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
