import { fuzzyAhp, fuzzyAhpParameters } from '../../src/methods/fuzzy/fuzzy-ahp.js';
import {
  defineService,
  fragmentsInput,
  input,
  output,
  pictureOn,
  scoreBars,
  whatWeighsMost,
  whoRanksFirst,
} from '../../src/engine/declare.js';
import { fuzzyWeights, weightShapes, words } from './ports.js';
import { byId } from '../by-id.js';
import ahp from '../weighting/ahp.js';

export default defineService({
  name: 'fuzzyAhp',
  purpose: 'weigh',
  summary: 'Derives fuzzy weights, and a ranking, from pairwise comparisons in words.',
  description: `\`ahp\` for comparisons that are [fuzzy numbers or words](../fuzzy.md), with the same ports, a hierarchy included. One entry a pair is enough; the
reciprocal of (2; 3; 4) is (1/4; 1/3; 1/2). Where both are given, they must be reciprocal to within 5 % in every corner. \`spread\` turns a plain \`x\` above 1 into
\`(x − spread; x; x + spread)\`, kept from 1 to 9, and one below 1 into the reciprocal of that for \`1 / x\`.

Each row is merged to \`g\`, and its fuzzy weight is \`g\` over the sum of all, with the corners of that sum reversed. The plain weights are scaled to sum to 1.

- \`geometric\` (Buckley 1985): \`g\` is the geometric mean, and the plain weight comes by \`defuzzification\`.
- \`extent\` (Chang 1996), for triangles only: \`g\` is the sum, and the plain weight is the least possibility that the fuzzy weight reaches another.
  **That is no measure of importance**: a triangle that lies wholly below another gets 0, and consistent judgements can give 1, 0, 0, 0.
  It is here to reproduce papers, and always warns, with the geometric weights beside its own.

Consistency is that of \`ahp\` on the middle corners, or on the geometric mean of a trapezoid's two. With \`alternativesComparisons\`, the score is the
sum of an alternative's plain priorities times the plain weights. Higher is better.

The R package FuzzyAHP gives the same figures for both methods; its own default, after Krejčí, is not offered. It reads "equal" as (1/2; 1; 2), which \`words\`
can do too. pyDecision has the same geometric weights, but tests consistency on graded means, which are not reciprocal, and so finds larger ratios.`,
  inputs: {
    ...ahp.inputs,
    comparisons: input(
      'criteriaMatrix',
      'By how much the criterion of the row outweighs that of the column: a number, a fuzzy number or a word.',
    ).with({ ratios: true }),
    alternativesComparisons: fragmentsInput('alternativesMatrix', ahp.inputs.alternativesComparisons.traits.description)
      .with({ ratios: true, each: 'criterion' })
      .map((matrices) => byId(matrices, 'criterion'))
      .optional(),
    words,
  },
  parameters: fuzzyAhpParameters,
  outputs: {
    ...ahp.outputs,
    completedComparisons: ahp.outputs.completedComparisons.with({
      description: 'The middle corners of the comparisons, on which consistency is measured.',
    }),
    fuzzyWeights,
    fuzzyComparisons: output(
      'criteriaMatrix',
      'The comparisons of the criteria as fuzzy numbers, with the absent ones filled in.',
    ).step(),
  },
  example: {
    comparisons: {
      columns: ['size', 'commute'],
      rows: { rent: ['moderate', 'strong'], size: [null, { fuzzy: [1, 2, 3] }] },
    },
    alternativesComparisons: [
      { id: 'rent', columns: ['centre'], rows: { harbour: ['strong'] } },
      { id: 'size', columns: ['centre'], rows: { harbour: ['equal'] } },
      { id: 'commute', columns: ['harbour'], rows: { centre: ['very strong'] } },
    ],
  },
  finding: ({ ranks, weights }) => (ranks ? whoRanksFirst(ranks) : whatWeighsMost(weights)),
  pictures: [pictureOn('scores', scoreBars), weightShapes],
  cost: 'quadratic',
  solve: fuzzyAhp,
});
