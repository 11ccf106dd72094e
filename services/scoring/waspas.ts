import { waspas, waspasParameters } from '../../src/methods/scoring/waspas.js';
import { defineService } from '../../src/engine/declare.js';
import { offers } from '../examples.js';
import { scoresAndRanks, step, weightedInputs } from '../ports.js';
import { formulas, normalized, powers, weighted, weightedSums } from './ports.js';

export default defineService({
  name: 'waspas',
  purpose: 'rank',
  summary: 'Ranks by a blend of the weighted sum and the weighted product.',
  description: `Weighted aggregated sum product assessment (Zavadskas, Turskis, Antucheviciene and Zakarevicius 2012).
${formulas.linear}

The score is \`lambda · Σ w r + (1 − lambda) · Π r^w\`: that of \`saw\` for \`lambda\` 1, and of \`wpm\` for 0. Higher is better.

JMcDM has the same formula and default, but does not check the range of \`lambda\`.`,
  inputs: weightedInputs,
  parameters: waspasParameters,
  outputs: {
    ...scoresAndRanks('The blend of sum and product', 'higher'),
    normalized,
    weighted,
    powers,
    weightedSums,
    weightedProducts: step.byAlternative('The product of each row of powers.'),
  },
  instant: true,
  example: offers,
  solve: waspas,
});
