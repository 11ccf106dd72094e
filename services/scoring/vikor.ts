import { vikor, vikorParameters } from '../../src/methods/scoring/vikor.js';
import { defineService, idsOutput, output, summaryOutput } from '../../src/engine/declare.js';
import { offers } from '../examples.js';
import { scoresAndRanks, step, weightedInputs } from '../ports.js';
import { formulas, normalized } from './ports.js';

export default defineService({
  name: 'vikor',
  purpose: 'rank',
  summary: 'Ranks by a compromise between total and largest regret, and says whether the winner is clear.',
  idea: 'It measures how far each alternative falls short of the best value on each criterion, and looks for a compromise: little shortfall in all, and no large one anywhere. A lower score is better.',
  description: `VIKOR (Opricovic and Tzeng 2004). ${formulas.minMax} The gaps to the ideal are \`w · (1 − r)\`; \`S\` is the sum of a row's gaps, and \`R\` the largest.
The score is \`Q = v · (S − min S) / (max S − min S) + (1 − v) · (R − min R) / (max R − min R)\`. Lower is better.
A fraction counts as 0 when its denominator is below 1e-12, or is only rounding noise.

Two conditions, tested to within 1e-9, tell whether one alternative may be recommended. With n alternatives:

- **Acceptable advantage**: the runner-up's \`Q\` is at least \`1 / (n − 1)\` above the lowest.
- **Acceptable stability**: whichever has rank 1 is also best on \`S\` or on \`R\`.

If both hold, as they do for a single alternative, the compromise is the winner. If only stability fails, it is ranks 1
and 2. If the advantage fails, it is every alternative less than \`1 / (n − 1)\` behind.

JMcDM gives the same \`S\`, \`R\` and \`Q\`, but tests neither condition, and divides by 0 on a constant criterion or where all
\`S\` or all \`R\` are equal.`,
  inputs: weightedInputs,
  parameters: vikorParameters,
  outputs: {
    ...scoresAndRanks('Q, from 0 to 1', 'lower'),
    groupUtility: output('alternativesValues', 'S, the sum of the gaps; lower is better.'),
    individualRegret: output('alternativesValues', 'R, the largest gap; lower is better.'),
    compromise: idsOutput('alternatives', 'The alternatives to recommend.'),
    summary: summaryOutput('The booleans acceptableAdvantage and acceptableStability.'),
    normalized,
    gaps: step.table('The weighted gaps to the ideal, w · (1 − r).'),
  },
  instant: true,
  example: offers,
  solve: vikor,
});
