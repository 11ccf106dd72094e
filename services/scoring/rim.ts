import { weightParameters } from '../../src/methods/common/decision-matrix.js';
import { rim } from '../../src/methods/scoring/rim.js';
import { defineService, input } from '../../src/engine/declare.js';
import { offers } from '../examples.js';
import { scoresAndRanks, step, weightedInputs } from '../ports.js';
import { BOUNDS, normalized, weighted } from './ports.js';

export default defineService({
  name: 'rim',
  purpose: 'rank',
  summary: 'Ranks by closeness to a target range on each criterion, which need not be an extreme.',
  description: `The reference ideal method (Cables, Lamata and Verdegay 2016). ${BOUNDS}
A target is a number, an interval or a list of two numbers, and must respect the bounds that the scale states. A criterion
without one aims at its better bound; that is the only use of its direction.

\`r\` is 1 within the target, and falls in a straight line to 0 at each bound. With \`I+ = √Σ(w · (1 − r))²\` and \`I− = √Σ(w · r)²\`,
the score is \`I− / (I+ + I−)\`. Higher is better.

pymcdm and scikit-criteria give the same figures.`,
  inputs: {
    ...weightedInputs,
    targets: input('criteriaValues', 'For any of the criteria, the ideal value or range.').optional(),
  },
  parameters: weightParameters,
  outputs: {
    ...scoresAndRanks('Closeness to the reference ideal, from 0 to 1', 'higher'),
    normalized,
    weighted,
    idealDistances: step.byAlternative('I+, the distance to the reference ideal.'),
    antiIdealDistances: step.byAlternative('I−, the distance to 0 on every criterion.'),
  },
  example: { ...offers, targets: { size: [60, 70] } },
  instant: true,
  solve: rim,
});
