import { defineService, input, output, ranksOutput, selection, summaryOutput } from '../../src/engine/declare.js';
import { choquetInference, choquetInferenceParameters } from '../../src/methods/capacities/choquet-inference.js';
import { rankingStatementInputs } from '../ports.js';
import { COMMON_SCALE, commonScaleInputs, indexOutputs, integralsOutput, marks } from './ports.js';
import { whoLeadsAndWhatCounts } from './presentation.js';

export default defineService({
  name: 'choquetInference',
  purpose: 'learn',
  summary: 'Learns the importance and the interactions of criteria from examples, for the Choquet integral.',
  description: `Finds a monotone capacity, with terms on at most \`additivity\` criteria, that meets the statements (Grabisch, Kojadinovic and Meyer
2008). \`choquet\` takes the three outputs of terms as they are, and with the same table and \`normalization\` gives the same scores.

| objective | seeks | \`optimum\` |
| --- | --- | --- |
| \`minimumVariance\` | the capacity nearest to the plain mean | its variance |
| \`maximumMargin\` | the widest lead in all strict preferences at once | that lead, less \`epsilon\` |
| \`leastSquares\` with \`targetScores\` | scores near the targets; all statements still hold | the sum of squared gaps |
| \`leastSquares\` without | scores near some values that meet the statements on alternatives, which the scores themselves may break | the same |

Of several optima we take the one of least variance, so the answer is unique; kappalab returns whichever its solver reaches.
Other capacities may meet the statements too, and rank the other alternatives differently. Statements that cannot hold together
are refused with a smallest set to drop, and those on inactive alternatives or criteria are left out. Scores within 1e-6 are tied.

${COMMON_SCALE}

It takes two criteria or more. \`additivity\` may exceed 2 with up to 10 criteria, and be 2 with up to 40.`,
  inputs: {
    ...commonScaleInputs,
    ...rankingStatementInputs,
    targetScores: input(
      'alternativesValues',
      'The scores that some alternatives should have, on the scale of the normalised values.',
    ).optional(),
    shapleyGaps: input(
      'criteriaMatrix',
      'The least by which the Shapley value of the row exceeds that of the column. 0 is a statement too.',
    ).optional(),
    shapleyBounds: input('criteriaValues', 'The lower and the upper bound of a Shapley value.').optional(),
    interactionBounds: input(
      'criteriaMatrix',
      'The lower and the upper bound of an interaction, in either triangle.',
    ).optional(),
    ...selection,
  },
  parameters: choquetInferenceParameters,
  outputs: {
    scores: integralsOutput,
    ranks: ranksOutput(),
    singleTerms: output('criteriaValues', 'The Möbius term of each criterion alone.'),
    pairTerms: output(
      'criteriaMatrix',
      'With an additivity of 2 or more: the term of each pair, above the diagonal.',
    ).optional(),
    setTerms: output('criteriaSetsValues', 'With an additivity of 3 or more: the terms of the larger sets.').optional(),
    ...indexOutputs,
    summary: summaryOutput(
      'The orness, the variance and the entropy of the capacity, and the optimum of the objective.',
    ),
  },
  finding: (result) => `With the learnt capacity, ${whoLeadsAndWhatCounts(result)}`,
  cost: 'open',
  example: { performanceTable: marks, referenceRanks: { paula: 1, ines: 2, omar: 3 }, parameters: { epsilon: 0.5 } },
  solve: choquetInference,
});
