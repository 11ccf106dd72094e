import { defineService, input, ranksOutput, selection, summaryOutput } from '../../src/engine/declare.js';
import { choquet, choquetParameters } from '../../src/methods/capacities/choquet.js';
import { COMMON_SCALE, commonScaleInputs, indexOutputs, integralsOutput, marks } from './ports.js';
import { whoLeadsAndWhatCounts } from './presentation.js';

export default defineService({
  name: 'choquet',
  purpose: 'rank',
  summary: 'Ranks by the Choquet integral, in which criteria may complement each other or overlap.',
  idea: 'Like a weighted mean, but groups of criteria have weights too: a bonus for being good on all of a group, or a deduction where they measure much the same thing.',
  description: `The Choquet integral (Grabisch 1996) of a capacity that is given by its Möbius terms \`m(S)\`. The score adds, for each set \`S\` of
criteria, \`m(S)\` times the alternative's least value within \`S\`. With \`singleTerms\` alone it is the weighted sum.
To learn the terms from examples, use \`choquetInference\`.

The three ports of terms add up to one capacity, and one of them is needed. A set may stand only once, and one that is absent
has the term 0. Terms on an inactive criterion are dropped, and the rest are divided by their sum. The capacity must be
monotone, to within 1e-6: no criterion may lower the worth of a set that it joins.

${COMMON_SCALE}

In \`summary\`, \`orness\` runs from 0 for the minimum to 1 for the maximum. \`variance\` is 0 and \`entropy\` is 1 for the plain mean, and
they are the reverse where one value decides. A single criterion has no index but its Shapley value. Beyond 16 criteria
there is no \`entropy\`, and a term may be on two criteria at most.`,
  inputs: {
    ...commonScaleInputs,
    singleTerms: input('criteriaValues', 'The Möbius term of each criterion alone.').optional(),
    pairTerms: input(
      'criteriaMatrix',
      'The Möbius term of each pair: in either triangle, or equal in both.',
    ).optional(),
    setTerms: input('criteriaSetsValues', 'The Möbius terms of sets of any size.').optional(),
    ...selection,
  },
  parameters: choquetParameters,
  outputs: {
    scores: integralsOutput,
    ranks: ranksOutput(),
    ...indexOutputs,
    summary: summaryOutput('The orness, the variance and the entropy of the capacity.').optional(),
  },
  finding: whoLeadsAndWhatCounts,
  example: {
    performanceTable: marks,
    singleTerms: { algebra: 0.4, mechanics: 0.4, essay: 0.25 },
    pairTerms: { columns: ['mechanics', 'essay'], rows: { algebra: [-0.25, 0.1], mechanics: [null, 0.1] } },
  },
  solve: choquet,
});
