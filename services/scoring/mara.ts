import { weightParameters } from '../../src/methods/common/decision-matrix.js';
import { mara } from '../../src/methods/scoring/mara.js';
import { defineService } from '../../src/engine/declare.js';
import { offers } from '../examples.js';
import { scoresAndRanks, weightedInputs } from '../ports.js';
import { formulas, gaps, idealPoint, normalized, weighted } from './ports.js';

export default defineService({
  name: 'mara',
  purpose: 'rank',
  summary: 'Ranks by the area between an alternative and the ideal.',
  description: `Magnitude of the area for the ranking of alternatives (Gligorić et al. 2022). ${formulas.linear}

The method draws a line from a row's weighted sum over the min criteria to that over the max criteria, and measures the area
between it and the line of the ideal. That area is \`Σ w · (1 − r) / 2\`. Lower is better, and the ranks are always those of \`saw\`.

pyDecision and RMCDA give the same figures.`,
  inputs: weightedInputs,
  parameters: weightParameters,
  outputs: {
    ...scoresAndRanks('The area between the ideal and the alternative', 'lower'),
    normalized,
    weighted,
    idealPoint,
    gaps,
  },
  example: offers,
  instant: true,
  solve: mara,
});
