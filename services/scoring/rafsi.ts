import { rafsi, rafsiParameters } from '../../src/methods/scoring/rafsi.js';
import { defineService } from '../../src/engine/declare.js';
import { offers } from '../examples.js';
import { scoresAndRanks, step, weightedInputs } from '../ports.js';
import { BOUNDS, normalized, weighted } from './ports.js';

export default defineService({
  name: 'rafsi',
  purpose: 'rank',
  summary: 'Ranks by a weighted sum after mapping every criterion to one interval.',
  description: `Ranking of alternatives through functional mapping of criterion sub-intervals into a single interval (Žižović et al. 2020).
${BOUNDS} The bounds are mapped to 1 and \`ratio\`, whatever the direction:
\`s = 1 + (ratio − 1) · (x − lower) / (upper − lower)\`, with 0.5 for the fraction if they are equal. With \`A\` and \`H\` the arithmetic
and the harmonic mean of 1 and \`ratio\`, \`r = s / 2A\` on a max criterion and \`H / 2s\` on a min one. The score is \`Σ w r\`. Higher is better.

Where the scales give all bounds, adding or removing an alternative changes no other score.

pymcdm gives the same figures. So does pyDecision when it is given the ideals; without them it rewards a higher cost.`,
  inputs: weightedInputs,
  parameters: rafsiParameters,
  outputs: {
    ...scoresAndRanks('The weighted sum', 'higher'),
    mapped: step.table('s, the values mapped from 1 to ratio.'),
    normalized,
    weighted,
  },
  example: offers,
  instant: true,
  solve: rafsi,
});
