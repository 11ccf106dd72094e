import { psi } from '../../src/methods/scoring/psi.js';
import { defineService, weightsOutput } from '../../src/engine/declare.js';
import { unweightedOffers } from '../examples.js';
import { directedInputs, scoresAndRanks, step } from '../ports.js';
import { formulas, normalized, weighted } from './ports.js';

export default defineService({
  name: 'psi',
  purpose: 'rank',
  summary: 'Ranks by a weighted sum whose weights come from the table.',
  description: `Preference selection index (Maniya and Bhatt 2010). It takes no weights. ${formulas.linear}

The variation of a criterion is \`Σ(r − mean r)²\` down its column. The weights are in proportion to \`1 − variation\`, so a
constant criterion weighs most. The score is \`Σ w r\`. Higher is better. The variation grows with the number of
alternatives; from 1 on, the weight would be 0 or would favour the worse value, and the problem is refused.

JMcDM measures the variation along each row, and so weighs alternatives and not criteria. Its figures differ from ours.`,
  inputs: directedInputs,
  parameters: {},
  outputs: {
    ...scoresAndRanks('The preference selection index, from 0 to 1', 'higher'),
    weights: weightsOutput('The weights that the method derives; they sum to 1.'),
    normalized,
    weighted,
    variations: step.byCriterion('The preference variation of each criterion.'),
  },
  instant: true,
  example: unweightedOffers,
  solve: psi,
});
