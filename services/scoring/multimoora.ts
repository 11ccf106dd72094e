import { weightParameters } from '../../src/methods/common/decision-matrix.js';
import { multimoora } from '../../src/methods/scoring/multimoora.js';
import { defineService, output } from '../../src/engine/declare.js';
import { offers } from '../examples.js';
import { scoresAndRanks, step, weightedInputs } from '../ports.js';

export default defineService({
  name: 'multimoora',
  purpose: 'rank',
  summary: 'Ranks three ways, by ratio, reference point and product, and takes the majority.',
  description: `MULTIMOORA (Brauers and Zavadskas 2010). Values must be above 0. With \`u = x / √Σx²\`, three scores each give a ranking:

- **ratio**, as in \`mooraRatio\`; higher is better;
- **reference**, as in \`mooraReference\`; lower is better;
- **product**, the logarithm of the full multiplicative form: \`Σ w · ln u\`, where the min criteria are subtracted. Higher is better.

One alternative beats another if more of the three rankings put it ahead than behind. The score counts its wins less its
losses, as \`copeland\` does. Higher is better.

scikit-criteria takes the weights as factors of the product, where they cancel; here they are exponents. It also leaves out
a pair that any ranking ties. pyDecision divides the ratio scores by the largest, which reverses their order when all are negative.`,
  inputs: weightedInputs,
  parameters: weightParameters,
  outputs: {
    ...scoresAndRanks('Wins less losses by the majority of the three rankings', 'higher'),
    rankings: output('performanceTable', 'The ranks by ratio, by reference and by product.').by(
      'alternative',
      'ranking',
    ),
    ratioScores: output('alternativesValues', 'The ratio system; higher is better.'),
    referenceScores: output('alternativesValues', 'The largest gap to the reference point; lower is better.'),
    productScores: output('alternativesValues', 'The logarithm of the full multiplicative form; higher is better.'),
    normalized: step.table('The normalised table u.'),
    weighted: step.table('The weighted table w · u.'),
  },
  example: offers,
  cost: 'quadratic',
  solve: multimoora,
});
