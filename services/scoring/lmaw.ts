import { weightParameters } from '../../src/methods/common/decision-matrix.js';
import { lmaw } from '../../src/methods/scoring/lmaw.js';
import { defineService } from '../../src/engine/declare.js';
import { offers } from '../examples.js';
import { scoresAndRanks, step, weightedInputs } from '../ports.js';
import { formulas, normalized } from './ports.js';

export default defineService({
  name: 'lmaw',
  purpose: 'rank',
  summary: 'Ranks by a sum over logarithmic shares.',
  description: `The ranking part of the logarithm methodology of additive weights (Pamučar, Žižović, Biswas and Božanić 2021).
${formulas.linear}

Down each column, \`f = ln(1 + r) / Σ ln(1 + r)\`. A criterion contributes \`2 f^w / ((2 − f)^w + f^w)\`, and the score is the
sum of a row's contributions. Higher is better.

JMcDM has the same formula, but takes the logarithm of a column's product, which overflows on a long table.`,
  inputs: weightedInputs,
  parameters: weightParameters,
  outputs: {
    ...scoresAndRanks('The sum of the contributions', 'higher'),
    normalized,
    logShares: step.table('f, the share of ln(1 + r) in its column.'),
    contributions: step.table('What each criterion adds to the score.'),
  },
  instant: true,
  example: offers,
  solve: lmaw,
});
