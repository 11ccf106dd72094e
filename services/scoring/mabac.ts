import { weightParameters } from '../../src/methods/common/decision-matrix.js';
import { mabac } from '../../src/methods/scoring/mabac.js';
import { defineService } from '../../src/engine/declare.js';
import { offers } from '../examples.js';
import { scoresAndRanks, step, weightedInputs } from '../ports.js';
import { formulas, normalized, weighted } from './ports.js';

export default defineService({
  name: 'mabac',
  purpose: 'rank',
  summary: 'Ranks by the distance above a border of geometric means.',
  description: `Multi-attributive border approximation area comparison (Pamučar and Ćirović 2015). ${formulas.minMax}
With \`v = w · (1 + r)\`, the border \`g\` of a criterion is the geometric mean of its column of \`v\`. The score is the sum of
\`v − g\` along a row. Higher is better.

JMcDM has the same formula, but divides by 0 on a constant criterion.`,
  inputs: weightedInputs,
  parameters: weightParameters,
  outputs: {
    ...scoresAndRanks('The total distance above the border', 'higher'),
    normalized,
    weighted,
    borderPoint: step.byCriterion('g, the geometric mean of each column of v.'),
    borderDistances: step.table('v − g, positive above the border.'),
  },
  instant: true,
  example: offers,
  solve: mabac,
});
