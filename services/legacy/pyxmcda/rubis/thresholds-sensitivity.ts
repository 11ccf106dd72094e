import { thresholdBounds } from '../../../../src/methods/outranking/rubis/model.js';
import { fragment } from '../../../../src/model/fragment.js';
import { fragmentsOutput } from '../../statements.js';
import { pyxmcda } from '../provider.js';
import { MAXIMISED, modelOf, SUPPORT, tableExample, tableInputs } from './family.js';

const CONCEPTS = ['indLowerBounds', 'indUpperBounds', 'prefLowerBounds', 'prefUpperBounds'] as const;

export default pyxmcda.service({
  name: 'thresholdsSensitivityAnalysis-PyXMCDA',
  purpose: 'rank',
  summary: 'Tells how far the indifference and preference thresholds can move before any Rubis concordance changes.',
  description: `${SUPPORT}

The bounds are leads that occur between two alternatives. They come in this order, each under its \`mcdaConcept\`: \`indLowerBounds\`, the
largest with a support of 1; \`indUpperBounds\`, the smallest with less; \`prefLowerBounds\`, the largest with any support;
\`prefUpperBounds\`, the smallest with none. Where no lead fits, a lower bound is 0 and an upper one is left out.`,
  legacy: { differences: `${MAXIMISED} We leave out a list that would be empty.` },
  inputs: tableInputs,
  outputs: { criteriaThresholdsBounds: fragmentsOutput('criteriaValues', 'Up to four lists of bounds by criterion.') },
  diviz: { versions: ['1.0.0'] },
  example: tableExample,
  cost: 'quadratic',
  solve(problem) {
    const { criteria, partials, messages } = modelOf(problem);
    const bounds = criteria.map((criterion, j) => thresholdBounds(criterion, partials[j]));
    const criteriaThresholdsBounds = CONCEPTS.flatMap((concept) => {
      const entries = criteria.map(({ id }, j) => [id, bounds[j][concept]] as const).filter(([, x]) => x < Infinity);
      return entries.length > 0 ? [fragment('criteriaValues', new Map(entries), { concept })] : [];
    });
    return { criteriaThresholdsBounds, messages };
  },
});
