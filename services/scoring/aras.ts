import { weightParameters } from '../../src/methods/common/decision-matrix.js';
import { aras } from '../../src/methods/scoring/aras.js';
import { defineService } from '../../src/engine/declare.js';
import { offers } from '../examples.js';
import { scoresAndRanks, weightedInputs } from '../ports.js';
import { formulas, idealPoint, normalized, weighted, weightedSums } from './ports.js';

export default defineService({
  name: 'aras',
  purpose: 'rank',
  summary: 'Ranks by the weighted sum as a share of that of an ideal alternative.',
  description: `Additive ratio assessment (Zavadskas and Turskis 2010). An ideal row, with the best value of each criterion, joins the
table and counts in the column sums. Then ${formulas.sum}

With \`v = w · r\`, \`S\` is the sum of a row of \`v\`, and the score is \`S\` divided by the \`S\` of the ideal row. Higher is better.
The tables of the steps leave that row out: its weighted values are \`idealPoint\`.

JMcDM has the same formula.`,
  inputs: weightedInputs,
  parameters: weightParameters,
  outputs: {
    ...scoresAndRanks('The degree of utility, from 0 to 1', 'higher'),
    normalized,
    weighted,
    idealPoint,
    weightedSums,
  },
  instant: true,
  example: offers,
  solve: aras,
});
