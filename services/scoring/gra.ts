import { gra, graParameters } from '../../src/methods/scoring/gra.js';
import { defineService } from '../../src/engine/declare.js';
import { offers } from '../examples.js';
import { scoresAndRanks, step, weightedInputs } from '../ports.js';
import { formulas, normalized } from './ports.js';

export default defineService({
  name: 'gra',
  purpose: 'rank',
  summary: 'Ranks by grey relational likeness to the best values.',
  description: `Grey relational analysis (Deng 1989), with the best value of each criterion as the reference. ${formulas.minMax}
The relational coefficient of a value is \`zeta / (1 − r + zeta)\`, and the score is the weighted sum of a row's
coefficients. Higher is better.

JMcDM calls the method \`grey\`. It gives the same figures, but divides by 0 on a constant criterion.`,
  inputs: weightedInputs,
  parameters: graParameters,
  outputs: {
    ...scoresAndRanks('The grey relational grade', 'higher'),
    normalized,
    deviations: step.table('The distance to the ideal as a share of the range, 1 − r.'),
    coefficients: step.table('The grey relational coefficients.'),
  },
  instant: true,
  example: offers,
  solve: gra,
});
