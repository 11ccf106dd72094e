import { comet, cometParameters } from '../../src/methods/scoring/comet.js';
import { defineService, input } from '../../src/engine/declare.js';
import { offers } from '../examples.js';
import { scoresAndRanks, step, weightedInputs } from '../ports.js';
import { BOUNDS } from './ports.js';

export default defineService({
  name: 'comet',
  purpose: 'rank',
  summary: 'Ranks by interpolation in a grid of characteristic objects, which the alternatives do not disturb.',
  description: `The characteristic objects method (Sałabun 2015), with TOPSIS as its expert. A criterion has the \`characteristicValues\` that
are given for it, or else \`levels\` values at even steps between its bounds. ${BOUNDS}

Every combination of these values is a characteristic object; there may be 1,000,000. \`topsis\` with \`minMax\` scores the
objects. Their distinct scores, told apart to 1e-12, are then spaced evenly from 0 to 1, or are 0.5 if there is only one. An
alternative's score is the multilinear interpolation of the objects at the corners of its cell. Higher is better.

Where the values or both bounds are given throughout, adding or removing an alternative changes no other score.

pymcdm gives the same figures with its TOPSIS expert. A human expert, who would have to compare all pairs of objects, is not offered.`,
  inputs: {
    ...weightedInputs,
    characteristicValues: input(
      'criteriaValues',
      'For any of the criteria, a list of two or more rising numbers that spans its values.',
    ).optional(),
  },
  parameters: cometParameters,
  outputs: {
    ...scoresAndRanks('The inferred preference, from 0 to 1', 'higher'),
    objects: step
      .table('The characteristic objects, if there are at most 10,000.')
      .by('object', 'criterion')
      .optional(),
    objectPreferences: step.byAlternative('The preference of each of those objects.').by('object').optional(),
  },
  example: { ...offers, characteristicValues: { rent: [700, 1000, 1300] } },
  cost: 'open',
  solve: comet,
});
