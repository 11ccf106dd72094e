import { weightParameters } from '../../src/methods/common/decision-matrix.js';
import { mairca } from '../../src/methods/scoring/mairca.js';
import { defineService } from '../../src/engine/declare.js';
import { offers } from '../examples.js';
import { scoresAndRanks, weightedInputs } from '../ports.js';
import { formulas, gaps, idealPoint, normalized, weighted } from './ports.js';

export default defineService({
  name: 'mairca',
  purpose: 'rank',
  summary: 'Ranks by the gap between theoretical and real ratings.',
  description: `Multi-attributive ideal-real comparative analysis, with no prior preference among the n alternatives. ${formulas.minMax}
The theoretical rating on a criterion is \`w / n\` (the step \`idealPoint\`), and the real one is \`v = r · w / n\`. The score is
the sum of a row's gaps between the two. Lower is better.

JMcDM has the same formula, but divides by 0 on a constant criterion.`,
  inputs: weightedInputs,
  parameters: weightParameters,
  outputs: { ...scoresAndRanks('The total gap', 'lower'), normalized, weighted, idealPoint, gaps },
  instant: true,
  example: offers,
  solve: mairca,
});
