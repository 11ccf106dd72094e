import { codas, codasParameters } from '../../src/methods/scoring/codas.js';
import { defineService } from '../../src/engine/declare.js';
import { offers } from '../examples.js';
import { scoresAndRanks, step, weightedInputs } from '../ports.js';
import { antiIdealDistances, antiIdealPoint, formulas, normalized, weighted } from './ports.js';

export default defineService({
  name: 'codas',
  purpose: 'rank',
  summary: 'Ranks by Euclidean and city-block distances from the worst values.',
  description: `Combinative distance-based assessment (Keshavarz Ghorabaee, Zavadskas, Turskis and Antucheviciene 2016).
${formulas.linear}

With \`v = w · r\`, \`E\` and \`T\` are the Euclidean and the city-block distance from a row to the column minima. The assessment
of one alternative against another is the difference of their \`E\`, plus that of their \`T\` when the first is at least \`tau\`
in size. The score is the sum of an alternative's assessments. Higher is better, and the scores add up to 0.

JMcDM has the same formula and default. It lets rounding decide on a difference of exactly \`tau\`; here one that comes
within 1e-12 of \`tau\`, relatively, reaches it.`,
  inputs: weightedInputs,
  parameters: codasParameters,
  outputs: {
    ...scoresAndRanks('The sum of the assessments', 'higher'),
    normalized,
    weighted,
    antiIdealPoint,
    antiIdealDistances,
    cityBlockDistances: step.byAlternative('The city-block distance to the anti-ideal point.'),
    assessments: step.byPair('The relative assessment of the row against the column.'),
  },
  instant: true,
  example: offers,
  solve: codas,
});
